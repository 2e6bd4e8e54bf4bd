import { unlinkSync } from 'node:fs';
import {
  constants,
  copyFile,
  link,
  lstat,
  mkdir,
  open,
  rm,
  stat,
  utimes,
  writeFile,
} from 'node:fs/promises';
import { dirname } from 'node:path';
import { syncFolder } from '../../files/atomic-file.js';
import { createTemporaryPath } from '../../files/temporary-path.js';
import { readErrorCode } from '../errors.js';
import { isUntouched, readStamp, type Stamp } from './stamp.js';

/**
 * Moves a file to `wanted`, or to `NAME.2.EXT` and so on if that is taken, and gives the new path.
 * A file that no longer fits the stamp stays, and there is no path. The `reason` is put beside the
 * file, as `NAME.EXT.error.txt`.
 */
export async function moveFile(
  source: string,
  stamp: Stamp,
  wanted: string,
  reason?: string,
): Promise<string | undefined> {
  const folder = dirname(wanted);
  await mkdir(folder, { recursive: true });
  if (!isUntouched(source, stamp)) return undefined;
  const staged = createTemporaryPath(folder, 'move');
  const made: string[] = [];
  try {
    // A relative symbolic link would lead nowhere from its new place, so its content is what moves.
    if ((await lstat(source)).isSymbolicLink()) await copyToDisk(source, staged);
    else await linkOrCopy(source, staged);
    const target = await takeName(staged, wanted, reason, made);
    await syncFolder(folder);
    if (readStamp(source)?.written !== stamp.written) return undefined;
    unlinkSync(source);
    made.length = 0;
    return target;
  } finally {
    await remove([staged, ...made]);
  }
}

/** Lists in `made` each file that it makes. */
async function takeName(
  staged: string,
  wanted: string,
  reason: string | undefined,
  made: string[],
): Promise<string> {
  for (let number = 1; ; number++) {
    const target = number === 1 ? wanted : wanted.replace(/(\.\w+(\.gz)?)?$/i, `.${number}$&`);
    try {
      await linkOrCopy(staged, target);
      made.push(target);
      if (reason === undefined) return target;
      await writeFile(`${target}.error.txt`, `${reason}\n`, { flag: 'wx' });
      made.push(`${target}.error.txt`);
      return target;
    } catch (error) {
      if (readErrorCode(error) !== 'EEXIST') throw error;
      await remove(made.splice(0));
    }
  }
}

/**
 * Unlike `rename`, both fail if the name is taken. A link cannot cross file systems, and some have
 * no links.
 */
function linkOrCopy(source: string, target: string): Promise<void> {
  return link(source, target).catch((error) => {
    if (readErrorCode(error) === 'EEXIST') throw error;
    return copyToDisk(source, target);
  });
}

async function copyToDisk(source: string, target: string): Promise<void> {
  const { atime, mtime } = await stat(source);
  await copyFile(source, target, constants.COPYFILE_EXCL);
  // Some shares refuse to set times, which is no reason to keep the file from moving.
  await utimes(target, atime, mtime).catch(() => undefined);
  // Windows syncs only what is open for writing, and a read-only copy cannot be opened so.
  const copy = await open(target, 'r+').catch(() => open(target, 'r'));
  await copy.sync().finally(() => copy.close());
}

const remove = (paths: string[]): Promise<unknown> =>
  Promise.all(paths.map((path) => rm(path, { force: true })));
