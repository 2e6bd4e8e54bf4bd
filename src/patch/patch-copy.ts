import { refusal } from '../core/issues.js';
import { type Fields, getOwn, isPlainObject, MAX_DEPTH, setOwn } from '../util/objects.js';
import { classify, isInstance } from '../util/value-kind.js';
import { complete } from './incomplete.js';
import { coversAll, isNestedPatch, listChanges } from './patch-fields.js';
import { isFieldWhole, unmarkWhole } from './whole.js';

/**
 * Deals with a patch for a nested instance, which cannot be copied. Gives what its key will hold.
 */
export type InstancePatcher = (instance: Fields, patch: Fields, path: string[]) => unknown;

/** Gives a copy of a plain object with a patch applied. */
export function patchCopy(
  target: Fields,
  patch: Fields,
  path: string[],
  patchInstance: InstancePatcher,
): Fields {
  const copy = { ...target };
  for (const [key, change] of listChanges(patch)) {
    if (change === undefined) {
      delete copy[key];
      continue;
    }
    // A getter may make a new instance each time, and the one in the copy is the one that stays.
    const old = getOwn(copy, key) ?? getOwn(target, key);
    const value = isFieldWhole(patch, key)
      ? change
      : patchValue(old, change, [...path, key], patchInstance);
    if (value !== NO_CHANGE) setOwn(copy, key, value);
  }
  return copy;
}

/** What `patchValue` gives for a key that is not to be written. */
export const NO_CHANGE: unique symbol = /* @__PURE__ */ Symbol('no change');

/** Gives what a key holds once a patch has given it `change`. */
export function patchValue(
  old: unknown,
  change: unknown,
  path: string[],
  patchInstance: InstancePatcher,
): unknown {
  if (!isNestedPatch(change, old)) return unmarkWhole(change);
  if (path.length > MAX_DEPTH) {
    const message = `found a cycle, or more than ${MAX_DEPTH} levels`;
    throw refusal(message, 'INVALID_SOURCE', path.slice(0, 10));
  }
  if (isInstance(old)) return patchInstance(old, change, path);
  if (isPlainObject(old)) {
    const replaces = !isPlainObject(change) && coversAll(change, old);
    return replaces ? change : patchCopy(old, change, path, patchInstance);
  }
  if (classify(old) === 'built-in') {
    const message = 'cannot merge a patch into an instance of a built-in class: give a whole value';
    throw refusal(message, 'INVALID_SOURCE', path);
  }
  const created = patchCopy({}, change, path, patchInstance);
  // Removing keys from a parent that is not there must not create it.
  const onlyRemoves = Object.keys(created).length === 0 && Object.keys(change).length > 0;
  return old == null && onlyRemoves ? NO_CHANGE : complete(created, change, path);
}
