import { type Keys, refusal } from '../core/issues.js';
import { builtInTag, isBytes } from '../util/brands.js';
import { isObject, MAX_DEPTH } from '../util/objects.js';

/**
 * Readies the value at a path for a writer that walks a record. It gives a primitive, a valid
 * `Date`, bytes, an array, or an object whose own keys are its data. `toJSON` is honoured, and what
 * would be written as nothing is refused.
 */
export function writableValue(given: unknown, path: Keys): unknown {
  if (typeof given === 'function' || typeof given === 'symbol')
    throw unwritable(`a ${typeof given} is no data`, path);
  if (!isObject(given)) return given;
  if (path.length > MAX_DEPTH)
    throw unwritable(`a cycle, or more than ${MAX_DEPTH} levels`, path.slice(0, 10));
  if (Array.isArray(given) || isBytes(given)) return given;
  const kind = builtInTag(given);
  if (kind === 'Date') {
    const date = new Date(Number(given));
    if (Number.isNaN(date.getTime())) throw unwritable('the date is invalid', path);
    return date;
  }
  if (typeof given.toJSON === 'function') {
    const value: unknown = given.toJSON();
    return isObject(value) && 'toJSON' in value ? value : writableValue(value, path);
  }
  if (kind !== 'Object')
    throw unwritable(`${kind} cannot be written: convert it to plain data`, path);
  if (isLazyList(given)) throw unwritable('a lazy list cannot be written: add toArray()', path);
  return given;
}

/** The result of an operator has items but no keys, so it would pass for an empty object. */
export function isLazyList(value: object): boolean {
  const isIterable = Symbol.iterator in value || Symbol.asyncIterator in value;
  return isIterable && Object.keys(value).length === 0;
}

/** The path is copied, since a writer goes on changing its own. */
export function unwritable(reason: string, path: Keys): Error {
  return refusal(reason, 'FIELD_CONVERSION', [...path]);
}
