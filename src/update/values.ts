// Reading and copying the values that an update meets: the body, the wire and the stored value.

import type { Keys } from '../core/issues.js';
import { listChanges } from '../patch/patch-fields.js';
import { type Fields, isObject, isPlainObject, readKey, setOwn } from '../util/objects.js';
import { isSameData } from '../util/same-data.js';
import { isInstance } from '../util/value-kind.js';

export function hasFields(value: unknown): value is Fields {
  return isPlainObject(value) || isInstance(value);
}

export function hasKey(object: Fields, key: string | number): boolean {
  return Object.hasOwn(object, key) || readKey(object, key) !== undefined;
}

/** A plain copy of the fields of an object or an instance. */
export function copyFields(value: Fields): Fields {
  return isPlainObject(value) ? { ...value } : Object.fromEntries(listChanges(value));
}

/** Sets a key, or removes it for `undefined`. */
export function writeKey(object: Fields, key: string | number, value: unknown): void {
  if (value === undefined) delete object[key];
  else setOwn(object, key, value);
}

/** Gives a copy that has another value at a path. It makes no parent only to remove a key. */
export function withValueAt(object: unknown, [key, ...rest]: Keys, value: unknown): unknown {
  if (key === undefined) return value;
  const inner = withValueAt(readKey(object, key), rest, value);
  if (!isObject(object) && inner === undefined) return object;
  const copy = Array.isArray(object) ? [...object] : copyFields(isObject(object) ? object : {});
  writeKey(copy as Fields, key, inner);
  return copy;
}

/** Whether two ids, tags or keys are the same. A client may send the number 7 as text. */
export function isSameKey(one: unknown, other: unknown): boolean {
  return isTextOrNumber(one) && isTextOrNumber(other)
    ? `${one}` === `${other}`
    : isSameData(one, other);
}

export function isTextOrNumber(value: unknown): value is string | number | bigint {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint';
}

/** Text that is the same for two paths only if they are. */
export function toPathKey(path: Keys): string {
  return JSON.stringify(path.map(String));
}

/** The path, and each path that it lies under. */
export function listPrefixes(path: Keys): Keys[] {
  return [[], ...path.map((_key, depth) => path.slice(0, depth + 1))];
}
