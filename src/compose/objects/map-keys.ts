import type { Fields } from '../../util/objects.js';
import { asCopyableObject } from './as-object.js';
import { createFieldWriter } from './collision.js';
import { asNewKey, assertCallback, callForField, type FieldCallback } from './field-callback.js';
import type { CallbackKey } from './types/input.js';
import type { MapKeysTransformer } from './types/transformers.js';

/**
 * Renames each key by a function of `(key, ctx)`. Two keys that become one are an error.
 *
 * @example
 * ```ts
 * import { mapKeys } from 'mapwright/strict';
 *
 * mapKeys((key) => key.toUpperCase())({ eur: 2 }); // => { EUR: 2 }
 * ```
 */
export function mapKeys<Name extends string, In = unknown, Key = string, Ctx = unknown>(
  fn: (key: CallbackKey<In, Key>, ctx: Ctx) => Name,
): MapKeysTransformer<Name, In, Key, Ctx>;
export function mapKeys(fn: unknown): unknown {
  assertCallback(fn, 'mapKeys');
  const renameKey: FieldCallback = (key, ctx, sameKey) => asNewKey(fn(key, ctx, sameKey));
  return (input: unknown, ctx: unknown): Fields => {
    const source = asCopyableObject(input, 'mapKeys');
    const out: Fields = {};
    const write = createFieldWriter(out);
    for (const key of Object.keys(source)) {
      const name = callForField(renameKey, key, ctx, key) as string;
      write(key, name, source[key]);
    }
    return out;
  };
}
