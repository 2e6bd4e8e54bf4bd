import { statSync } from 'node:fs';
import { readErrorCode } from '../errors.js';

/** What the disk says of a file at one moment. */
export interface Stamp {
  /** Changes when the file is written to, or another takes its name. */
  readonly written: string;
  /**
   * Changes then too, and also with the file's permissions and links. No program can set it back.
   */
  readonly touched: string;
  readonly isEmpty: boolean;
}

/**
 * There is none for what is no file. It does not yield, so that a caller can act on the answer at
 * once.
 */
export function readStamp(path: string): Stamp | undefined {
  try {
    const stats = statSync(path, { bigint: true });
    if (!stats.isFile()) return undefined;
    const written = `${stats.ino} ${stats.size} ${stats.mtimeNs}`;
    return { written, touched: `${written} ${stats.ctimeNs}`, isEmpty: stats.size === 0n };
  } catch (error) {
    if (readErrorCode(error) === 'ENOENT' || readErrorCode(error) === 'ENOTDIR') return undefined;
    throw error;
  }
}

export function isUntouched(path: string, stamp: Stamp): boolean {
  return readStamp(path)?.touched === stamp.touched;
}
