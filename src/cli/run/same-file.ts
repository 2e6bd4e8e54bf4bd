import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { UsageError } from '../errors.js';
import type { Conversion } from './conversion.js';

/** What is equal for two paths of one file, through links too. A device or a pipe has none. */
export async function identifyFile(path: string): Promise<string | undefined> {
  const found = await stat(path, { bigint: true }).catch(() => undefined);
  return found ? (found.isFile() ? `${found.dev}:${found.ino}` : undefined) : resolve(path);
}

/** Replacing an input loses whatever the mapping leaves out, so it takes `--backup`. */
export async function refuseInput(
  outputs: readonly string[],
  { inputs, settings }: Pick<Conversion, 'inputs' | 'settings'>,
): Promise<void> {
  if (settings.backup) return;
  const read = new Set(
    await Promise.all(inputs.filter((input) => input !== '-').map(identifyFile)),
  );
  for (const output of outputs) {
    const identity = await identifyFile(output);
    if (identity && read.has(identity)) {
      throw new UsageError(`${output} is also an input: add --backup to replace it`);
    }
  }
}
