// A project may have any version of a peer for reasons of its own. That must not stop an install,
// and the entry that needs the peer must work or say what to install.

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { installedPackage } from './support/installed-package.js';
import { manifest } from './support/manifest.js';
import { run } from './support/run.js';
import { scratchFolder } from './support/scratch-folder.js';

const IMPORTS = `
  import { codec } from 'mapwright/strict';
  import { fromEither } from 'mapwright/fp-ts';
  import { jsonSchema } from 'mapwright/stored';
  import { timeParts } from 'mapwright/time';`;

const hourInBerlin = (instant: string) =>
  `timeParts({ zone: 'Europe/Berlin' })(new Date('${instant}')).hour`;
const countIssues = (schema: object, value: unknown) =>
  `jsonSchema(${JSON.stringify(schema)})['~standard'].validate(${JSON.stringify(value)}).issues?.length`;

/**
 * Installs the package into a project that has `peers`. The function returned gives the value of an
 * expression there, or the message of its error.
 */
function useProject(peers: Record<string, string>) {
  let project: string;
  beforeAll(async () => {
    project = mkdtempSync(join(tmpdir(), 'mapwright-peers-'));
    writeFileSync(join(project, 'package.json'), JSON.stringify({ dependencies: peers }));
    const { tarball } = await installedPackage();
    await run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', tarball], project);
  });
  afterAll(() => rmSync(project, { recursive: true }));

  return async (expression: string, imports = '') => {
    const script = `${IMPORTS} ${imports}
      try {
        console.log(JSON.stringify(${expression}));
      } catch (error) {
        console.log(JSON.stringify(error.message));
      }`;
    const folder = scratchFolder(project, { 'main.mjs': script });
    return JSON.parse((await run(process.execPath, ['main.mjs'], folder)).stdout);
  };
}

test('each peer is optional, and of any version', () => {
  for (const [name, range] of Object.entries(manifest.peerDependencies)) {
    expect([name, range, manifest.peerDependenciesMeta[name]]).toEqual([
      name,
      '*',
      { optional: true },
    ]);
  }
});

describe('beside versions that are too old', () => {
  const evaluate = useProject({
    ajv: '6.12.6',
    'fp-ts': '1.19.5',
    'io-ts': '1.10.4',
    luxon: '1.13.3',
  });
  const ioTs = "import * as t from 'io-ts'; import { fromIoTs, toIoTs } from 'mapwright/io-ts';";
  const fpTs = "import { left, right } from 'fp-ts/lib/Either.js';";
  const draft7 = { $schema: 'http://json-schema.org/draft-07/schema#' };

  test.each([
    ['ajv@8', countIssues({}, 1), ''],
    ['ajv@8', countIssues(draft7, 1), ''],
    ['luxon@3', hourInBerlin('2024-01-01T11:00Z'), ''],
    ['io-ts@2', 'fromIoTs(t.number)(1)', ioTs],
    ['io-ts@2', 'toIoTs(codec(Number, String), { input: t.string, output: t.number })', ioTs],
    ['fp-ts@2', 'fromEither(right)(1)', fpTs],
    ['fp-ts@2', 'fromEither(left)(1)', fpTs],
  ])('the advice is to install %s for %s', async (specifier, expression, imports) => {
    expect(await evaluate(expression, imports)).toContain(`run npm install ${specifier}`);
  });

  test('what needs no peer works', async () => {
    expect(await evaluate("timeParts({ zone: '+02:00' })(new Date(0)).hour")).toBe(2);
  });
});

describe('beside earlier versions that do the job', () => {
  const evaluate = useProject({
    '@photostructure/tz-lookup': '7.0.0',
    ajv: '8.0.0',
    'ajv-formats': '2.1.1',
    luxon: '1.21.3',
  });

  test('jsonSchema checks formats and exact numbers', async () => {
    const schema = { properties: { day: { format: 'date' }, price: { multipleOf: 0.01 } } };
    expect(await evaluate(countIssues(schema, { day: 'never', price: 19.99 }))).toBe(1);
  });

  test('zoneAt finds a zone', async () => {
    const imports = "import { zoneAt } from 'mapwright/time-zones';";
    expect(await evaluate('zoneAt({ longitude: 2, latitude: 49 })', imports)).toBe('Europe/Paris');
  });

  test('a zone gives its time, and refuses the years that this Luxon gets wrong', async () => {
    expect(await evaluate(hourInBerlin('2024-01-01T11:00Z'))).toBe(12);
    expect(await evaluate(hourInBerlin('-000500-01-01T11:00Z'))).toContain('npm install luxon@3');
  });
});
