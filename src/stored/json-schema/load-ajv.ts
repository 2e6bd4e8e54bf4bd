import type { Ajv, Options } from 'ajv';
import { definitionError, refusal } from '../../core/issues.js';
import type { Draft } from './to-draft.js';

const MODULES: Record<Draft, string> = {
  'draft-06': 'ajv',
  'draft-07': 'ajv',
  'draft-2019-09': 'ajv/dist/2019.js',
  'draft-2020-12': 'ajv/dist/2020.js',
};

/**
 * Loads an optional peer, or gives `undefined` if it is not installed. With no import, the entry
 * loads anywhere.
 */
function loadPeer<Exports>(name: string): Exports | undefined {
  const modules = globalThis.process?.getBuiltinModule?.('node:module');
  if (!modules) {
    throw definitionError('jsonSchema needs Node 20.16 or later, Bun or Deno, to load Ajv');
  }
  try {
    return modules.createRequire(import.meta.url)(name);
  } catch (error) {
    if ((error as { code?: unknown }).code === 'MODULE_NOT_FOUND') return undefined;
    throw refusal(`cannot load ${name}`, 'INVALID_FIELD', [], error);
  }
}

/** Makes an Ajv for one schema, so that two schemas with one `$id` cannot meet. */
export function loadAjv(draft: Draft): Ajv {
  const loaded = loadPeer<{ default?: new (options: Options) => Ajv }>(MODULES[draft]);
  if (!loaded?.default) {
    throw definitionError(
      'jsonSchema needs version 8 of the package ajv: run npm install ajv ajv-formats',
    );
  }
  const addFormats = loadPeer<(ajv: Ajv) => void>('ajv-formats');
  // Ajv only warns of a format that it does not know. Without the package it knows none, and would
  // check none.
  const warn = (message: unknown): void => {
    if (!addFormats && `${message}`.startsWith('unknown format')) {
      throw new Error('"format" needs the package ajv-formats: run npm install ajv-formats');
    }
  };
  const ajv = new loaded.default({
    allErrors: true,
    useDefaults: true,
    ownProperties: true,
    strict: false,
    strictNumbers: true,
    logger: { log() {}, warn, error() {} },
  });
  if (draft === 'draft-06') {
    ajv.addMetaSchema(loadPeer<object>('ajv/dist/refs/json-schema-draft-06.json') ?? {});
  }
  addFormats?.(ajv);
  return ajv;
}
