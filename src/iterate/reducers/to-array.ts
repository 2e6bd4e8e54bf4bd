import type { Reducer } from '../../compose/types/transformer.js';
import { reducerOf } from '../step-of.js';

/**
 * Collects the items into an array.
 *
 * @example
 * ```ts
 * import { pipe, toArray } from 'mapwright';
 *
 * pipe(new Set([1, 2]), toArray()); // => [1, 2]
 * ```
 */
export function toArray<In>(): Reducer<In, In[]>;
export function toArray(): unknown {
  return reducerOf<unknown[]>({
    start: () => [],
    step: (all, item) => {
      all.push(item);
      return all;
    },
  });
}
