import { type Fields, setOwn } from '../../util/objects.js';
import { asCopyableObject } from './as-object.js';
import { assertCallback, callForField } from './field-callback.js';
import type { CallbackKey, CallbackValue } from './types/input.js';
import type { FilterValuesTransformer } from './types/transformers.js';

/**
 * Keeps the fields that pass a test of `(value, ctx, key)`. A type guard narrows the result.
 *
 * @example
 * ```ts
 * import { filterValues } from 'mapwright/strict';
 *
 * filterValues((value) => value !== null)({ id: 7, note: null }); // => { id: 7 }
 * ```
 */
export function filterValues<Test, In = unknown, Value = unknown, Ctx = unknown>(
  test: Test & ((value: CallbackValue<In, Value>, ctx: Ctx, key: CallbackKey<In>) => boolean),
): FilterValuesTransformer<Test, In, Value, Ctx>;
export function filterValues(test: unknown): unknown {
  assertCallback(test, 'filterValues');
  return (input: unknown, ctx: unknown): Fields => {
    const source = asCopyableObject(input, 'filterValues');
    const out: Fields = {};
    for (const key of Object.keys(source)) {
      const value = source[key];
      if (callForField(test, value, ctx, key)) setOwn(out, key, value);
    }
    return out;
  };
}
