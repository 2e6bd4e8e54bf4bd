import type { Stats } from 'node:fs';
import { type FileHandle, open, readlink, realpath, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import { nameFile } from './name-file.js';
import { createTemporaryPath } from './temporary-path.js';

/** Where bytes go. After `commit` they are there for good; after `abort`, a file is as it was. */
export interface Destination {
  write(bytes: Uint8Array): Promise<void>;
  commit(): Promise<void>;
  /** It never rejects: it is called with an error on its way up already. */
  abort(reason?: unknown): Promise<void>;
}

/**
 * Writes to a hidden file beside the path, and renames it when it is whole and on disk. The old
 * file's owner and permissions are kept, and a symbolic link is followed. `beforeReplace` runs just
 * before an old file is replaced.
 */
export async function atomicFile(
  given: string,
  beforeReplace?: (path: string) => Promise<void>,
): Promise<Destination> {
  const old = await stat(given).catch(unlessMissing);
  const rethrow = (error: unknown): never => {
    throw nameFile(error, given);
  };
  // `writeFile` goes on from the position, and does not stop short as `write` may on a full disk.
  const writeTo = (file: FileHandle) => (bytes: Uint8Array) => file.writeFile(bytes).catch(rethrow);
  // A device or a pipe cannot be replaced, and a folder is refused by `open`.
  // Nor can the file behind a descriptor, which the shell may have opened to append to.
  if (old && (!old.isFile() || /^\/(dev\/std(out|err)|(dev|proc\/self)\/fd\/\d+)$/.test(given))) {
    const device = await open(given, old.isFile() ? 'a' : 'w');
    return {
      write: writeTo(device),
      commit: () => device.close().catch(rethrow),
      abort: () => device.close().catch(ignore),
    };
  }
  const path = old
    ? await realpath(given)
    : resolve(dirname(given), await readlink(given).catch(() => basename(given)));
  const temporary = createTemporaryPath(dirname(path), basename(path));
  const handle = await open(temporary, 'wx', old?.mode).catch((error: Error) => {
    error.message = error.message.replace(temporary, given);
    throw error;
  });
  return {
    write: writeTo(handle),
    async commit() {
      if (old) await copyAccess(old, handle).catch(rethrow);
      await handle.sync().catch(rethrow);
      await handle.close().catch(rethrow);
      if (old) await beforeReplace?.(path);
      await rename(temporary, path);
      await syncFolder(dirname(path));
    },
    async abort() {
      await handle.close().catch(ignore);
      await rm(temporary, { force: true }).catch(ignore);
    },
  };
}

/**
 * Gives a new file the owner, group and permissions of the one that it replaces. Only root may give
 * a file away; others keep the group if they belong to it.
 */
export async function copyAccess(old: Stats, file: FileHandle): Promise<void> {
  await file
    .chown(old.uid, old.gid)
    .catch(() => file.chown(-1, old.gid))
    .catch(ignore);
  // A change of owner clears the set-user-ID bit, so the mode comes second.
  await file.chmod(old.mode);
}

/** Makes a rename last through a power cut. Not every system can sync a folder. */
export async function syncFolder(path: string): Promise<void> {
  const folder = await open(path, 'r').catch(ignore);
  await folder?.sync().catch(ignore);
  await folder?.close();
}

function unlessMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT') throw error;
  return undefined;
}

const ignore = (): undefined => undefined;
