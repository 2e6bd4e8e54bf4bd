import { listPublicMembers } from '../../util/members.js';
import { type Fields, setOwn } from '../../util/objects.js';
import { asObject } from './as-object.js';
import { callForField } from './field-callback.js';
import type { PropertiesTransformer } from './types/transformers.js';

/**
 * Copies the public data of an instance, fields and accessors alike, to a plain object. Functions
 * and keys that start with `_` are left out. A Sequelize row or a Mongoose document gives its
 * columns.
 *
 * @example
 * ```ts
 * import { properties } from 'mapwright/strict';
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
    const source = asObject(input, 'properties');
    const out: Fields = {};
    for (const [key, member] of listPublicMembers(source)) {
      const isWriteOnly = member.set && !member.get;
      if (isWriteOnly) continue;
      const read = (): unknown => (member.get ? source[key] : member.value);
      const value = callForField(read, undefined, undefined, key);
      if (typeof value !== 'function') setOwn(out, key, value);
    }
    return out;
  };
}
