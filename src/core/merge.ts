import { clone } from '../util/clone.js';
import { type Fields, getOwn, isPlainObject, MAX_DEPTH, setOwn } from '../util/objects.js';
import { refusal } from './issues.js';

/**
 * Joins `part` into `target`. Nested objects may belong to the caller's input, so they are copied,
 * never changed.
 */
export function mergeInto(target: Fields, part: Fields, depth = 0): Fields {
  if (depth > MAX_DEPTH) throw refusal('a cycle, or too deep', 'OBJECT_CONVERSION');
  for (const key of Object.keys(part)) {
    const value = part[key];
    if (value !== undefined) setOwn(target, key, mergeValue(target, key, value, depth));
  }
  return target;
}

/**
 * Gives what a key of the target becomes: two plain objects are joined, and any other value
 * replaces.
 */
export function mergeValue(target: Fields, key: string, value: unknown, depth = 0): unknown {
  if (!isPlainObject(value)) return value;
  const old = getOwn(target, key);
  if (old === value || !isPlainObject(old)) return value;
  return mergeInto({ ...old }, value, depth + 1);
}

/**
 * Gives `value` with what it lacks taken from `fallback`: the same object if it lacks nothing, else
 * a copy.
 */
export function withFallback(value: unknown, fallback: unknown): unknown {
  if (value === undefined) return clone(fallback);
  if (!isPlainObject(value) || !isPlainObject(fallback)) return value;
  let result = value;
  for (const key of Object.keys(fallback)) {
    const old = getOwn(value, key);
    const filled = withFallback(old, fallback[key]);
    if (Object.is(filled, old)) continue;
    if (result === value) result = { ...value };
    setOwn(result, key, filled);
  }
  return result;
}
