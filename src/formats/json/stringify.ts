import { writeNumber } from '../../core/decimal-text.js';
import { type JsonPolicy, writeJson } from '../../core/write-json.js';
import { builtInTag } from '../../util/brands.js';
import type { Fields } from '../../util/objects.js';
import { isLazyList } from '../writable-value.js';

/**
 * Writes JSON that holds the value exactly, or refuses it with the path of what JSON cannot hold.
 */
export function stringify(value: unknown, indent?: string): string {
  return isOrdinary(value, 0)
    ? JSON.stringify(value, undefined, indent)
    : writeJson(value, FOR_OUTPUT, indent);
}

/**
 * Deeper values are left to the walk that knows its ancestors, so a cycle is never followed far.
 */
const ORDINARY_DEPTH = 32;

/** Whether `JSON.stringify` would write all of the value, and change none of it. */
function isOrdinary(value: unknown, depth: number): boolean {
  if (typeof value === 'number')
    return value === 0 ? 1 / value > 0 : Math.abs(value) <= Number.MAX_SAFE_INTEGER;
  if (typeof value !== 'object') return typeof value === 'string' || typeof value === 'boolean';
  if (value === null) return true;
  if (depth === ORDINARY_DEPTH) return false;
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++)
      if (!isOrdinary(value[index], depth + 1)) return false;
    return true;
  }
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype !== Object.prototype)
    return prototype === Date.prototype && !Number.isNaN((value as Date).getTime());
  let hasKeys = false;
  for (const key in value) {
    hasKeys = true;
    const member = (value as Fields)[key];
    if (typeof member !== 'string' && member !== undefined && !isOrdinary(member, depth + 1))
      return false;
  }
  return hasKeys || !isLazyList(value);
}

/**
 * A file or a reply takes what users expect of JSON: a `Date`, a bigint, and no `undefined` member.
 */
const FOR_OUTPUT: JsonPolicy = {
  omitsUndefined: true,
  deepPathLength: 10,
  writeNumber(value, refuse) {
    if (typeof value === 'bigint') return `${value}`;
    if (!Number.isFinite(value)) return refuse('NaN or an infinity');
    // Padded with zeros, a number past the safe integers would pass for an exact integer.
    return Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : writeNumber(value);
  },
  writeInstance(value, refuse, write) {
    const kind = builtInTag(value);
    if (kind === 'Date' && Number.isNaN(Number(value))) return refuse('an invalid Date');
    if (typeof value.toJSON === 'function') return write(value.toJSON());
    if (kind !== 'Object') return refuse(`an object of type ${kind}: convert it first`);
    return isLazyList(value) ? refuse('a lazy list: add toArray()') : undefined;
  },
};
