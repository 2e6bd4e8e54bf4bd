import * as fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { cliProject } from './support/cli.js';

const BATCH = 'batch --in in --out out --to ndjson';
const CSV = 'id\n1\n';
const LINE = '{"id":"1"}\n';
const STATE = 'out/.mapwright-state.json';
const HALF_BAD = '{"id":"1"}\n{oops\n';

/** A mapping that runs some statements for each `id`. */
const mapping = (body: string, head = '') => `
  import * as fs from 'node:fs';
  import { createConverter } from 'mapwright';
  ${head}
  export default createConverter((field) => { field('id', ({ id }) => { ${body}; return id; }); });`;

const summary = (stderr: string) => JSON.parse(stderr.trim().split('\n').at(-1) ?? '');

describe('which files are read', () => {
  test('each file of a known format in the folder itself, and no dot-file', async () => {
    const others = { 'in/.c.csv': CSV, 'in/notes.txt': 'x', 'in/sub/d.csv': CSV };
    const { run, read, list } = await cliProject({
      'in/a.csv': CSV,
      'in/b.yaml': '- id: 2\n',
      ...others,
    });
    const { code, stdout, stderr } = await run(BATCH);
    expect([code, stdout]).toEqual([0, '']);
    expect(list('out')).toEqual(['a.ndjson', 'b.ndjson']);
    expect([read('out/a.ndjson'), read('out/b.ndjson'), read('in/a.csv')]).toEqual([
      LINE,
      '{"id":2}\n',
      CSV,
    ]);
    expect(stderr).toContain('passed over in/notes.txt');
    expect(stderr).toContain('2 converted, 0 unchanged, 0 failed; records: 2 read, 2 written');
  });

  test('a deep pattern mirrors folders, and never reads what the command wrote', async () => {
    const files = {
      'in/x/a.json': LINE,
      'in/bad.json': '{',
      'in/.git/b.json': LINE,
      'in/c.csv': CSV,
    };
    const { run, list, path } = await cliProject(files);
    fs.symlinkSync('in', path('alias'));
    const call =
      'batch --in in --out alias/out --done-dir in/done --error-dir in/bad --rejects in/r.json --pattern **/*.json --on-error skip';
    expect((await run(call)).code).toBe(1);
    const again = await run(call);
    expect([again.code, again.stderr]).toEqual([0, expect.stringContaining('found no inputs')]);
    expect([list('in/out'), list('in/out/x'), list('in/done/x')]).toEqual([
      ['x'],
      ['a.json'],
      ['a.json'],
    ]);
  });

  test('a profile gives the options, with paths from its own folder', async () => {
    const config = JSON.stringify({
      version: 1,
      profiles: { night: { in: 'in', out: 'out', to: 'ndjson' } },
    });
    const { run, read } = await cliProject({ 'job/in/a.csv': CSV, 'job/tool.json': config });
    expect((await run('batch --config job/tool.json --profile night')).code).toBe(0);
    expect(read('job/out/a.ndjson')).toBe(LINE);
  });
});

describe('a wrong call writes nothing', () => {
  test.each([
    ['batch --out out', '--in is missing'],
    ['batch --in in', '--out is missing'],
    ['batch --in none --out out', '--in none is no folder'],
    ['batch --in in --out ./in/', '--in and --out must not be the same'],
    [`${BATCH} --done-dir out`, '--out and --done-dir must not be the same'],
    [`${BATCH} --done-dir done --delete`, '--delete or --done-dir'],
    [`${BATCH} --error-dir in/a.csv`, 'is no folder'],
    [`${BATCH} --on-error skip --rejects out/a.ndjson`, 'belongs to --rejects'],
    [`${BATCH} --on-error skip --rejects in/a.csv`, 'a file of its own'],
  ])('%s', async (call, words) => {
    const { run, list } = await cliProject({ 'in/a.csv': CSV });
    expect(await run(call)).toMatchObject({ code: 2, stderr: expect.stringContaining(words) });
    expect([list(), list('in')]).toEqual([['in'], ['a.csv']]);
  });

  test.each(['b.json', 'B.json'])('b.csv and %s would share an output', async (rival) => {
    const { run, list } = await cliProject({
      'in/A.csv': CSV,
      'in/b.csv': CSV,
      [`in/${rival}`]: LINE,
    });
    const { code, stderr } = await run(`${BATCH} --delete`);
    expect(code).toBe(2);
    for (const words of ['in/b.csv', `in/${rival}`, 'would share the output'])
      expect(stderr).toContain(words);
    expect([list(), list('in').length]).toEqual([['in'], 3]);
  });
});

