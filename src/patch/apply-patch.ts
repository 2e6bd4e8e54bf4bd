import { refusal, wrongKind } from '../core/issues.js';
import { type Fields, isPlainObject } from '../util/objects.js';
import { isInstance } from '../util/value-kind.js';
import { patchCopy } from './patch-copy.js';
import { assertPatch, coversAll } from './patch-fields.js';
import type { Patch } from './types/patch.js';

/**
 * Gives a copy of the target with a patch applied. Nested objects are merged, arrays and all other
 * values replace, and a key whose value is `undefined` is removed.
 *
 * @example
 * ```ts
 * import { applyPatch } from 'mapwright/strict';
 *
 * applyPatch({ city: 'Oslo', zip: '0150' }, { zip: '0151' }); // => { city: 'Oslo', zip: '0151' }
 * ```
 */
export function applyPatch<T extends object>(target: T, patch: NoInfer<Patch<T>>): T;
export function applyPatch(target: unknown, patch: unknown): unknown {
  if (isInstance(target)) throw cannotCopy([]);
  if (!isPlainObject(target)) throw wrongKind('a plain object to patch', target, 'INVALID_SOURCE');
  assertPatch(patch);
  return patchCopy(target, patch, [], replaceInstance);
}

function replaceInstance(instance: Fields, patch: Fields, path: string[]): Fields {
  if (!isPlainObject(patch) && coversAll(patch, instance)) return patch;
  throw cannotCopy(path);
}

/** A copy of an instance would have neither its methods nor its private fields. */
function cannotCopy(path: string[]): Error {
  const message = 'cannot merge a patch into an instance of a class: use assignPatch';
  return refusal(message, 'INVALID_SOURCE', path);
}
