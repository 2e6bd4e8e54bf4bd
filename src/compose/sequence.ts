import { isPair, joinDirections } from '../converter/directions.js';
import type { OwnStep } from '../core/shape.js';
import { fuse } from '../engine/loop/fuse.js';
import { assertParts, createComposite, flattenParts, runParts } from './parts.js';
import type { Sequence } from './types/sequence.js';

/**
 * Makes a transformer that feeds each result to the next part. Adjacent operators run as one loop,
 * a part's promise is awaited, and a sequence of pairs is a pair.
 *
 * @example
 * ```ts
 * import { filter, map, sequence, toArray } from 'mapwright/strict';
 *
 * const doubled = sequence(
 *   filter((item: number) => item > 1),
 *   map((item) => item * 2),
 *   toArray(),
 * );
 * doubled([1, 2, 3]); // => [4, 6]
 * ```
 */
export const sequence = ((...parts: unknown[]): unknown => {
  assertParts(parts, 'sequence');
  if (!parts.every(isPair)) return createSequence(parts as OwnStep[]);
  const forwardParts = parts.map((pair) => pair.forward);
  const reverseParts = parts.map((pair) => pair.reverse).reverse();
  return joinDirections(createSequence(forwardParts), createSequence(reverseParts));
}) as Sequence;

export function createSequence(parts: readonly OwnStep[]): OwnStep {
  const fused = fuse(flattenParts(parts));
  return createComposite('sequence', parts, (input, ctx, run) =>
    runParts(fused, 0, input, ctx, run),
  );
}
