import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import type { OptionName, Settings } from '../options.js';

/**
 * The options that change nothing in an output. Any other counts, so that a new one errs towards a
 * full run.
 */
const NEUTRAL: readonly string[] = [
  'in',
  'out',
  'pattern',
  'doneDir',
  'errorDir',
  'delete',
  'incremental',
  'backup',
  'dryRun',
  'pidFile',
  'settle',
  'config',
  'profile',
  'logFormat',
  'verbose',
  'quiet',
] satisfies OptionName[];

export async function digestFile(path: string, signal?: AbortSignal): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(path)) {
    signal?.throwIfAborted();
    hash.update(chunk);
  }
  return hash.digest('hex');
}

/** Stands for all that decides an output, apart from its input. */
export async function digestRecipe(
  settings: Settings,
  mappingFiles: readonly string[],
): Promise<string> {
  const options = Object.entries(settings)
    .filter(([name, value]) => value !== undefined && !NEUTRAL.includes(name))
    .sort(([one], [other]) => (one < other ? -1 : 1));
  const hash = createHash('sha256').update(JSON.stringify(options));
  for (const file of mappingFiles) hash.update(await digestFile(file));
  return hash.digest('hex');
}
