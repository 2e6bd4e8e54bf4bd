import type { Reducer } from '../../compose/types/transformer.js';
import { callbackOf } from '../callback-of.js';
import { reducerOf } from '../step-of.js';

/**
 * Splits the items into those that pass the test and the rest.
 *
 * @example
 * ```ts
 * import { partition, pipe } from 'mapwright';
 *
 * pipe([1, 8, 2], partition((item) => item > 5)); // => [[8], [1, 2]]
 * ```
 */
export function partition(test: unknown): Reducer<unknown, unknown>;
export function partition(test: unknown): unknown {
  const fn = callbackOf(test, 'partition');
  return reducerOf<[unknown[], unknown[]]>({
    start: () => [[], []],
    step: (sides, item, ctx, index) => {
      sides[fn(item, ctx, index) ? 0 : 1].push(item);
      return sides;
    },
  });
}
