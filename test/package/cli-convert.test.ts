import * as fs from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { binPath, cliProject } from './support/cli.js';
import { goodUsers, linesOf, mappings, users } from './support/cli-mappings.js';

vi.setConfig({ testTimeout: 60_000 });
beforeAll(binPath, 300_000);

const project = (files = {}) =>
  cliProject({ 'm.mjs': mappings, 'users.csv': users, 'good.csv': goodUsers, ...files });

describe('formats', () => {
  test('standard input and output are the defaults, and the run ends with counts and time', async () => {
    const { code, stdout, stderr } = await (await project()).run(
      'convert --from csv --to ndjson',
      'sku,zip\n1e3,00420\n',
    );
    expect([code, stdout]).toEqual([0, '{"sku":"1e3","zip":"00420"}\n']);
    expect(stderr).toMatch(/^1 read, 1 written, 0 rejected, 0 filtered out in [\d.]+ s\n$/);
  });

  test('one document stays one, and a list of one stays a list', async () => {
    const cli = await project({ 'one.yaml': 'id: "1"\nemail: a\n', 'list.json': '[{"a":1}]' });
    await cli.run('convert one.yaml -u m.mjs#user -o new/one.json.gz');
    expect(JSON.parse(`${gunzipSync(fs.readFileSync(cli.path('new/one.json.gz')))}`)).toEqual({
      id: 1,
      mail: 'a',
    });
    expect(JSON.parse((await cli.run('convert list.json')).stdout)).toEqual([{ a: 1 }]);
    expect(
      JSON.parse((await cli.run('convert one.yaml -u m.mjs#audited --to json')).stdout),
    ).toHaveLength(2);
  });

  test('flags reach the formats', async () => {
    const cli = await project({ 'a.json': '{"data":[{"a":"=1","b":2}]}' });
    const csv = await cli.run(
      'convert a.json --select data --to csv --columns b,a --no-escape-formulas --out-delimiter tab',
    );
    expect(csv.stdout).toMatch(/^b\ta\r?\n2\t=1\r?\n$/);
    expect(
      (await cli.run('convert a.json --select data --to xml --root r --item i')).stdout,
    ).toMatch(/<r>.*\s*<i>/);
  });

  test.each([
    ['--from ndjson --to csv', '{"a":1}\n{"b":2}\n', /<stdin>:2: record 2: b: .*pass --columns/],
    ['--from json --max-depth 2', '[{"a":{"b":{"c":{}}}}]', /<stdin>:1:\d+: .*raise --max-depth/],
    ['--from json --select data', '{}', /check --select/],
    ['--from csv', 'a,a\n1,2\n', /<stdin>:1:3: .*--header-row/],
  ])('a message names the flag: %s', async (flags, input, message) => {
    expect(await (await project()).run(`convert ${flags}`, input)).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(message),
    });
  });
});

describe('--using', () => {
  test.each([
    ['m.mjs#slow', [{ id: 1 }, { id: 2 }]],
    ['m.mjs#tenant --context {"tenant":"t"}', [{ tenant: 't' }, { tenant: 't' }]],
    ['typed.ts', [{ id: 1 }, { id: 2 }]],
    ['common.cjs#user', [{ key: '1' }, { key: '2' }]],
  ])('%s', async (using, expected) => {
    const cli = await project({
      'typed.ts':
        "import { read } from './read.js';\nexport default (row: { id: string }) => ({ id: read(row.id) });",
      'read.ts': 'export const read = (text: string): number => Number(text);',
      'common.cjs':
        "module.exports = { user: require('mapwright').createConverter()(({ field }) => [field('key', 'id')]) };",
    });
    expect(linesOf((await cli.run(`convert good.csv --to ndjson -u ${using}`)).stdout)).toEqual(
      expected,
    );
  });

  test('--reverse turns a pair round', async () => {
    const { stdout } = await (await project()).run(
      'convert --from ndjson -u m.mjs#pair --reverse',
      '{"id":1,"mail":"a"}',
    );
    expect(linesOf(stdout)).toEqual([{ id: '1', email: 'a' }]);
  });

  test.each([
    ['user', [1, 2, 4], [3, 1, 0, 0]],
    ['slow', [1, 2, 4], [3, 1, 0, 0]],
    ['audited', [1, '1', 2, '2', 4, '4'], [3, 1, 0, 3]],
    ['steps', [2, 4], [2, 1, 1, 0]],
    ['doubled', [0, 1, 0, 2, 0, 4], [3, 1, 0, 3]],
    ['chunked', [2, 1], [3, 1, 0, 0]],
    ['sorted', [4, 2, 1], [3, 1, 0, 0]],
    ['total', [7], [3, 1, 0, 0]],
    ['grouped', [3], [3, 0, 1, 0]],
    ['concurrent', [1, 2, 4], [3, 0, 1, 0]],
    ['batched', [1, 2, 4], [3, 1, 0, 0]],
    ['spread', [4, 2, 1], [3, 0, 1, 0]],
  ])(
    'every record is accounted for under skip: %s',
    async (name, values, [written, rejected, filtered, added]) => {
      const cli = await project();
      const run = await cli.run(
        `convert users.csv --to ndjson -u m.mjs#${name} --on-error skip --rejects bad.ndjson --log-format json`,
      );
      expect(run.code).toBe(0);
      expect(linesOf(run.stdout).map((record) => Object.values(record)[0])).toEqual(values);
      expect(linesOf(run.stderr).at(-1)).toMatchObject({
        version: 1,
        level: 'info',
        read: 4,
        written,
        rejected,
        filtered,
        added,
      });
      const reject = {
        version: 1,
        file: 'users.csv',
        line: 4,
        index: 2,
        record: { id: 'x', email: 'c@x' },
      };
      expect(linesOf(cli.read('bad.ndjson'))).toMatchObject(rejected ? [reject] : []);
    },
  );

  test('take reads no further than it needs', async () => {
    const run = await (await project()).run(
      'convert --from ndjson -u m.mjs#firstTwo',
      '{}\n{}\n{}\nbroken\n',
    );
    expect(run).toMatchObject({
      code: 0,
      stdout: '{}\n{}\n',
      stderr: expect.stringContaining('2 read, 2 written'),
    });
  });
});

