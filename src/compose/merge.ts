import { refusal, wrongKind } from '../core/issues.js';
import { isMany } from '../core/many.js';
import { type Fields, isObject, isThenable, setOwn } from '../core/objects.js';
import type { OwnStep, Run } from '../core/shape.js';
import { assertParts, callPart, composed } from './parts.js';
import type { Merge } from './types/merge.js';

/**
 * Makes a transformer that gives each part the same input, and joins the objects that they make. Of two equal keys,
 * the later wins. Promises are awaited in order.
 *
 * @example
 * ```ts
 * import { merge } from 'mapwright';
 *
 * const describe = merge((word: string) => ({ word }), (word) => ({ length: word.length }));
 * describe('abc'); // => { word: 'abc', length: 3 }
 * ```
 */
export const merge = ((...parts: unknown[]): unknown => {
  assertParts(parts, 'merge');
  return composed('merge', parts, (input, ctx, run) => gather(parts, 0, {}, input, ctx, run));
}) as Merge;

function gather(
  parts: readonly OwnStep[],
  start: number,
  whole: Fields,
  input: unknown,
  ctx: unknown,
  run?: Run,
): unknown {
  for (let at = start; at < parts.length; at++) {
    const part = callPart(parts[at] as OwnStep, input, ctx, run);
    if (isThenable(part)) {
      return Promise.resolve(part).then((settled) => gather(parts, at + 1, join(whole, settled, at), input, ctx, run));
    }
    join(whole, part, at);
  }
  return whole;
}

function join(whole: Fields, part: unknown, at: number): Fields {
  if (isMany(part)) {
    throw refusal(
      `part ${at + 1} of merge adds objects, which would be lost: wrap its result in getPrimary`,
      'OBJECT_CONVERSION',
    );
  }
  // The contents of an array, a Map or another iterable are not its keys.
  if (!isObject(part) || Symbol.iterator in part) {
    throw wrongKind(`an object of fields from part ${at + 1} of merge`, part, 'OBJECT_CONVERSION');
  }
  for (const key of Object.keys(part)) setOwn(whole, key, part[key]);
  return whole;
}
