import { expect, test, vi } from 'vitest';
import { cliProject } from './support/cli.js';

const PAYMENT = '2024-03-01,Bakery,-4.50\n';
const YEARS = 'country,2023,2024,total\nNorway,1,2,3\n';
const MAPPING = `
  import { createConverter } from 'mapwright';
  export default createConverter()(({ field }) => [
    field('name', 'country'),
    ...['2023', '2024', 'total'].map((key) => field(key, key)),
  ]);`;

test('batch --delete keeps an input whose header looks like data, until an option settles it', async () => {
  const { run, list, read } = await cliProject({
    'in/a.csv': PAYMENT,
    'in/b.csv': 'id,name\n1,pen\n',
  });
  const call = 'batch --in in --out out --to ndjson --delete --incremental';
  const { code, stderr } = await run(call);
  expect(code).toBe(0);
  expect(stderr).toMatch(/a\.csv:1: the header looks like data.*--no-header/);
  expect(list('in')).toEqual(['a.csv']);
  expect((await run(call)).stderr).toMatch(/a\.csv is unchanged\n.*a\.csv is not deleted/);
  await run(`${call} --header date,payee,amount`);
  expect(list('in')).toEqual([]);
  expect(read('out/a.ndjson')).toBe('{"date":"2024-03-01","payee":"Bakery","amount":"-4.50"}\n');
});

test('watch --delete keeps it too', async () => {
  const { start, list } = await cliProject({ 'in/a.csv': PAYMENT });
  const { output } = start('watch --in in --out out --to json --delete --settle 20');
  await vi.waitFor(() => expect(output.stderr).toContain('is not deleted'), 20_000);
  expect(list('in')).toEqual(['a.csv']);
});

test('--no-header, and header in a profile', async () => {
  const profiles = { none: { header: false }, named: { header: ['a', 'b', 'c'] } };
  const { run } = await cliProject({
    'a.csv': PAYMENT,
    'c.json': JSON.stringify({ version: 1, profiles }),
  });
  const numbered = `column_1,column_2,column_3\n${PAYMENT}`;
  expect((await run('convert a.csv --no-header')).stdout).toBe(numbered);
  expect((await run('convert a.csv --config c.json --profile none')).stdout).toBe(numbered);
  expect((await run('convert a.csv --config c.json --profile named')).stdout).toBe(
    `a,b,c\n${PAYMENT}`,
  );
  expect((await run('convert a.csv --header a --no-header')).code).toBe(2);
});

test('a table keeps its order and its header', async () => {
  const { run } = await cliProject({ 'a.csv': YEARS, 'empty.csv': 'b,1\n', 'm.mjs': MAPPING });
  expect((await run('convert a.csv')).stdout).toBe(YEARS);
  expect((await run('convert a.csv -u ./m.mjs')).stdout).toBe(YEARS.replace('country', 'name'));
  expect((await run('convert empty.csv')).stdout).toBe('b,1\n');
  expect((await run('convert empty.csv -u ./m.mjs')).stderr).toContain('give --columns');
});

test('columns come from later records, except from a pipe to a pipe', async () => {
  const records = '{"id":1}\n{"id":2,"note":"x"}\n';
  const { run, read } = await cliProject({ 'a.ndjson': records });
  expect((await run('convert a.ndjson --to csv')).stdout).toBe('id,note\n1,\n2,x\n');
  await run('convert --from ndjson --out b.csv', records);
  expect(read('b.csv')).toBe('id,note\n1,\n2,x\n');
  expect((await run('convert --from ndjson --to csv', records)).stderr).toContain('pass --columns');
});

test('the records before a bad one reach standard output', async () => {
  const { run } = await cliProject({ 'a.csv': 'a,b\n1,2\n3\n' });
  const result = await run('convert a.csv');
  expect(result).toMatchObject({ code: 1, stdout: 'a,b\n1,2\n' });
  expect(result.stderr).toContain('--ragged-rows');
});

test('escaped cells are counted once for all the files of --split-by', async () => {
  const records = '{"k":"a"}\n{"k":"a","tel":"+47 1"}\n{"k":"b","tel":"+47 2"}\n';
  const { run, read } = await cliProject({ 'a.ndjson': records });
  const { stderr } = await run('convert a.ndjson --to csv --split-by k --out out');
  expect(stderr.match(/warning: .*/g)).toEqual([
    expect.stringMatching(/2 cells.*--no-escape-formulas/),
  ]);
  expect(stderr).toContain('2 cells changed by --escape-formulas');
  expect(read('out/a.csv')).toBe("k,tel\na,\na,'+47 1\n");
});

test('--no-quoting covers output in the same format', async () => {
  const text = 'id\tnote\n1\t"\n2\t"\n';
  const { run } = await cliProject({ 'a.tsv': text });
  expect((await run('convert a.tsv')).stderr).toContain('give --no-quoting');
  expect((await run('convert a.tsv --no-quoting')).stdout).toBe(text);
  expect((await run('convert a.tsv --no-quoting --to csv')).stdout).toBe(
    'id,note\n1,""""\n2,""""\n',
  );
});

test('an ignored flag is named', async () => {
  const { run } = await cliProject({ 'a.csv': YEARS });
  const { stderr } = await run('convert a.csv --select data --to json --out-delimiter ;');
  expect(stderr).toContain('a.csv: --select has no effect on CSV input');
  expect(stderr).toContain('--out-delimiter has no effect on JSON output');
});

test.each([
  ['a.csv', 'a\nx,1\n', '--row-names', '{"column_1":"x","a":"1"}\n'],
  ['a.csv', "a,b\n1,'x,y'\n", "--quote '", '{"a":"1","b":"x,y"}\n'],
  ['a.csv', 'a,b\n1,"\\"x\\" y"\n', '--escape \\', '{"a":"1","b":"\\"x\\" y"}\n'],
  ['a.json', '{\n"a":1\n}\n{\n"a":2\n}\n', '--multiple-values', '{"a":1}\n{"a":2}\n'],
  [
    'a.xml',
    '<!DOCTYPE r [<!ATTLIST r a CDATA "1">]><r>x</r>',
    '--attribute-defaults',
    '{"@a":"1","#text":"x"}\n',
  ],
])('the log for %s %j names %s, which reads it', async (file, text, flag, stdout) => {
  const { run } = await cliProject({ [file]: text });
  const call = `convert ${file} --to ndjson --quiet`;
  expect((await run(call)).stderr).toContain(`give ${flag.split(' ')[0]}`);
  expect(await run(`${call} ${flag}`)).toMatchObject({ code: 0, stdout, stderr: '' });
});
