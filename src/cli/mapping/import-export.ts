import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isObject } from '../../util/objects.js';
import { readErrorCode, readMessage, UsageError } from '../errors.js';
import { isFile, TYPESCRIPT } from './is-file.js';
import { hasLocalCopy } from './running-copy.js';

type Exports = Record<string, unknown>;

/**
 * Imports `FILE#NAME`. Without a name it is the default export, or else the only function that is
 * exported.
 */
export async function importExport(
  using: string,
  builtIn: readonly string[],
): Promise<{ value: unknown; file: string }> {
  const mark = isFile(using) ? -1 : using.lastIndexOf('#');
  const given = mark < 0 ? using : using.slice(0, mark);
  const name = mark < 0 ? undefined : using.slice(mark + 1);
  const file = resolve(given);
  if (!isFile(file)) {
    const others = builtIn.length ? `, and the built-in mappings are ${builtIn.join(', ')}` : '';
    throw new UsageError(`--using: there is no file ${given}${others}`);
  }
  const exports = await importExports(given);
  const names = Object.keys(exports).filter((key) => typeof exports[key] === 'function');
  const chosen = name ?? (names.length === 1 ? (names[0] as string) : 'default');
  if (Object.hasOwn(exports, chosen) && exports[chosen] !== undefined) {
    return { value: exports[chosen], file };
  }
  if (!names.length) throw new UsageError(`${given} exports no converter, pair or sequence`);
  const reason =
    name === undefined
      ? `say which export to use, as in ${given}#${names[0]}`
      : `${given} has no export named ${name}`;
  throw new UsageError(`${reason}: it has ${names.join(', ')}`);
}

/** Imports a module, and gives its exports by name. */
export async function importExports(given: string): Promise<Exports> {
  const loaded = await importModule(resolve(given)).catch((error: unknown) => {
    const [reason] = readMessage(error).split('\nRequire stack');
    throw new UsageError(`cannot load ${given}: ${reason}`, { cause: error });
  });
  // What a CommonJS module exports is its default export.
  const { default: main, 'module.exports': _, ...named } = loaded;
  return isObject(main) ? { ...main, ...named } : { ...named, default: main };
}

async function importModule(file: string): Promise<Exports> {
  if (!TYPESCRIPT.test(file)) {
    try {
      return await import(pathToFileURL(file).href);
    } catch (error) {
      // What is missing may be Mapwright itself, which the loader of TypeScript can supply.
      const code = readErrorCode(error);
      const isMissing = code === 'ERR_MODULE_NOT_FOUND' || code === 'MODULE_NOT_FOUND';
      if (!isMissing || hasLocalCopy(dirname(file))) throw error;
    }
  }
  const { importTypeScript } = await import('./import-typescript.js');
  return (await importTypeScript(file)) as Exports;
}
