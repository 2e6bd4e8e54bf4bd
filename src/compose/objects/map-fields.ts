import { refusal, wrongKind } from '../../core/issues.js';
import type { Fields } from '../../util/objects.js';
import { asCopyableObject } from './as-object.js';
import { createFieldWriter } from './collision.js';
import { asNewKey, assertCallback, callForField, type FieldCallback } from './field-callback.js';
import type { CallbackKey, CallbackValue } from './types/input.js';
import type { MapFieldsTransformer } from './types/transformers.js';

/**
 * Turns each field into zero, one or more fields. The function gets `(value, ctx, key)`, and gives
 * a list of `[key, value]` entries. Two entries with one key are an error.
 *
 * @example
 * ```ts
 * import { mapFields } from 'mapwright/strict';
 *
 * const doubleOrDrop = mapFields((value: number, _ctx, key) => (value ? [[key, value * 2]] : []));
 * doubleOrDrop({ a: 1, b: 0 }); // => { a: 2 }
 * ```
 */
export function mapFields<
  Entry extends readonly [Name, unknown],
  Name extends string,
  In = unknown,
  Value = unknown,
  Ctx = unknown,
>(
  fn: (value: CallbackValue<In, Value>, ctx: Ctx, key: CallbackKey<In>) => readonly Entry[],
): MapFieldsTransformer<Entry, In, Value, Ctx>;
export function mapFields(fn: unknown): unknown {
  assertCallback(fn, 'mapFields');
  const listEntries: FieldCallback = (value, ctx, key) => asEntries(fn(value, ctx, key));
  return (input: unknown, ctx: unknown): Fields => {
    const source = asCopyableObject(input, 'mapFields');
    const out: Fields = {};
    const write = createFieldWriter(out);
    for (const key of Object.keys(source)) {
      const entries = callForField(listEntries, source[key], ctx, key) as [string, unknown][];
      for (const [name, value] of entries) write(key, name, value);
    }
    return out;
  };
}

function asEntries(entries: unknown): unknown {
  if (!Array.isArray(entries)) throw wrongKind('a list of [key, value] entries', entries);
  for (const entry of entries) {
    if (!Array.isArray(entry) || entry.length !== 2) {
      throw refusal('each entry in the list must be a [key, value] pair');
    }
    asNewKey(entry[0]);
  }
  return entries;
}
