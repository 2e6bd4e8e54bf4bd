import { readFile } from 'node:fs/promises';
import { isConverterError } from '../../core/error.js';
import { readFacts } from '../../core/issue-facts.js';
import { parseText } from '../../files/parse-text.js';
import { loadStored } from '../../stored/load-stored.js';
import type { StoredFunctions } from '../../stored/options.js';
import { isObject } from '../../util/objects.js';
import { readMessage, UsageError } from '../errors.js';
import type { Settings } from '../options.js';
import { importExports } from './import-export.js';
import { isFile } from './is-file.js';

/**
 * Reads a stored mapping and hands it to `use`. An error in it is a wrong call, and its message
 * names the file.
 */
export async function withStoredFile<T>(file: string, use: (mapping: unknown) => T): Promise<T> {
  if (!isFile(file)) throw new UsageError(`there is no file ${file}`);
  try {
    return use(parseText(await readFile(file, 'utf8'), 'jsonc'));
  } catch (error) {
    const lacksFunctions =
      isConverterError(error) && readFacts(error.issues[0])?.code === 'noFunction';
    const hint = lacksFunctions ? ' (--functions names a module that exports the table)' : '';
    throw new UsageError(`${file}: ${readMessage(error)}${hint}`, { cause: error });
  }
}

/** The table that the module named by `--functions` exports. */
export async function loadFunctions({
  functions: file,
}: Settings): Promise<StoredFunctions | undefined> {
  if (file === undefined) return undefined;
  if (!isFile(file)) throw new UsageError(`--functions: there is no file ${file}`);
  const { functions } = await importExports(file);
  if (!isObject(functions)) {
    throw new UsageError(`--functions: ${file} exports no object named functions`);
  }
  return functions as StoredFunctions;
}

export async function loadStoredFile(file: string, settings: Settings): Promise<unknown> {
  const { keepNulls, mergeUnmapped } = settings;
  const functions = await loadFunctions(settings);
  return withStoredFile(file, (mapping) =>
    loadStored(mapping, { functions, keepNulls, mergeUnmapped }),
  );
}
