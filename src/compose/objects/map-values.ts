import { bindRun, takingRun, toItemRun } from '../../engine/item-run.js';
import { type Fields, setOwn } from '../../util/objects.js';
import { asCopyableObject } from './as-object.js';
import { assertCallback, callForField } from './field-callback.js';
import type { CallbackKey, CallbackValue } from './types/input.js';
import type { MapValuesTransformer } from './types/transformers.js';

/**
 * Converts each value by a function of `(value, ctx, key)`, and keeps the keys.
 *
 * @example
 * ```ts
 * import { mapValues } from 'mapwright/strict';
 *
 * mapValues((cents: number) => cents / 100)({ net: 250, tax: 50 }); // => { net: 2.5, tax: 0.5 }
 * ```
 */
export function mapValues<Out, In = unknown, Value = unknown, Ctx = unknown>(
  fn: (value: CallbackValue<In, Value>, ctx: Ctx, key: CallbackKey<In>) => Out,
): MapValuesTransformer<Out, In, Value, Ctx>;
export function mapValues(fn: unknown): unknown {
  assertCallback(fn, 'mapValues');
  return takingRun((input, ctx, _extra, run): Fields => {
    const convert = bindRun(fn, toItemRun(run));
    const source = asCopyableObject(input, 'mapValues');
    const out: Fields = {};
    for (const key of Object.keys(source)) {
      const value = callForField(convert, source[key], ctx, key);
      setOwn(out, key, value);
    }
    return out;
  });
}
