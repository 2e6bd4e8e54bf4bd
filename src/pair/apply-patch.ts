import { refusal, wrongKind } from '../core/issues.js';
import { type Fields, getOwn, isObject, isPlainObject, MAX_DEPTH, setOwn } from '../core/objects.js';
import type { Patch } from './types/patch.js';
import { isWhole } from './whole.js';

/**
 * Gives a copy of the target with a patch applied. Nested objects are merged, arrays and all other values replace,
 * and a key whose value is `undefined` is removed.
 *
 * @example
 * ```ts
 * import { applyPatch } from 'mapwright';
 *
 * applyPatch({ city: 'Oslo', zip: '0150' }, { zip: '0151' }); // => { city: 'Oslo', zip: '0151' }
 * ```
 */
export function applyPatch<T extends object>(target: T, patch: NoInfer<Patch<T>>): T;
export function applyPatch(target: unknown, patch: unknown): unknown {
  // A copy of an instance would have neither its methods nor its private fields.
  if (!isPlainObject(target)) throw wrongKind('a plain object to patch', target, 'INVALID_SOURCE');
  if (!isPlainObject(patch)) throw wrongKind('a plain object as the patch', patch, 'INVALID_SOURCE');
  return patched(target, patch, []);
}

function patched(target: Fields, patch: Fields, path: string[]): Fields {
  if (path.length > MAX_DEPTH) {
    throw refusal(`found a cycle, or more than ${MAX_DEPTH} levels`, 'INVALID_SOURCE', path.slice(0, 10));
  }
  const copy = { ...target };
  for (const key of Object.keys(patch)) {
    const value = patch[key];
    const old = getOwn(target, key);
    if (value === undefined) delete copy[key];
    else if (!isPlainObject(value) || isWhole(value)) setOwn(copy, key, value);
    else if (isObject(old) && !isPlainObject(old) && !Array.isArray(old)) {
      throw refusal('cannot merge a patch into an instance of a class', 'INVALID_SOURCE', [...path, key]);
    } else {
      const inner = patched(isPlainObject(old) ? old : {}, value, [...path, key]);
      // Removing keys from a parent that is not there must not create it.
      if (old != null || Object.keys(inner).length || !Object.keys(value).length) setOwn(copy, key, inner);
    }
  }
  return copy;
}
