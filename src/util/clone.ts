import { isDate, isMap, isSet } from './brands.js';
import { type Fields, isObject, isPlainObject, setOwn } from './objects.js';
import { listClassTexts, usesPrivateField } from './private-state.js';
import { listPrototypes } from './value-kind.js';

type Constructor = new () => unknown;

/**
 * Copies a value deeply, so that nothing is shared. Besides plain objects that works for an array,
 * a `Date`, a `Map` and a `Set`, and most of their subclasses. Any other instance cannot be copied
 * faithfully, and is given as it is.
 */
export function clone<T>(value: T, copies?: Map<unknown, unknown>): T {
  if (!isObject(value)) return value;
  const known = copies ?? new Map<unknown, unknown>();
  if (known.has(value)) return known.get(value) as T;
  const Base = findCopyableClass(value);
  if (!Base) return value;
  const isSubclass = Base !== Object && listPrototypes(value).length > 1;
  const Class = isSubclass ? chooseConstructor(value, Base) : Base;
  if (!Class) return value;

  const copy = new Class() as Fields;
  known.set(value, copy);
  copyContents(copy, value, Base, known);
  for (const key of Object.keys(value)) setOwn(copy, key, clone(value[key], known));
  return (isSubclass ? adoptClass(copy, value) : copy) as T;
}

/** Copies what a built-in object holds apart from its keys. */
function copyContents(
  copy: object,
  original: object,
  Base: Constructor,
  known: Map<unknown, unknown>,
): void {
  if (Base === Date) {
    (copy as Date).setTime(Date.prototype.getTime.call(original));
  } else if (Base === Set) {
    for (const item of original as Set<unknown>) (copy as Set<unknown>).add(clone(item, known));
  } else if (Base === Map) {
    const entries = copy as Map<unknown, unknown>;
    for (const [key, item] of original as Map<unknown, unknown>) {
      entries.set(key, clone(item, known));
    }
  }
}

function findCopyableClass(value: unknown): Constructor | undefined {
  if (isPlainObject(value)) return Object;
  if (Array.isArray(value)) return Array;
  if (isDate(value)) return Date;
  if (isSet(value)) return Set;
  return isMap(value) ? Map : undefined;
}

/**
 * Only its own class can give an instance private fields. But if that class has a constructor, they
 * may come from arguments, which nobody knows any more.
 */
function chooseConstructor(instance: Fields, Base: Constructor): Constructor | undefined {
  const texts = listClassTexts(instance);
  if (!texts.some(usesPrivateField)) return Base;
  const hasConstructor = texts.some((text) => /\bconstructor\s*\(/.test(text));
  return hasConstructor ? undefined : (instance.constructor as Constructor);
}

/** Gives a copy the class of its original, and the keys that `Object.keys` does not list. */
export function adoptClass(copy: Fields, original: Fields): Fields {
  for (const key of Reflect.ownKeys(original)) {
    const member = Object.getOwnPropertyDescriptor(original, key) as PropertyDescriptor;
    if (!Object.hasOwn(copy, key)) Object.defineProperty(copy, key, member);
  }
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(original));
}
