import { builtInTag } from '../util/brands.js';
import { adoptClass, clone } from '../util/clone.js';
import {
  type Fields,
  getOwn,
  isObject,
  isPlainObject,
  MAX_DEPTH,
  readField,
  setOwn,
} from '../util/objects.js';
import { hasBehaviour } from '../util/value-kind.js';
import { formatKeys, refusal } from './issues.js';
import type { Graph } from './run.js';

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
 * a copy. For a target that the graph has not finished, the fallback is left to wait.
 */
export function withFallback(value: unknown, fallback: unknown, graph?: Graph): unknown {
  if (value === undefined) return clone(fallback);
  if (!isPlainObject(fallback) || !isObject(value)) return value;
  const isPlain: boolean = isPlainObject(value);
  if (!isPlain && builtInTag(value) !== 'Object') return value;
  const waiting = graph?.unfinished.get(value);
  if (waiting) {
    waiting.push(fallback);
    return value;
  }
  let result = value;
  for (const key of Object.keys(fallback)) {
    const old = readField(value, key);
    const filled = withFallback(old, fallback[key], graph);
    if (Object.is(filled, old)) continue;
    if (result === value) result = isPlain ? { ...value } : copyInstance(value, key);
    setOwn(result, key, filled);
  }
  return result;
}

/** The instance may be the source's, so it must not be filled in place. */
function copyInstance(instance: Fields, key: string): Fields {
  // A field that holds an arrow function would go on reading the original.
  const holdsFunction = Object.values(instance).some((value) => typeof value === 'function');
  if (!holdsFunction && !hasBehaviour(instance)) return adoptClass({ ...instance }, instance);
  const message = `a default cannot fill ${formatKeys([key])} in an instance with methods or accessors`;
  throw refusal(`${message}: fill it in a step`, 'OBJECT_CONVERSION');
}
