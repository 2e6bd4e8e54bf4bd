import { type Fields, setOwn } from '../../util/objects.js';
import { asCopyableObject } from './as-object.js';
import { assertCallback, callForField } from './field-callback.js';
import type { CallbackKey } from './types/input.js';
import type { FilterKeysTransformer } from './types/transformers.js';

/**
 * Keeps the fields whose key passes a test of `(key, ctx)`. With a type guard, the type has just
 * those keys.
 *
 * @example
 * ```ts
 * import { filterKeys } from 'mapwright/strict';
 *
 * filterKeys((key) => !key.startsWith('_'))({ id: 7, _rev: 2 }); // => { id: 7 }
 * ```
 */
export function filterKeys<Test, In = unknown, Key = string, Ctx = unknown>(
  test: Test & ((key: CallbackKey<In, Key>, ctx: Ctx) => boolean),
): FilterKeysTransformer<Test, In, Key, Ctx>;
export function filterKeys(test: unknown): unknown {
  assertCallback(test, 'filterKeys');
  return (input: unknown, ctx: unknown): Fields => {
    const source = asCopyableObject(input, 'filterKeys');
    const out: Fields = {};
    for (const key of Object.keys(source)) {
      if (callForField(test, key, ctx, key)) setOwn(out, key, source[key]);
    }
    return out;
  };
}
