import type { Fields } from '../../util/objects.js';
import { assertCallback, callAt, type FieldCallback, keyFrom } from './call-at.js';
import { writerTo } from './collision.js';
import { fieldsOf } from './fields-of.js';
import type { KeyIn } from './types/placed.js';
import type { MapKeysTransformer } from './types/transformers.js';

/**
 * Renames each key by a function of `(key, ctx)`. Two keys that become one are an error.
 *
 * @example
 * ```ts
 * import { mapKeys } from 'mapwright';
 *
 * mapKeys((key) => key.toUpperCase())({ eur: 2 }); // => { EUR: 2 }
 * ```
 */
export function mapKeys<Name extends string, In = unknown, Key = string, Ctx = unknown>(
  fn: (key: KeyIn<In, Key>, ctx: Ctx) => Name,
): MapKeysTransformer<Name, In, Key, Ctx>;
export function mapKeys(fn: unknown): unknown {
  assertCallback(fn, 'mapKeys');
  const nameOf: FieldCallback = (key, ctx, again) => keyFrom(fn(key, ctx, again));
  return (input: unknown, ctx: unknown): Fields => {
    const source = fieldsOf(input, 'mapKeys');
    const out: Fields = {};
    const write = writerTo(out);
    for (const key of Object.keys(source))
      write(key, callAt(nameOf, key, ctx, key) as string, source[key]);
    return out;
  };
}
