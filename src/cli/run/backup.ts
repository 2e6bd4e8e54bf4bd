import { constants, copyFile, link } from 'node:fs/promises';
import { readErrorCode } from '../errors.js';
import type { Log } from '../log.js';
import type { Settings } from '../options.js';

/**
 * Under `--backup`, gives what keeps a file as `NAME.bak`, or `NAME.2.bak` and so on if that is
 * taken.
 */
export function backupHook(
  settings: Settings,
  log: Log,
): ((path: string) => Promise<void>) | undefined {
  if (!settings.backup) return undefined;
  return async (path) => {
    for (let number = 1; ; number++) {
      const backup = `${path}${number > 1 ? `.${number}` : ''}.bak`;
      try {
        // Neither call replaces a file. A link costs no space, but not every disk has links.
        await link(path, backup).catch(() => copyFile(path, backup, constants.COPYFILE_EXCL));
        return log.info(`kept the old file as ${backup}`, { file: path, backup });
      } catch (error) {
        if (readErrorCode(error) !== 'EEXIST') throw error;
      }
    }
  };
}
