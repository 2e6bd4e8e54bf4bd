// Copies examples/scale-out out of the repository, and runs the commands of its README there.
import { deepStrictEqual, strictEqual } from 'node:assert';
import { cp, mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { installedPackage } from '../package/support/installed-package.ts';
import { run } from '../package/support/run.ts';

test('a copy of the folder runs, installed as its README says', async (t) => {
  const folder = await mkdtemp(join(tmpdir(), 'scale-out-copy-'));
  t.after(() => rm(folder, { recursive: true }));
  await cp(new URL('../../examples/scale-out', import.meta.url), folder, { recursive: true });
  const [, commands] = /```sh\n([^`]*)\n```/.exec(
    await readFile(join(folder, 'README.md'), 'utf8'),
  );
  const { tarball } = await installedPackage();

  for (const line of commands.split('\n')) {
    const [command, ...args] = line
      .split(' ')
      .map((word) => (word === 'mapwright' ? tarball : word));
    await run(command, args, folder);
  }

  const flights = (await readFile(join(folder, 'flights.ndjson'), 'utf8')).trimEnd().split('\n');
  strictEqual(flights.length, 200_000);
  deepStrictEqual(Object.keys(JSON.parse(flights[0])), ['hour', 'minutesLate', 'kilometres']);
});