describe('what becomes of an input', () => {
  test('a bad file stops no other, and no earlier file is replaced', async () => {
    const earlier = { 'done/b.csv': 'old', 'bad/a.ndjson': 'old' };
    const { run, read, list } = await cliProject({
      'in/a.ndjson': HALF_BAD,
      'in/b.csv': CSV,
      ...earlier,
    });
    expect((await run(`${BATCH} --done-dir done --error-dir bad`)).code).toBe(1);
    expect([list('in'), list('out')]).toEqual([[], ['b.ndjson']]);
    expect(['done/b.csv', 'done/b.2.csv', 'bad/a.ndjson', 'bad/a.2.ndjson'].map(read)).toEqual([
      'old',
      CSV,
      'old',
      HALF_BAD,
    ]);
    expect(read('bad/a.2.ndjson.error.txt')).toMatch(/in\/a\.ndjson\D+2/);
  });

  test('it stays if its output cannot be written', async () => {
    const { run, list } = await cliProject({
      'in/a.csv': CSV,
      'in/b.csv': CSV,
      'out/a.ndjson/x': '',
    });
    expect((await run(`${BATCH} --delete --error-dir bad`)).code).toBe(1);
    expect([list(), list('in')]).toEqual([['in', 'out'], ['a.csv']]);
  });

  test.each([
    ['--delete', ''],
    ['--done-dir done', ''],
    ['--error-dir bad', 'throw new Error("no")'],
  ])('it stays under %s if it changed meanwhile', async (option, then) => {
    const using = mapping(`if (id === '1') fs.appendFileSync('in/a.csv', '2\\n'); ${then}`);
    const { run, read, list } = await cliProject({ 'in/a.csv': CSV, 'm.mjs': using });
    const result = await run(`${BATCH} --using ./m.mjs ${option}`);
    expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining('changed while') });
    expect([read('in/a.csv'), list()]).toEqual([`${CSV}2\n`, ['in', 'm.mjs', 'out']]);
    expect(list('out')).toEqual([]);
  });

  test('it is not deleted while skipped records are nowhere else, even once it is unchanged', async () => {
    const { run, read } = await cliProject({ 'in/a.ndjson': HALF_BAD });
    const call = `${BATCH} --delete --on-error skip --incremental`;
    expect(await run(call)).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('is not deleted'),
    });
    expect((await run(call)).stderr).toMatch(/is unchanged.*is not deleted/s);
    expect([read('in/a.ndjson'), read('out/a.ndjson')]).toEqual([HALF_BAD, LINE]);
  });

  test('a later run loses neither the rejects nor the output of a deleted input', async () => {
    const { run, read, list, write, path } = await cliProject({ 'in/a.ndjson': HALF_BAD });
    const call = `${BATCH} --delete --on-error skip --rejects r.ndjson`;
    await run(call);
    fs.appendFileSync(path('r.ndjson'), '{"cut');
    write('in/a.ndjson', '{"id":"2"}\n{again\n');
    expect((await run(call)).code).toBe(0);
    const [first, cut, second] = read('r.ndjson').split('\n');
    expect([JSON.parse(first).text, cut, JSON.parse(second).text]).toEqual([
      '{oops',
      '{"cut',
      '{again',
    ]);
    expect([list('in'), list('out'), read('out/a.ndjson.bak')]).toEqual([
      [],
      ['a.ndjson', 'a.ndjson.bak'],
      LINE,
    ]);
  });

  test('it stays if an option does not suit it, and the others go on', async () => {
    const { run, list } = await cliProject({ 'in/a.csv': CSV, 'in/b.json': LINE });
    expect(
      (await run('batch --in in --out out --delete --error-dir bad --out-delimiter "')).code,
    ).toBe(2);
    expect([list('in'), list('out')]).toEqual([['a.csv'], ['b.json']]);
  });

  test('--no-backup lets --delete replace an old output', async () => {
    const { run, read, list } = await cliProject({ 'in/a.csv': CSV, 'out/a.ndjson': 'old' });
    await run(`${BATCH} --delete --no-backup`);
    expect([list('out'), read('out/a.ndjson')]).toEqual([['a.ndjson'], LINE]);
  });

  test('--backup keeps an old output', async () => {
    const { run, read } = await cliProject({ 'in/a.csv': CSV, 'out/a.ndjson': 'old' });
    await run(`${BATCH} --backup`);
    expect([read('out/a.ndjson'), read('out/a.ndjson.bak')]).toEqual([LINE, 'old']);
  });

  test('--dry-run tells and changes nothing', async () => {
    const { run, list } = await cliProject({ 'in/a.csv': CSV, 'in/b.json': '{' });
    const { code, stderr } = await run(`${BATCH} --dry-run --delete --error-dir bad --incremental`);
    expect(code).toBe(1);
    expect(stderr).toMatch(
      /out\/a\.ndjson.*would delete in\/a\.csv.*would move in\/b\.json into bad/s,
    );
    expect([list(), list('in')]).toEqual([['in'], ['a.csv', 'b.json']]);
  });

  test('a signal leaves the files that were not reached', async () => {
    const using = mapping(`if (id === '2') process.emit('SIGTERM', 'SIGTERM')`);
    const files = { 'in/a.csv': CSV, 'in/b.csv': 'id\n2\n', 'in/c.csv': CSV, 'm.mjs': using };
    const { run, list } = await cliProject(files);
    expect((await run(`${BATCH} --using ./m.mjs --delete --error-dir bad`)).code).toBe(143);
    expect([list('in'), list('out')]).toEqual([['b.csv', 'c.csv'], ['a.ndjson']]);
  });
});

