import { isDate, isMap, isSet } from './brands.js';
import { type Fields, isObject, isPlainObject, setOwn } from './objects.js';
import { hasPrivateState, listPrototypes } from './value-kind.js';

/**
 * Copies a default, so that no two results share it. Besides plain objects that works for an array,
 * a `Date`, a `Map` and a `Set`, and their subclasses with no private fields. Any other instance
 * cannot be copied faithfully, and is given as it is.
 */
export function clone<T>(value: T, copies?: Map<unknown, unknown>): T {
  if (!isObject(value)) return value;
  const known = copies ?? new Map<unknown, unknown>();
  if (known.has(value)) return known.get(value) as T;
  const cloneItem = (item: unknown): unknown => clone(item, known);
  const isPlain: boolean = isPlainObject(value);
  const copy = (isPlain ? {} : copyContents(value, cloneItem)) as Fields | undefined;
  if (!copy) return value;
  const isSubclass = !isPlain && listPrototypes(value).length > 1;
  if (isSubclass && hasPrivateState(value)) return value;
  known.set(value, copy);
  for (const key of Object.keys(value)) setOwn(copy, key, cloneItem(value[key]));
  return (isSubclass ? adoptClass(copy, value) : copy) as T;
}

/** Gives a copy the class of its original, and the keys that `Object.keys` does not list. */
function adoptClass(copy: Fields, original: Fields): Fields {
  for (const key of Reflect.ownKeys(original)) {
    const member = Object.getOwnPropertyDescriptor(original, key) as PropertyDescriptor;
    if (!Object.hasOwn(copy, key)) Object.defineProperty(copy, key, member);
  }
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(original));
}

/** Copies what a built-in object holds apart from its keys. */
function copyContents(value: object, cloneItem: (item: unknown) => unknown): object | undefined {
  if (Array.isArray(value)) return [];
  if (isDate(value)) return new Date(value);
  if (isSet(value)) return new Set([...value].map(cloneItem));
  if (isMap(value)) return new Map([...value].map(([key, item]) => [key, cloneItem(item)]));
  return undefined;
}
