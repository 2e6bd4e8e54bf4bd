import { type Fields, setOwn } from '../../util/objects.js';
import { assertCallback, callAt } from './call-at.js';
import { fieldsOf } from './fields-of.js';
import type { KeyIn, ValueIn } from './types/placed.js';
import type { FilterValuesTransformer } from './types/transformers.js';

/**
 * Keeps the fields that pass a test of `(value, ctx, key)`. A type guard narrows the result.
 *
 * @example
 * ```ts
 * import { filterValues } from 'mapwright';
 *
 * filterValues((value) => value !== null)({ id: 7, note: null }); // => { id: 7 }
 * ```
 */
export function filterValues<Test, In = unknown, Value = unknown, Ctx = unknown>(
  test: Test & ((value: ValueIn<In, Value>, ctx: Ctx, key: KeyIn<In>) => boolean),
): FilterValuesTransformer<Test, In, Value, Ctx>;
export function filterValues(test: unknown): unknown {
  assertCallback(test, 'filterValues');
  return (input: unknown, ctx: unknown): Fields => {
    const source = fieldsOf(input, 'filterValues');
    const out: Fields = {};
    for (const key of Object.keys(source)) {
      const value = source[key];
      if (callAt(test, value, ctx, key)) setOwn(out, key, value);
    }
    return out;
  };
}
