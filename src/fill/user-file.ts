// Reads and replaces a user's source file, keeping every byte that it has.

import { constants, readFileSync } from 'node:fs';
import { access, readFile } from 'node:fs/promises';
import { atomicFile } from '../files/atomic-file.js';

const BYTE_ORDER_MARK = '\ufeff';

export interface UserFile {
  readonly path: string;
  /** The byte order mark, if there is one. The compiler's positions do not count it. */
  readonly mark: string;
  readonly text: string;
}

/** Gives nothing for a file that is not UTF-8, whose bytes would not come back from its text. */
export function readUserFile(path: string): UserFile | undefined {
  const bytes = readFileSync(path);
  const whole = bytes.toString('utf8');
  if (!bytes.equals(Buffer.from(whole))) return undefined;
  const mark = whole.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
  return { path, mark, text: whole.slice(mark.length) };
}

/** Refuses a file that is read-only, or that was saved again since it was read. */
export async function replaceUserFile(
  { path, mark, text }: UserFile,
  newText: string,
): Promise<void> {
  await access(path, constants.W_OK);
  const destination = await atomicFile(path, async () => {
    const isUnchanged = (await readFile(path, 'utf8')) === mark + text;
    if (!isUnchanged) throw new Error('it changed while it was being filled');
  });
  try {
    await destination.write(Buffer.from(mark + newText));
    await destination.commit();
  } catch (error) {
    await destination.abort();
    throw error;
  }
}
