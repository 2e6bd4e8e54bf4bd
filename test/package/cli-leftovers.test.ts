import { expect, test, vi } from 'vitest';
import { cliProject } from './support/cli.js';

const BATCH = 'batch --in in --out out --pattern **/*.ndjson --on-error skip --rejects bad.ndjson';
const FILES = {
  'in/sub/a.ndjson': '{"id":1}\n',
  'hang.mjs': `export default () => {
    console.error('busy');
    return new Promise((resume) => setTimeout(resume, 600_000));
  };`,
};

async function hangingBatch() {
  const cli = await cliProject({ ...FILES, 'out/.notes.tmp': 'mine' });
  const running = cli.start(`${BATCH} --using ./hang.mjs`);
  await vi.waitFor(() => expect(running.output.stderr).toContain('busy'), 60_000);
  const hidden = () =>
    [...cli.list('out'), ...cli.list('out/sub')].filter((name) => name.endsWith('.tmp'));
  expect(hidden()).toHaveLength(3);
  return { cli, hidden, ...running };
}

test('SIGHUP makes batch clean up at once', async () => {
  const { hidden, child, ended } = await hangingBatch();
  child.kill('SIGHUP');
  expect([(await ended).code, hidden()]).toEqual([129, ['.notes.tmp']]);
});

test('the next batch removes the files of a killed one, and not of a live one', async () => {
  const { cli, hidden, child, ended } = await hangingBatch();
  await cli.run(BATCH);
  expect(hidden()).toHaveLength(3);
  child.kill('SIGKILL');
  await ended;
  await cli.run(`${BATCH} --dry-run`);
  expect(hidden()).toHaveLength(3);
  expect((await cli.run(BATCH)).stderr).toContain('which a killed run left behind');
  expect(hidden()).toEqual(['.notes.tmp']);
});

test.each(['-o out/1.ndjson', '-o out --split-by id'])('so does convert %s', async (flags) => {
  const foreign = '.a.json.999999999-00000000-abcdefgh.tmp';
  const cli = await cliProject({ ...FILES, [`out/${foreign}`]: 'of another host' });
  const { child, output, ended } = cli.start(`convert in/sub/a.ndjson ${flags} -u ./hang.mjs`);
  await vi.waitFor(() => expect(output.stderr).toContain('busy'), 60_000);
  child.kill('SIGKILL');
  await ended;
  expect(cli.list('out')).toHaveLength(2);
  await cli.run(`convert in/sub/a.ndjson ${flags}`);
  expect(cli.list('out')).toEqual([foreign, '1.ndjson']);
});
