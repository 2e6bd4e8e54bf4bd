import { lstat, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { readTemporaryOwner, type TemporaryOwner } from '../../files/temporary-path.js';
import type { Invocation } from '../command.js';
import { readErrorCode } from '../errors.js';

/** Another host's process cannot be asked, so its file must have been still for this long. */
const FOREIGN_AGE_MS = 24 * 60 * 60 * 1000;

/** Removes the temporary files that killed runs left in a folder. A failure stops nothing. */
export async function removeLeftovers(
  folder: string,
  { settings, log }: Pick<Invocation, 'settings' | 'log'>,
): Promise<void> {
  if (settings.dryRun) return;
  for (const name of await readdir(folder).catch(() => [])) {
    const owner = readTemporaryOwner(name);
    if (!owner) continue;
    const file = join(folder, name);
    try {
      if (!isAbandoned(owner, (await lstat(file)).ctimeMs)) continue;
      await rm(file, { recursive: true });
      log.info(`removed ${file}, which a killed run left behind`, { file });
    } catch {
      // Its owner or another run got there first, or it is another user's.
    }
  }
}

function isAbandoned({ pid, isOnThisHost }: TemporaryOwner, changedAt: number): boolean {
  if (!isOnThisHost) return Date.now() - changedAt > FOREIGN_AGE_MS;
  // A container gives the same id after each restart.
  return pid === process.pid ? changedAt < performance.timeOrigin : !isAlive(pid);
}

export function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return readErrorCode(error) === 'EPERM';
  }
}
