import { assertType } from '../../core/issues.js';
import { type Fields, setOwn } from '../../util/objects.js';
import { asCopyableObject } from './as-object.js';
import type { KeysArg } from './types/input.js';
import type { OmitTransformer } from './types/transformers.js';

/**
 * Keeps every key but the named ones.
 *
 * @example
 * ```ts
 * import { omit } from 'mapwright/strict';
 *
 * omit('pin')({ id: 7, pin: '1234' }); // => { id: 7 }
 * ```
 */
export function omit<const Keys extends readonly string[], In = unknown>(
  ...keys: KeysArg<In, Keys>
): OmitTransformer<Keys, In>;
export function omit(...keys: string[]): unknown {
  for (const key of keys) assertType(key, 'string', 'a key of omit');
  const dropped = new Set(keys);
  return (input: unknown): Fields => {
    const source = asCopyableObject(input, 'omit');
    const out: Fields = {};
    for (const key of Object.keys(source)) {
      if (!dropped.has(key)) setOwn(out, key, source[key]);
    }
    return out;
  };
}