describe('--incremental', () => {
  test('redoes just what a change touches', async () => {
    const { run, read, write, path } = await cliProject({
      'in/a.csv': CSV,
      'in/b.csv': CSV,
      'm.mjs': mapping('id = prefix + id', "import { prefix } from './prefix.mjs';"),
      'prefix.mjs': "export const prefix = 'x';",
    });
    const converted = async (more = '') =>
      summary((await run(`${BATCH} --using ./m.mjs --incremental --log-format json${more}`)).stderr)
        .files.converted;
    expect(await converted()).toBe(2);
    fs.utimesSync(path('in/a.csv'), 1000, 1000);
    expect(await converted(' --backup')).toBe(0);
    write('in/a.csv', 'id\n2\n');
    fs.utimesSync(path('in/a.csv'), 1000, 1000);
    expect(await converted()).toBe(1);
    fs.rmSync(path('out/a.ndjson'));
    write('out/b.ndjson', 'edited');
    expect(await converted()).toBe(2);
    write('prefix.mjs', "export const prefix = 'y';");
    expect([await converted(), read('out/a.ndjson')]).toEqual([2, '{"id":"y2"}\n']);
    expect(await converted(' --delimiter ;')).toBe(2);
  });

  test('a damaged or unknown state only causes a full run', async () => {
    const { run, read, write } = await cliProject({ 'in/a.csv': CSV });
    await run(`${BATCH} --incremental`);
    const good = read(STATE);
    expect(JSON.parse(good).version).toBe(1);
    const newer = JSON.stringify({ ...JSON.parse(good), version: 2 });
    for (const text of [good.slice(0, 40), 'null', '{"version":1,"entries":[null]}', newer]) {
      write(STATE, text);
      const result = await run(`${BATCH} --incremental`);
      expect(result).toMatchObject({
        code: 0,
        stderr: expect.stringMatching(/is damaged.*1 converted/s),
      });
      expect(read(STATE)).toBe(good);
    }
  });

  test('a failed input is tried again, and an unchanged one is still put away', async () => {
    const { run, list } = await cliProject({ 'in/a.csv': CSV, 'in/b.json': '{' });
    await run(`${BATCH} --incremental`);
    const { stderr } = await run(`${BATCH} --incremental --done-dir done`);
    expect(stderr).toContain('0 converted, 1 unchanged, 1 failed');
    expect(list('done')).toEqual(['a.csv']);
  });
});

test.each([
  ['[!_]*.csv', ['cafe\u0301.ndjson']],
  ['caf\u00e9*', ['cafe\u0301.ndjson']],
])('--pattern %s matches as a shell does', async (pattern, outputs) => {
  const { run, list } = await cliProject({ 'in/_draft.csv': CSV, 'in/cafe\u0301.csv': CSV });
  await run(`${BATCH} --pattern ${pattern}`);
  expect(list('out')).toEqual(outputs);
});
