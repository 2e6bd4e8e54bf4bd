import { refusal, wrongKind } from '../../core/issues.js';
import type { Fields } from '../../util/objects.js';
import { assertCallback, callAt, type FieldCallback, keyFrom } from './call-at.js';
import { writerTo } from './collision.js';
import { fieldsOf } from './fields-of.js';
import type { KeyIn, ValueIn } from './types/placed.js';
import type { MapFieldsTransformer } from './types/transformers.js';

/**
 * Turns each field into zero, one or more fields. The function gets `(value, ctx, key)`, and gives a list of
 * `[key, value]` entries. Two entries with one key are an error.
 *
 * @example
 * ```ts
 * import { mapFields } from 'mapwright';
 *
 * mapFields((value: number, _ctx, key) => (value ? [[key, value * 2]] : []))({ a: 1, b: 0 }); // => { a: 2 }
 * ```
 */
export function mapFields<
  Entry extends readonly [Name, unknown],
  Name extends string,
  In = unknown,
  Value = unknown,
  Ctx = unknown,
>(
  fn: (value: ValueIn<In, Value>, ctx: Ctx, key: KeyIn<In>) => readonly Entry[],
): MapFieldsTransformer<Entry, In, Value, Ctx>;
export function mapFields(fn: unknown): unknown {
  assertCallback(fn, 'mapFields');
  const entriesOf: FieldCallback = (value, ctx, key) => checked(fn(value, ctx, key));
  return (input: unknown, ctx: unknown): Fields => {
    const source = fieldsOf(input, 'mapFields');
    const out: Fields = {};
    const write = writerTo(out);
    for (const key of Object.keys(source)) {
      const entries = callAt(entriesOf, source[key], ctx, key) as [string, unknown][];
      for (const [name, value] of entries) write(key, name, value);
    }
    return out;
  };
}

function checked(entries: unknown): unknown {
  if (!Array.isArray(entries)) throw wrongKind('a list of [key, value] entries', entries);
  for (const entry of entries) {
    if (!Array.isArray(entry) || entry.length !== 2)
      throw refusal('each entry in the list must be a [key, value] pair');
    keyFrom(entry[0]);
  }
  return entries;
}
