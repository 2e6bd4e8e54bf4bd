import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { readErrorCode, readMessage, UsageError } from '../errors.js';
import { isAlive } from '../run/leftovers.js';

/**
 * Writes this process's id to the file, and gives what removes it. One left by a dead process is
 * taken over.
 */
export function holdPidFile(path: string): () => void {
  const own = String(process.pid);
  try {
    mkdirSync(dirname(path), { recursive: true });
    const holder = readPid(path);
    if (holder !== undefined) {
      if (!/^([1-9]\d{0,9})?$/.test(holder)) {
        throw new Error('it holds something other than a process id');
      }
      // A container gives the same id after each restart.
      if (holder && holder !== own && isAlive(Number(holder))) {
        throw new Error(`process ${holder} is still running`);
      }
      if (readPid(path) === holder) rmSync(path, { force: true });
    }
    writeFileSync(path, `${own}\n`, { flag: 'wx' });
  } catch (error) {
    throw new UsageError(`cannot take the pid file ${path}: ${readMessage(error)}`);
  }
  const release = (): void => {
    process.off('exit', release);
    if (readPid(path) === own) rmSync(path, { force: true });
  };
  process.on('exit', release);
  return release;
}

function readPid(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8').trim();
  } catch (error) {
    if (readErrorCode(error) === 'ENOENT') return undefined;
    throw error;
  }
}
