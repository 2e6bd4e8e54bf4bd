import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isObject } from '../../util/objects.js';
import { readMessage, UsageError } from '../errors.js';

type Exports = Record<string, unknown>;

export const isFile = (path: string): boolean => {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
};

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
    throw new UsageError(
      `cannot load ${given}: ${readMessage(error).split('\nRequire stack')[0]}`,
      {
        cause: error,
      },
    );
  });
  // What a CommonJS module exports is its default export.
  const { default: main, 'module.exports': _, ...named } = loaded;
  return isObject(main) ? { ...main, ...named } : { ...named, default: main };
}

async function importModule(file: string): Promise<Exports> {
  if (!/\.[cm]?tsx?$/.test(file)) return import(pathToFileURL(file).href);
  const { createJiti } = await import('jiti');
  // With no cache, loading a mapping leaves nothing on disk, and trusts nothing in a shared
  // temporary folder.
  return createJiti(file, { fsCache: false, interopDefault: true }).import<Exports>(file);
}