describe('bad records', () => {
  test.each(['user', 'steps', 'sorted', 'awaited'])(
    'the first stops the run, and the old output stays: %s',
    async (name) => {
      const cli = await project({ 'out.json': 'old' });
      const before = cli.list();
      const { code, stderr } = await cli.run(`convert users.csv -u m.mjs#${name} -o out.json`);
      expect(stderr).toMatch(/^error: users\.csv:4: record 3: .*expected an integer.*\n$/);
      expect([code, cli.read('out.json'), cli.list()]).toEqual([1, 'old', before]);
    },
  );

  test('a line that cannot be read is kept as text', async () => {
    const cli = await project();
    const run = await cli.run(
      'convert --from ndjson --on-error skip --rejects bad.ndjson',
      '{"a":1}\n{oops\n{"a":2}\n',
    );
    expect(linesOf(run.stdout)).toEqual([{ a: 1 }, { a: 2 }]);
    expect(linesOf(cli.read('bad.ndjson'))).toMatchObject([{ line: 2, text: '{oops' }]);
  });

  test('what a function threw is shown only under --verbose', async () => {
    const cli = await project();
    expect((await cli.run('convert good.csv -u m.mjs#throwing')).stderr).toMatch(
      /threw RangeError \(--verbose/,
    );
    expect((await cli.run('convert good.csv -u m.mjs#throwing --verbose')).stderr).toContain(
      'secret 1',
    );
  });
});

describe('headers', () => {
  const convert = async (using: string, input: string) =>
    (await project()).run(`convert --from csv --to ndjson -u m.mjs#${using}`, input);

  test.each([
    ['user', 'ID,Email\n1,a\n', { id: 1, mail: 'a' }],
    ['steps', 'ID,Email\n2,a\n', { id: 2, mail: 'a' }],
    ['byFunction', 'id,EMAIL\n1,a\n', { mail: 'a' }],
    ['nested', 'id,Address.City\n1,a\n', { city: 'a' }],
    ['user', 'id,Email,email\n1,a,b\n', { id: 1, mail: 'b' }],
    ['defaulted', 'id,b\n1,2\n', { plan: 'free' }],
    ['byFunction --optional-columns email', 'id,b\n1,2\n', {}],
  ])('%s reads %j', async (using, input, expected) => {
    expect(linesOf((await convert(using, input)).stdout)).toEqual([expected]);
  });

  test.each([
    ['user', 'id,mail\n1,a\n', 'column email, which is missing'],
    ['byFunction --on-error skip', 'id,mail\n1,a\n', 'column email, which is missing'],
    ['user', 'id,Email,EMAIL\n1,a,b\n', 'fits the columns Email and EMAIL'],
    ['byFunction', 'id,Email,EMAIL\n1,a,b\n', 'fits the columns Email and EMAIL'],
  ])('%s refuses %j', async (using, input, message) => {
    expect(await convert(using, input)).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });
});

test('XML to XML keeps the names of its elements, unless others are given', async () => {
  const cli = await cliProject({
    'list.xml': '<orders><order><id>1</id></order><order><id>2</id></order></orders>',
    'one.xml': '<config><host>a</host><port>1</port></config>',
  });
  expect((await cli.run('convert list.xml --to xml')).stdout).toMatch(
    /<orders>.*<order>.*<\/orders>/s,
  );
  expect((await cli.run('convert list.xml --to xml --item row')).stdout).toMatch(
    /<orders>.*<row>/s,
  );
  expect((await cli.run('convert one.xml --to xml')).stdout).toMatch(/<config>.*<\/config>/s);
});

test('a record with none of the fields that the mapping reads is an error, not an empty object', async () => {
  const cli = await cliProject({
    'wrapped.json': '{"data":[{"id":1}]}',
    'mixed.ndjson': '{"id":1}\n{"ID":2}\n',
    'id.mjs': `
      import { createConverter } from 'mapwright';
      export default createConverter()(({ copy }) => [copy('id')]);`,
  });
  const wrapped = await cli.run('convert wrapped.json --using id.mjs');
  expect([wrapped.code, wrapped.stdout]).toEqual([1, '']);
  expect(wrapped.stderr).toMatch(/wrapped.json:1.*none of the fields.*--select/);
  expect(
    (await cli.run('convert wrapped.json --using id.mjs --select data --to ndjson')).stdout,
  ).toBe('{"id":1}\n');
  expect((await cli.run('convert mixed.ndjson --using id.mjs --on-error skip')).stderr).toContain(
    '1 rejected',
  );
  expect((await cli.run('convert mixed.ndjson --using id.mjs --optional-columns id')).stdout).toBe(
    '{"id":1}\n{}\n',
  );
});
