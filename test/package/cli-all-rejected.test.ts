import { expect, test, vi } from 'vitest';
import { cliProject } from './support/cli.js';
import { linesOf, mappings } from './support/cli-mappings.js';

const FILES = {
  'm.mjs': mappings,
  'in/bad.csv': 'id,email\nx,a@x\ny,b@x\n',
  'in/half.csv': 'id,email\nx,a@x\n2,b@x\n',
  'in/none.csv': 'id,email\n',
};
const FLAGS = '--using ./m.mjs#user --on-error skip --to ndjson --quiet --log-format json';
const warningsIn = (stderr: string) =>
  linesOf(stderr).filter(({ code }) => code === 'all-rejected');

test.each([
  ['bad', 1],
  ['half', 0],
  ['none', 0],
])('convert of %s.csv warns %i times that every record was rejected', async (name, times) => {
  const { code, stderr } = await (await cliProject(FILES)).run(`convert in/${name}.csv ${FLAGS}`);
  expect([code, warningsIn(stderr).length]).toEqual([0, times]);
});

test.each(['batch', 'watch --settle 1'])('%s names each such file', async (command) => {
  const cli = await cliProject(FILES);
  const { output } = cli.start(`${command} --in in --out out ${FLAGS}`);
  await vi.waitFor(() => expect(cli.list('out')).toContain('none.ndjson'), 60_000);
  const message = expect.stringContaining('in/bad.csv: every record was rejected');
  expect(warningsIn(output.stderr)).toMatchObject([{ file: 'in/bad.csv', count: 2, message }]);
});
