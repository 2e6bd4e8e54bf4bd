import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { atomicFile } from '../../files/atomic-file.js';
import { isPlainObject } from '../../util/objects.js';
import type { Invocation } from '../command.js';
import { readErrorCode, readMessage } from '../errors.js';
import { nameKey } from './output-name.js';

/** How one output was made. The digests are empty unless the run is incremental. */
export interface Entry {
  readonly input: string;
  readonly output: string;
  readonly inputDigest: string;
  readonly outputDigest: string;
  readonly recipeDigest: string;
  readonly rejected: number;
  /** Why `--delete` must leave the input. An entry of an earlier release does not say. */
  readonly reasonsToKeep?: readonly string[];
}

/** What is known of the outputs. Only `--incremental` carries it from one run to the next. */
export interface State {
  get(outputName: string): Entry | undefined;
  set(entry: Entry): Promise<void>;
  /** A state that lags only causes work to be done again, so a failure to save is a warning. */
  save(): Promise<void>;
}

const VERSION = 1;
const SAVE_EVERY_MS = 2000;
const TEXTS = ['input', 'output', 'inputDigest', 'outputDigest', 'recipeDigest'] as const;

export async function openState(
  out: string,
  { settings, log }: Pick<Invocation, 'settings' | 'log'>,
): Promise<State> {
  const path = join(out, '.mapwright-state.json');
  const stored = settings.incremental ? await readEntries(path) : [];
  if (!stored) {
    log.warn(`${path} is damaged or of another version, so every input is converted`, {
      file: path,
    });
  }
  const entries = new Map(stored?.map((entry) => [nameKey(entry.output), entry]));
  let isSaved = stored !== undefined;
  let savedAt = performance.now();
  let pruneAt = 0;

  /** Forgets the outputs that were taken away, each time that the entries have doubled. */
  const prune = (): void => {
    if (entries.size < pruneAt) return;
    for (const [key, { output }] of entries) {
      if (!existsSync(join(out, output))) entries.delete(key);
    }
    pruneAt = 2 * entries.size;
  };

  const save = async (): Promise<void> => {
    if (isSaved || !settings.incremental || settings.dryRun) return;
    isSaved = true;
    await writeEntries(path, [...entries.values()]).catch((error) =>
      log.warn(`cannot save ${path}: ${readMessage(error)}`, { file: path }),
    );
    savedAt = performance.now();
  };

  return {
    get: (outputName) => entries.get(nameKey(outputName)),
    async set(entry) {
      prune();
      entries.set(nameKey(entry.output), entry);
      isSaved = false;
      if (performance.now() - savedAt > SAVE_EVERY_MS) await save();
    },
    save,
  };
}

/** Undefined for a file that is there and cannot be used. */
async function readEntries(path: string): Promise<Entry[] | undefined> {
  try {
    const { version, entries } = JSON.parse(await readFile(path, 'utf8'));
    return version === VERSION && Array.isArray(entries) && entries.every(isEntry)
      ? entries
      : undefined;
  } catch (error) {
    return readErrorCode(error) === 'ENOENT' ? [] : undefined;
  }
}

function isEntry(value: unknown): value is Entry {
  return (
    isPlainObject(value) &&
    TEXTS.every((key) => typeof value[key] === 'string') &&
    Number.isInteger(value.rejected) &&
    (value.reasonsToKeep === undefined || Array.isArray(value.reasonsToKeep))
  );
}

async function writeEntries(path: string, entries: Entry[]): Promise<void> {
  const file = await atomicFile(path);
  try {
    await file.write(Buffer.from(`${JSON.stringify({ version: VERSION, entries })}\n`));
    await file.commit();
  } catch (error) {
    await file.abort();
    throw error;
  }
}
