import type { _, Ajv, Options } from 'ajv';
import { assertType, definitionError, refusal } from '../../core/issues.js';
import { type LoadedAjv, redefineKeyword } from './redefine-keyword.js';
import type { Draft } from './to-draft.js';

/** Both peers are CommonJS, so TypeScript may take a default import for the whole module. */
type DefaultImport<Value> = Value | { readonly default: Value };

/** A bundle cannot load the peers as it runs, so it imports them and passes them in. */
export interface JsonSchemaOptions {
  /** The class for the schema's draft: from `ajv/dist/2020.js`, `ajv/dist/2019.js` or `ajv`. */
  readonly Ajv?: DefaultImport<new (options: never) => object> | undefined;
  /** The default export of `ajv-formats`. With `Ajv`, a schema that has a `format` needs it. */
  readonly addFormats?: DefaultImport<(ajv: never) => unknown> | undefined;
}

type AjvClass = (new (options: Options) => Ajv) & { readonly _?: typeof _ };

export const AJV_MODULES: Record<Draft, string> = {
  'draft-06': 'ajv',
  'draft-07': 'ajv',
  'draft-2019-09': 'ajv/dist/2019.js',
  'draft-2020-12': 'ajv/dist/2020.js',
};

const NO_AJV =
  'jsonSchema needs version 8 of the package ajv: run npm install ajv@8 ajv-formats@3. ' +
  'In a bundle, or to keep another version as ajv, pass its class as the option Ajv';
const NO_FORMATS =
  '"format" needs the package ajv-formats: run npm install ajv-formats@3. ' +
  'Beside the option Ajv, pass it as addFormats';

/** Makes an Ajv for one schema, so that two schemas with one `$id` cannot meet. */
export function loadAjv(draft: Draft, options: JsonSchemaOptions): LoadedAjv {
  const isGiven = options.Ajv !== undefined;
  const AjvClass = unwrapDefault(isGiven ? options.Ajv : loadPeer(AJV_MODULES[draft])) as AjvClass;
  if (typeof AjvClass !== 'function' || !AjvClass._) {
    throw definitionError(isGiven ? 'the option Ajv must be a class of Ajv 8' : NO_AJV);
  }
  const ajv = new AjvClass({
    allErrors: true,
    ownProperties: true,
    strict: false,
    strictNumbers: true,
    logger: false,
  });
  if (draft === 'draft-06' && !isGiven) {
    ajv.addMetaSchema(loadPeer('ajv/dist/refs/json-schema-draft-06.json') ?? {});
  }
  const addFormats = options.addFormats ?? (isGiven ? undefined : loadPeer('ajv-formats'));
  useFormats(ajv, unwrapDefault(addFormats));
  return { ajv, code: AjvClass._ };
}

function useFormats(ajv: Ajv, addFormats: unknown): void {
  if (addFormats !== undefined) {
    assertType(addFormats, 'function', 'the option addFormats');
    (addFormats as (ajv: Ajv) => void)(ajv);
    return;
  }
  // Ajv ignores a format that it does not know, and without the package it knows none.
  redefineKeyword(ajv, 'format', ({ it }) => {
    // This is off while Ajv compiles a meta-schema.
    if (it.opts.validateFormats) throw new Error(NO_FORMATS);
  });
}

function unwrapDefault(imported: unknown): unknown {
  if (typeof imported === 'function') return imported;
  return (imported as { default?: unknown } | undefined)?.default ?? imported;
}

/** Gives `undefined` if the peer is not installed. With no import, the entry loads anywhere. */
function loadPeer(name: string): object | undefined {
  const modules = globalThis.process?.getBuiltinModule?.('node:module');
  if (!modules) {
    throw definitionError(
      'jsonSchema needs Node 20.16 or later, Bun or Deno to load Ajv, or else the option Ajv',
    );
  }
  try {
    return modules.createRequire(import.meta.url)(name);
  } catch (error) {
    if ((error as { code?: unknown }).code === 'MODULE_NOT_FOUND') return undefined;
    const advice = 'in a bundle, pass the options Ajv and addFormats';
    throw refusal(`cannot load ${name}; ${advice}`, 'INVALID_FIELD', [], error);
  }
}
