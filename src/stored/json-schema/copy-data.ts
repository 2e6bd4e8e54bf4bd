import { refusal } from '../../core/issues.js';
import { type Fields, MAX_DEPTH, setOwn } from '../../util/objects.js';

/** An array, or an object whose content is its keys. A class instance is one; a Date is not. */
export function isContainer(value: unknown): value is Fields {
  if (typeof value !== 'object') return false;
  return Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]';
}

/** An object that is met twice is copied twice, since each place may have defaults of its own. */
export function copyData(value: unknown, depth = 0): unknown {
  if (!isContainer(value)) return value;
  if (depth >= MAX_DEPTH) {
    throw refusal(`refers to itself, or is nested more than ${MAX_DEPTH} levels deep`);
  }
  if (Array.isArray(value)) return value.map((item) => copyData(item, depth + 1));
  const copy: Fields = {};
  for (const key of Object.keys(value)) setOwn(copy, key, copyData(value[key], depth + 1));
  return copy;
}
