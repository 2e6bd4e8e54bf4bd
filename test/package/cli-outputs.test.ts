import * as fs from 'node:fs';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { binPath, cliProject } from './support/cli.js';
import { linesOf } from './support/cli-mappings.js';

vi.setConfig({ testTimeout: 60_000 });
beforeAll(binPath, 300_000);

const ndjson = (values: unknown[]) => values.map((key) => `${JSON.stringify({ key })}\n`).join('');
const split = 'convert --from ndjson --split-by key -o out';

test('--merge joins inputs, and a conflict names its file and the flag', async () => {
  const cli = await cliProject({
    'a.json': '{"db":{"host":"a"}}',
    'b.yaml': 'db:\n  host: b\n  port: 1\n',
  });
  expect((await cli.run('convert a.json b.yaml --merge')).stderr).toMatch(
    /b\.yaml:1: .*db\.host: .*--conflict/,
  );
  const { stdout } = await cli.run('convert a.json b.yaml --merge --conflict overwrite');
  expect(JSON.parse(stdout)).toEqual({ db: { host: 'b', port: 1 } });
});

describe('--split-by', () => {
  test('each value has a file of its own inside the folder', async () => {
    const values = [
      'US',
      'us',
      '../up',
      '..',
      'a/b',
      'a%2Fb',
      'a\\b',
      '',
      'NUL',
      1,
      '1',
      null,
      'null',
      '\u00e9',
      'e\u0301',
      'x'.repeat(400),
      'x'.repeat(401),
    ];
    const cli = await cliProject();
    expect((await cli.run(split, ndjson([...values, 'US']))).code).toBe(0);
    expect(cli.list()).toEqual(['out']);
    const names = cli.list('out');
    expect(new Set(names.map((name) => name.normalize().toLowerCase())).size).toBe(values.length);
    expect(new Set(names.map((name) => linesOf(cli.read(`out/${name}`))[0].key))).toEqual(
      new Set(values),
    );
    expect(cli.read('out/US.ndjson')).toBe(ndjson(['US', 'US']));
  });

  test('a link in the folder is not followed', async () => {
    const cli = await cliProject({ 'outside.txt': 'mine', 'out/.keep': '' });
    fs.symlinkSync(cli.path('outside.txt'), cli.path('out/a.ndjson'));
    await cli.run(split, ndjson(['a']));
    expect([cli.read('outside.txt'), cli.read('out/a.ndjson')]).toEqual(['mine', ndjson(['a'])]);
  });

  test('thousands of values, and more text than is held in memory', async () => {
    const cli = await cliProject();
    const rows = Array.from({ length: 10_000 }, (_, id) => ({
      key: id % 2000,
      id,
      text: 'x'.repeat(1000),
    }));
    await cli.run(`${split} --to json`, rows.map((row) => JSON.stringify(row)).join('\n'));
    expect(cli.list('out')).toHaveLength(2000);
    expect(JSON.parse(cli.read('out/7.json'))).toEqual(rows.filter(({ key }) => key === 7));
  });

  test('a failure leaves no file', async () => {
    const cli = await cliProject();
    expect((await cli.run(split, ndjson(['a', undefined]))).stderr).toContain(
      '<stdin>:2: record 2: key: --split-by needs',
    );
    expect(cli.list('out')).toEqual([]);
  });
});

test('an input is replaced only with --backup, which never replaces a backup', async () => {
  const cli = await cliProject({ 'a.ndjson': '{ "a": 1 }', 'a.ndjson.bak': 'first' });
  expect(await cli.run('convert a.ndjson -o ./a.ndjson')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--backup'),
  });
  await cli.run('convert a.ndjson -o a.ndjson --backup');
  expect(cli.list().map(cli.read)).toEqual(['{"a":1}\n', '{ "a": 1 }', 'first']);
});

test.each(['-o new/a.csv', '-o new --split-by key'])(
  '--dry-run changes nothing: %s',
  async (flags) => {
    const cli = await cliProject();
    const { stderr } = await cli.run(
      `convert --from ndjson --dry-run --on-error skip --rejects bad ${flags}`,
      ndjson(['a']),
    );
    expect(stderr).toMatch(/would write new.a\.\w+\ndry run: 1 read, 1 written/);
    expect(cli.list()).toEqual([]);
  },
);

test.each([
  ['SIGHUP', 129],
  ['SIGINT', 130],
  ['SIGTERM', 143],
] as const)('%s leaves no temporary file', async (signal, code) => {
  const cli = await cliProject({ 'out.json': 'old' });
  const { child, ended } = cli.start(
    'convert --from ndjson -o out.json --on-error skip --rejects bad.ndjson',
  );
  child.stdin.write(ndjson(['a']));
  await vi.waitFor(() => expect(cli.list()).toHaveLength(3), 30_000);
  child.kill(signal);
  expect([(await ended).code, cli.list(), cli.read('out.json')]).toEqual([
    code,
    ['out.json'],
    'old',
  ]);
});

test('a closed pipe ends quietly', async () => {
  const cli = await cliProject({ 'big.ndjson': ndjson(['a']).repeat(300_000) });
  const { child, ended } = cli.start('convert big.ndjson');
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await ended).toMatchObject({ code: 0, stderr: '' });
});
