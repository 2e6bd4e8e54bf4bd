import { assertType } from '../../core/issues.js';
import { type Fields, setOwn } from '../../util/objects.js';
import { asObject } from './as-object.js';
import type { KeysArg } from './types/input.js';
import type { PickTransformer } from './types/transformers.js';

/**
 * Keeps the named keys. It reads the accessors of an instance too, and an absent key stays absent.
 *
 * @example
 * ```ts
 * import { pick } from 'mapwright/strict';
 *
 * pick('id')({ id: 7, pin: '1234' }); // => { id: 7 }
 * ```
 */
export function pick<const Keys extends readonly string[], In = unknown>(
  ...keys: KeysArg<In, Keys>
): PickTransformer<Keys, In>;
export function pick(...keys: string[]): unknown {
  for (const key of keys) assertType(key, 'string', 'a key of pick');
  return (input: unknown): Fields => {
    const source = asObject(input, 'pick');
    const out: Fields = {};
    for (const key of keys) {
      // What every object inherits, such as `constructor`, is no field of this one.
      const isPresent = key in Object.prototype ? Object.hasOwn(source, key) : key in source;
      if (isPresent) setOwn(out, key, source[key]);
    }
    return out;
  };
}
