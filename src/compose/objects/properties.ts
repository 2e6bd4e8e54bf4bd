import { type Fields, setOwn } from '../../core/objects.js';
import { callAt } from './call-at.js';
import { objectOf } from './fields-of.js';
import { membersOf } from './members-of.js';
import type { PropertiesTransformer } from './types/transformers.js';

/**
 * Copies the public data of an instance, fields and accessors alike, to a plain object. Functions and keys that start
 * with `_` are left out.
 *
 * @example
 * ```ts
 * import { properties } from 'mapwright';
 *
 * class Account {
 *   id = 7;
 *   _dirty = false;
 * }
 * properties()(new Account()); // => { id: 7 }
 * ```
 */
export function properties<In = unknown>(): PropertiesTransformer<In>;
export function properties(): unknown {
  return (input: unknown): Fields => {
    const source = objectOf(input, 'properties');
    const out: Fields = {};
    for (const [key, member] of membersOf(source)) {
      if (member.set && !member.get) continue;
      const value = callAt(() => source[key], undefined, undefined, key);
      if (typeof value !== 'function') setOwn(out, key, value);
    }
    return out;
  };
}
