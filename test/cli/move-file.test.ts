import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { moveFile } from '../../src/cli/batch/move-file.js';
import { readStamp, type Stamp } from '../../src/cli/batch/stamp.js';
import { scratchFolder } from '../package/support/scratch-folder.js';

const move = (source: string, wanted: string, reason?: string) =>
  moveFile(source, readStamp(source) as Stamp, wanted, reason);
const contents = (folder: string) =>
  Object.fromEntries(
    fs.readdirSync(folder).map((name) => [name, fs.readFileSync(join(folder, name), 'utf8')]),
  );
const hasOtherDisk =
  fs.existsSync('/dev/shm') && fs.statSync('/dev/shm').dev !== fs.statSync(tmpdir()).dev;

for (const [where, parent, runs] of [
  ['on one file system', tmpdir(), true],
  ['across file systems', '/dev/shm', hasOtherDisk],
] as const) {
  test.runIf(runs)(`moves that race for one name all keep their content, ${where}`, async () => {
    const names = [...'abcdefgh'];
    const from = scratchFolder(tmpdir(), Object.fromEntries(names.map((name) => [name, name])));
    const to = scratchFolder(parent, { 'x.csv': 'old' });
    await Promise.all(names.map((name) => move(join(from, name), join(to, 'x.csv'))));
    expect(contents(from)).toEqual({});
    expect(contents(to)['x.csv']).toBe('old');
    expect(Object.values(contents(to)).sort()).toEqual([...names, 'old']);
  });

  test.runIf(runs)(`a move keeps the time of the file, ${where}`, async () => {
    const source = join(scratchFolder(tmpdir(), { a: 'a' }), 'a');
    fs.utimesSync(source, 1000, 1000);
    const target = await move(source, join(scratchFolder(parent), 'deep/a'));
    expect(fs.statSync(`${target}`).mtimeMs).toBe(1_000_000);
  });

  test.runIf(runs)(`a file that grows during the move stays, ${where}`, async () => {
    const from = scratchFolder(tmpdir(), { a: 'a' });
    const to = scratchFolder(parent);
    const moved = move(join(from, 'a'), join(to, 'a'), 'why');
    // The hidden copy shows that the first look at the stamp has passed.
    while (fs.readdirSync(to).length === 0) await new Promise(setImmediate);
    fs.appendFileSync(join(from, 'a'), 'b');
    expect(await moved).toBeUndefined();
    expect([contents(from), contents(to)]).toEqual([{ a: 'ab' }, {}]);
  });
}

test('a file and its reason take a name that is free for both', async () => {
  const from = scratchFolder(tmpdir(), { a: 'new' });
  const earlier = { 'a.csv.gz': 'one', 'a.2.csv.gz.error.txt': 'two' };
  const to = scratchFolder(tmpdir(), earlier);
  await move(join(from, 'a'), join(to, 'a.csv.gz'), 'why');
  expect(contents(to)).toEqual({
    ...earlier,
    'a.3.csv.gz': 'new',
    'a.3.csv.gz.error.txt': 'why\n',
  });
});

test('a symbolic link arrives as its content, and its target stays', async () => {
  const from = scratchFolder(tmpdir(), { real: 'text' });
  const to = scratchFolder(tmpdir());
  fs.symlinkSync('real', join(from, 'link'));
  await move(join(from, 'link'), join(to, 'link'));
  expect([contents(from), contents(to)]).toEqual([{ real: 'text' }, { link: 'text' }]);
});
