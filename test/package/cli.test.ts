import { beforeAll, describe, expect, test, vi } from 'vitest';
import { binPath, cliProject } from './support/cli.js';
import { goodUsers, linesOf, mappings } from './support/cli-mappings.js';
import { manifest } from './support/manifest.js';

vi.setConfig({ testTimeout: 60_000 });
beforeAll(binPath, 300_000);

const project = (files = {}) => cliProject({ 'm.mjs': mappings, 'good.csv': goodUsers, ...files });

test('help lists the commands, and the options of each', async () => {
  const cli = await project();
  expect((await cli.run('--help')).stdout).toMatch(/convert.*batch.*watch.*check.*explain/s);
  const { stdout } = await cli.run('convert --help');
  expect(stdout).toContain('--split-by PATH');
  expect(stdout).not.toContain('--done-dir');
  expect((await cli.run('--version')).stdout).toBe(`${manifest.version}\n`);
});

test.each([
  ['covert', 'did you mean convert?'],
  ['convert --usin x', 'did you mean --using?'],
  ['convert --delete', 'an option of batch, watch'],
  ['convert --out', '--out needs a value'],
  ['convert --to toml', '--to must be one of'],
  ['convert --context [1]', '--context must be a JSON object'],
  ['convert --conflict merge', '--conflict needs --merge'],
  ['convert', 'give --from'],
  ['convert none.csv', 'there is no file none.csv'],
  ['convert good.csv -o a.txt', 'give --to'],
  ['convert good.csv --delimiter ab', '--delimiter must be'],
  ['convert good.csv --on-error skip --rejects good.csv', 'a file of its own'],
  ['convert good.csv -u m.mjs', 'say which export'],
  ['convert good.csv -u m.mjs#none', 'no export named none'],
  ['convert good.csv -u m.mjs#user --reverse', 'needs a pair'],
  ['convert good.csv -u broken.mjs', 'cannot load broken.mjs'],
  ['convert --config later.json', 'has version 2'],
  ['convert --config typo.json', 'profiles.a.too is no option: did you mean to?'],
  ['check good.csv', 'check needs --using'],
  ['explain -u m.mjs#throwing', 'cannot see into a plain function'],
])('a wrong call gives one line and code 2: %s', async (args, message) => {
  const cli = await project({
    'broken.mjs': 'export const = 1',
    'later.json': '{"version":2}',
    'typo.json': '{"version":1,"profiles":{"a":{"too":"csv"}}}',
  });
  const { code, stderr } = await cli.run(args);
  expect(stderr).toContain(message);
  expect([code, stderr.split('\n').length]).toEqual([2, 2]);
});

test('a profile has paths relative to its file, and flags win over it', async () => {
  const cli = await project({
    'conf/c.yaml':
      'version: 1\nprofiles:\n  a: { using: "../m.mjs#user", out: a.txt, to: csv, done-dir: done }\n  b: {}\n',
  });
  await cli.run('convert good.csv --config conf/c.yaml --profile a --to ndjson');
  expect(linesOf(cli.read('conf/a.txt'))[0]).toEqual({ id: 1, mail: 'a@x' });
});

describe('check', () => {
  test('lists every fault and unmapped field', async () => {
    const cli = await project({ 'a.csv': 'a,b,note\nx,y,1\n1,2,1\n1,z,1\n' });
    const { code, stdout } = await cli.run('check a.csv good.csv -u m.mjs#twoNumbers');
    expect(code).toBe(1);
    expect(stdout).toMatch(
      /^a\.csv:2: record 1: a: .*; b: .*\na\.csv:4: record 3: b: .*\ngood\.csv: .*missing.*\nunmapped: note\n$/,
    );
  });

  test.each([
    ['byFunction', 'unmapped: id\n'],
    ['steps', ''],
    ['slow', 'unmapped: email\n'],
  ])('passes good data: %s', async (name, stdout) => {
    expect(await (await project()).run(`check good.csv -u m.mjs#${name}`)).toMatchObject({
      code: 0,
      stdout,
    });
  });
});

test('explain has three formats', async () => {
  const cli = await project();
  expect((await cli.run('explain -u m.mjs#steps')).stdout).toMatch(/mail +email/);
  expect((await cli.run('explain -u m.mjs#user --format mermaid')).stdout).toMatch(/^flowchart/);
  expect(
    JSON.parse((await cli.run('explain -u m.mjs#pair --format json')).stdout).reverse,
  ).toHaveLength(2);
});

test.each([
  ['tool.mjs', "import { createCli } from 'mapwright/cli';"],
  ['tool.cjs', "const { createCli } = require('mapwright/cli');"],
])('createCli ships the commands in %s', async (script, head) => {
  const cli = await project({
    [script]: `${head}\ncreateCli({ name: 'acme', converters: { ids: (row) => ({ id: row.id }) } }).run();`,
  });
  expect((await cli.run('--help', '', script)).stdout).toMatch(
    /^Usage: acme .*Mappings for --using: ids/s,
  );
  expect((await cli.run('convert good.csv --to ndjson', '', script)).stdout).toBe(
    '{"id":"1"}\n{"id":"2"}\n',
  );
  expect((await cli.run('convert good.csv -u other', '', script)).code).toBe(2);
});
