import { type Fields, setOwn } from '../../util/objects.js';
import { assertCallback, callAt } from './call-at.js';
import { fieldsOf } from './fields-of.js';
import type { KeyIn, ValueIn } from './types/placed.js';
import type { MapValuesTransformer } from './types/transformers.js';

/**
 * Converts each value by a function of `(value, ctx, key)`, and keeps the keys.
 *
 * @example
 * ```ts
 * import { mapValues } from 'mapwright';
 *
 * mapValues((cents: number) => cents / 100)({ net: 250, tax: 50 }); // => { net: 2.5, tax: 0.5 }
 * ```
 */
export function mapValues<Out, In = unknown, Value = unknown, Ctx = unknown>(
  fn: (value: ValueIn<In, Value>, ctx: Ctx, key: KeyIn<In>) => Out,
): MapValuesTransformer<Out, In, Value, Ctx>;
export function mapValues(fn: unknown): unknown {
  assertCallback(fn, 'mapValues');
  return (input: unknown, ctx: unknown): Fields => {
    const source = fieldsOf(input, 'mapValues');
    const out: Fields = {};
    for (const key of Object.keys(source)) setOwn(out, key, callAt(fn, source[key], ctx, key));
    return out;
  };
}
