import * as fs from 'node:fs';
import { expect, test, vi } from 'vitest';
import { cliProject } from './support/cli.js';

const WATCH = 'watch --in in --out out --to ndjson';
const CSV = 'id\n1\n';
const LINE = '{"id":"1"}\n';

const until = (check: () => unknown) => vi.waitFor(check, { timeout: 30_000, interval: 10 });

/** Holds each record until the file `go` is there, and lets signals in meanwhile. */
const GATE = `
  import * as fs from 'node:fs';
  import { setTimeout } from 'node:timers/promises';
  export default async function gate(record) {
    fs.writeFileSync('held', '');
    while (!fs.existsSync('go')) await setTimeout(5);
    return record;
  }`;

async function watching(files: Record<string, string>, options = '--settle 20') {
  const project = await cliProject({ 'in/.keep': '', ...files });
  const { child, output, ended } = project.start(`${WATCH} ${options}`);
  const logged = (words: string) => until(() => expect(output.stderr).toContain(words));
  const appears = (name: string) => until(() => fs.statSync(project.path(name)));
  const stop = () => {
    child.kill('SIGTERM');
    return ended;
  };
  await logged('watching in');
  return { ...project, child, ended, logged, appears, stop };
}

test('sweeps at start, takes what arrives, and does each version of a file once', async () => {
  const { write, read, list, logged, stop } = await watching({
    'in/a.csv': CSV,
    'in/bad.json': '{',
    'in/.b.csv': CSV,
  });
  await logged('error: in/bad.json');
  write('in/c.csv', CSV);
  await logged('in/c.csv ->');
  write('in/a.csv', 'id\n22\n');
  await until(() => expect(read('out/a.ndjson')).toBe('{"id":"22"}\n'));
  expect(await stop()).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('3 converted, 0 unchanged, 1 failed'),
  });
  expect(list('out')).toEqual(['a.ndjson', 'c.ndjson']);
});

test('waits until a file has stopped growing', async () => {
  const { write, read, path, logged, stop } = await watching({}, '--settle 500 --done-dir done');
  write('in/slow.csv', CSV);
  write('in/quick.csv', CSV);
  let rows = 1;
  const writer = setInterval(() => {
    fs.appendFileSync(path('in/slow.csv'), '1\n');
    rows++;
  }, 10);
  await logged('moved in/quick.csv').finally(() => clearInterval(writer));
  await logged('moved in/slow.csv');
  expect(read('out/slow.ndjson')).toBe(LINE.repeat(rows));
  expect((await stop()).stderr.match(/slow\.csv (->|changed)/g)).toHaveLength(1);
});

test('finds a file of which no event tells, and outlives the loss of its folder', async () => {
  const { write, path, logged, appears } = await watching({ 'in/a.csv': CSV });
  await logged('in/a.csv ->');
  fs.renameSync(path('in'), path('away'));
  await logged('ENOENT');
  write('in/b.csv', CSV);
  await appears('out/b.ndjson');
});

test('does not let a later input replace the output of another', async () => {
  const options = '--settle 20 --done-dir done --error-dir bad';
  const { write, read, logged } = await watching({ 'in/a.csv': CSV }, options);
  await logged('moved in/a.csv');
  write('in/A.json', '{"id":2}');
  await logged('moved in/A.json');
  expect(read('bad/A.json.error.txt')).toContain(
    'would replace out/a.ndjson, the output of in/a.csv',
  );
  expect(read('out/a.ndjson')).toBe(LINE);
  write('in/a.csv', 'id\n3\n');
  await logged('warning: in/a.csv replaces the earlier output');
});

test('refuses both of two inputs that wait for one output, and goes on', async () => {
  const { list, logged, stop } = await watching({
    'in/a.csv': CSV,
    'in/a.json': LINE,
    'in/b.csv': CSV,
  });
  await logged('in/b.csv ->');
  expect((await stop()).stderr).toMatch(/would share the output.*2 failed/s);
  expect(list('out')).toEqual(['b.ndjson']);
});

test('tries again when the fault was not in the input', async () => {
  const { path, read, logged } = await watching(
    { 'in/a.csv': CSV, 'out/a.ndjson/x': '' },
    '--settle 20 --error-dir bad',
  );
  await logged('error: ');
  fs.rmSync(path('out/a.ndjson'), { recursive: true });
  await until(() => expect(read('out/a.ndjson')).toBe(LINE));
});

test('keeps rejects while it runs, and its state for the next start', async () => {
  const options = '--settle 20 --incremental --on-error skip --rejects r.ndjson';
  const { read, start, logged, stop } = await watching(
    { 'in/a.ndjson': `${LINE}{oops\n` },
    options,
  );
  await logged('in/a.ndjson ->');
  expect(JSON.parse(read('r.ndjson')).text).toBe('{oops');
  await stop();
  const { output } = start(`${WATCH} ${options}`);
  await until(() => expect(output.stderr).toContain('in/a.ndjson is unchanged'));
});

const GATED = { 'in/a.csv': CSV, 'in/b.csv': CSV, 'gate.mjs': GATE };
const GATED_OPTIONS = '--settle 20 --using ./gate.mjs --done-dir done --pid-file pid';

test.each(['SIGTERM', 'SIGINT'] as const)(
  'finishes the file in hand on %s, and removes its pid file',
  async (signal) => {
    const { child, ended, write, read, list, logged, appears } = await watching(
      GATED,
      GATED_OPTIONS,
    );
    await appears('held');
    expect(read('pid')).toBe(`${child.pid}\n`);
    child.kill(signal);
    await logged('stopping');
    write('go', '');
    expect((await ended).code).toBe(0);
    expect([read('out/a.ndjson'), list('done'), list('in')]).toEqual([
      LINE,
      ['a.csv'],
      ['.keep', 'b.csv'],
    ]);
    expect(list()).not.toContain('pid');
  },
);

test('a second signal gives up the file in hand', async () => {
  const { child, list, logged, appears, stop } = await watching(GATED, GATED_OPTIONS);
  await appears('held');
  child.kill('SIGTERM');
  await logged('stopping');
  expect((await stop()).code).toBe(143);
  expect([list('out'), list('in')]).toEqual([[], ['.keep', 'a.csv', 'b.csv']]);
  expect(list()).not.toContain('pid');
});

test('converts again a file that changed in hand', async () => {
  const { write, read, path, logged, appears } = await watching(GATED, GATED_OPTIONS);
  await appears('held');
  fs.appendFileSync(path('in/a.csv'), '1\n');
  write('go', '');
  await logged('in/a.csv changed while');
  await logged('moved in/a.csv');
  expect(read('out/a.ndjson')).toBe(LINE + LINE);
});

test('refuses a pid file that a live process holds, and takes over that of a dead one', async () => {
  const { child, ended, run, start, read } = await watching({}, '--pid-file pid');
  const refused = await run(`${WATCH} --pid-file pid`);
  expect(refused).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(`process ${child.pid} is still running`),
  });
  expect(read('pid')).toBe(`${child.pid}\n`);
  child.kill('SIGKILL');
  await ended;
  const next = start(`${WATCH} --pid-file pid`);
  await until(() => expect(read('pid')).toBe(`${next.child.pid}\n`));
});

test('does not take another kind of file for a pid file', async () => {
  const { run, read } = await cliProject({ 'in/a.csv': CSV, notes: 'mine' });
  expect((await run(`${WATCH} --pid-file notes`)).code).toBe(2);
  expect(read('notes')).toBe('mine');
});
