// What the operations after `build` do to the target. Generated code calls these too.

import { wrongKind } from '../core/issues.js';
import { mergeInto, withFallback } from '../core/merge.js';
import type { Plan } from '../core/plan.js';
import type { Graph } from '../core/run.js';
import { type Fields, getOwn, isObject, readField, setOwn } from '../util/objects.js';

/** Joins the result of an `obj` rule to the target. */
export function mergePart(to: Fields, result: unknown, { mergeStrategy }: Plan): void {
  if (result == null) return;
  let part = asObject(result);
  if (mergeStrategy) {
    // The target stays one object: a cycle may point at it, and the strategy may give the input.
    part = { ...asObject(mergeStrategy(to, part)) };
    for (const key of Object.keys(to)) delete to[key];
  }
  mergeInto(to, part);
}

/**
 * Copies the result of an `obj` rule without some keys. The compiler sees only its declared keys,
 * and a request may hold more.
 */
export function withoutKeys(result: Fields, keys: readonly unknown[]): Fields {
  const part: Fields = {};
  for (const key of Object.keys(asObject(result))) {
    if (!keys.includes(key)) setOwn(part, key, result[key]);
  }
  return part;
}

/** Sets a key of `to` if what the rules gave, in `draft`, lacks something. The two may be one. */
export function fillDefault(
  to: Fields,
  draft: Fields,
  key: string,
  fallback: unknown,
  graph?: Graph,
): void {
  const value = getOwn(draft, key);
  const filled = withFallback(value, fallback, graph);
  if (!Object.is(filled, value)) setOwn(to, key, filled);
}

/** What a check of `requiredFields` throws. The interpreter catches it, and writes the issues. */
export class MissingFields {
  constructor(readonly keys: readonly string[]) {}
}

export function assertPresent(to: Fields, keys: readonly string[]): void {
  const missing = keys.filter((key) => readField(to, key) == null);
  if (missing.length > 0) throw new MissingFields(missing);
}

/** Gives the objects that have been added so far, followed by the result of an `add` rule. */
export function appendAdded(added: unknown[] | undefined, result: unknown): unknown[] {
  if (!Array.isArray(result)) throw wrongKind('an array', result, 'POST_HOOK');
  return added ? [...added, ...result] : result;
}

export function asObject(value: unknown): Fields {
  if (isObject(value) && !Array.isArray(value)) return value;
  throw wrongKind('an object', value, 'OBJECT_CONVERSION');
}
