import { isBytes, isDate, isMap, isSet } from './brands.js';
import { type Fields, getOwn, isObject, isPlainObject, MAX_DEPTH } from './objects.js';
import { listClassTexts, usesPrivateField } from './private-state.js';
import { classify, hasJsonForm } from './value-kind.js';

/**
 * Whether two values are known to hold the same data. A key that holds `undefined` is the same as
 * none. Where it cannot see all of a value, or meets a cycle, it says no.
 */
export function isSameData(one: unknown, other: unknown, depth = 0): boolean {
  if (one === other || Object.is(one, other)) return true;
  if (!isObject(one) || !isObject(other) || depth > MAX_DEPTH) return false;
  if (isPlainObject(one) && isPlainObject(other)) return haveSameKeys(one, other, depth);
  if (Array.isArray(one) && Array.isArray(other)) return haveSameItems(one, other, depth);
  if (isDate(one) && isDate(other)) return Object.is(one.getTime(), other.getTime());
  if (isBytes(one) && isBytes(other)) return haveSameItems(one, other, depth);
  if (isMap(one) && isMap(other)) return haveSameItems([...one], [...other], depth);
  if (isSet(one) && isSet(other)) return haveSameItems([...one], [...other], depth);
  return areSameInstances(one, other, depth);
}

function haveSameKeys(one: Fields, other: Fields, depth: number): boolean {
  const isSameAt = (key: string): boolean =>
    isSameData(getOwn(one, key), getOwn(other, key), depth + 1);
  const isCompared = (key: string): boolean => Object.hasOwn(one, key) || other[key] === undefined;
  return Object.keys(one).every(isSameAt) && Object.keys(other).every(isCompared);
}

function haveSameItems(one: ArrayLike<unknown>, other: ArrayLike<unknown>, depth: number): boolean {
  if (one.length !== other.length) return false;
  for (let index = 0; index < one.length; index++) {
    if (!isSameData(one[index], other[index], depth + 1)) return false;
  }
  return true;
}

function areSameInstances(one: Fields, other: Fields, depth: number): boolean {
  if (Object.getPrototypeOf(one) !== Object.getPrototypeOf(other)) return false;
  if (!haveSameKeys(one, other, depth)) return false;
  if (hasJsonForm(one)) return isSameData(toJson(one), toJson(other), depth + 1);
  const showsState = classify(one) !== 'built-in' && Object.keys(one).length > 0;
  return showsState && !listClassTexts(one).some(usesPrivateField);
}

function toJson(value: Fields): unknown {
  return (value.toJSON as () => unknown)();
}
