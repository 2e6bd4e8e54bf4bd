import { type FileHandle, open, readlink, realpath, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';

/** Where bytes go. After `commit` they are there for good; after `abort`, a file is as it was. */
export interface Destination {
  write(bytes: Uint8Array): Promise<void>;
  commit(): Promise<void>;
  /** It never rejects: it is called with an error on its way up already. */
  abort(reason?: unknown): Promise<void>;
}

/**
 * Writes to a hidden file beside the path, and renames it when it is whole and on disk. The old
 * file keeps its permissions, and a symbolic link is followed. `beforeReplace` runs just before an
 * old file is replaced.
 */
export async function atomicFile(
  given: string,
  beforeReplace?: (path: string) => Promise<void>,
): Promise<Destination> {
  const old = await stat(given).catch(unlessMissing);
  // A device or a pipe cannot be replaced, and a folder is refused by `open`.
  // Nor can the file behind a descriptor, which the shell may have opened to append to.
  if (old && (!old.isFile() || /^\/(dev\/std(out|err)|(dev|proc\/self)\/fd\/\d+)$/.test(given))) {
    const device = await open(given, old.isFile() ? 'a' : 'w');
    return {
      write: writerOf(device),
      commit: () => device.close(),
      abort: () => device.close().catch(ignore),
    };
  }
  const path = old
    ? await realpath(given)
    : resolve(dirname(given), await readlink(given).catch(() => basename(given)));
  const unique = `${process.pid}-${Math.random().toString(36).slice(2, 10)}`;
  const temporary = join(dirname(path), `.${basename(path).slice(0, 48)}.${unique}.tmp`);
  const handle = await open(temporary, 'wx', old?.mode).catch((error: Error) => {
    error.message = error.message.replace(temporary, given);
    throw error;
  });
  return {
    write: writerOf(handle),
    async commit() {
      if (old) await handle.chmod(old.mode);
      await handle.sync();
      await handle.close();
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
 * `writeFile` on a handle goes on from its position, and does not stop short as `write` may on a
 * full disk.
 */
const writerOf =
  (handle: FileHandle) =>
  (bytes: Uint8Array): Promise<void> =>
    handle.writeFile(bytes);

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
