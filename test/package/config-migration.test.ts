import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { root } from './support/manifest.js';
import { attempt } from './support/run.js';
import { scratchFolder } from './support/scratch-folder.js';

const example = join(root, 'examples', 'config-migration');
const old = readFileSync(join(example, 'service.v1.yaml'), 'utf8');
const migrated = {
  version: 2,
  name: 'billing',
  countries: ['SE', 'NO', 'DK'],
  http: { port: 8080, timeoutMs: 2500 },
  logging: { level: 'info' },
  storage: {
    primary: { url: 'postgres://billing@db.internal:5432', tls: 'required' },
    replicas: [
      { url: 'postgres://billing@replica-1.internal:5432', tls: 'required' },
      { url: 'postgres://billing@replica-2.internal:5432', tls: 'off' },
    ],
  },
};

async function migrate(input) {
  const folder = scratchFolder(tmpdir(), { 'old.yaml': input, 'new.yaml': 'untouched' });
  const args = [
    'convert',
    'old.yaml',
    '--using',
    `${join(example, 'migrate.ts')}#migrate`,
    '--out',
    'new.yaml',
  ];
  const result = await attempt(process.execPath, [join(root, 'dist', 'bin.js'), ...args], folder);
  return { ...result, written: readFileSync(join(folder, 'new.yaml'), 'utf8') };
}

test('the script prints the config in its new shape', () => {
  const output = execSync('npm run --silent example:config-migration', {
    cwd: root,
    encoding: 'utf8',
    stdio: 'pipe',
  });
  expect(parse(output)).toEqual(migrated);
});

test('the written file is one mapping, and means the same to a YAML 1.1 reader', async () => {
  const { status, written } = await migrate(old);
  expect(status).toBe(0);
  expect(parse(written, { version: '1.1' })).toEqual(migrated);
});

test.each([
  ['8080', 'eighty', 'listen_port'],
  ['version: 1', 'version: 3', 'only version 1'],
])(
  'with %s changed to %s, the fault is named and the output is left alone',
  async (good, bad, words) => {
    const { status, stderr, written } = await migrate(old.replace(good, bad));
    expect({ status, written }).toEqual({ status: 1, written: 'untouched' });
    expect(stderr).toContain(words);
  },
);
