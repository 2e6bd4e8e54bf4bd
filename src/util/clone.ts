import { isDate, isMap, isSet } from './brands.js';
import { type Fields, isObject, isPlainObject, setOwn } from './objects.js';

/**
 * Copies a default, so that no two results share it. An instance of a class other than `Date`,
 * `Map` and `Set` cannot be copied faithfully, and is given as it is.
 */
export function clone<T>(value: T, copies?: Map<unknown, unknown>): T {
  if (!isObject(value)) return value;
  const known = copies ?? new Map<unknown, unknown>();
  if (known.has(value)) return known.get(value) as T;
  const cloneItem = (item: unknown): unknown => clone(item, known);
  if (isDate(value)) return new Date(value) as T;
  if (isSet(value)) return new Set([...value].map(cloneItem)) as T;
  if (isMap(value)) return new Map([...value].map(([key, item]) => [key, cloneItem(item)])) as T;
  if (!Array.isArray(value) && !isPlainObject(value)) return value;
  const copy = (Array.isArray(value) ? [] : {}) as Fields;
  known.set(value, copy);
  for (const key of Object.keys(value)) setOwn(copy, key, cloneItem(value[key]));
  return copy as T;
}
