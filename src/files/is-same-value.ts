import { isDeepStrictEqual, types } from 'node:util';
import { isMap, isSet } from '../util/brands.js';
import { type Fields, isObject, isPlainObject } from '../util/objects.js';
import { listClassTexts, usesPrivateField } from '../util/private-state.js';
import { isSameData } from '../util/same-data.js';
import { hasBehaviour, hasJsonForm } from '../util/value-kind.js';

/**
 * Whether one of two values can be dropped with no loss. Node's comparison knows the built-in
 * kinds, but of any other instance it sees only the keys, and a Temporal date has none.
 */
export function isSameValue(one: unknown, other: unknown): boolean {
  return isDeepStrictEqual(one, other) && (!holdsHiddenState(one) || isSameData(one, other));
}

function holdsHiddenState(root: unknown): boolean {
  const found = new Set([root]);
  for (const value of found) {
    if (!isObject(value) || ArrayBuffer.isView(value)) continue;
    if (hidesState(value)) return true;
    const parts = isMap(value) || isSet(value) ? [...value] : Object.values(value);
    for (const part of parts) found.add(part);
  }
  return false;
}

/** The kinds whose contents Node compares. */
const KNOWN_KINDS: readonly ((value: unknown) => boolean)[] = [
  isPlainObject,
  Array.isArray,
  types.isDate,
  types.isMap,
  types.isSet,
  types.isRegExp,
  types.isNativeError,
  types.isAnyArrayBuffer,
  types.isBoxedPrimitive,
];

function hidesState(value: Fields): boolean {
  if (KNOWN_KINDS.some((isKind) => isKind(value)) || !hasBehaviour(value)) return false;
  const showsNothing = Reflect.ownKeys({ ...value }).length === 0;
  return showsNothing || hasJsonForm(value) || listClassTexts(value).some(usesPrivateField);
}
