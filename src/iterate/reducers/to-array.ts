import type { Reducer } from '../../compose/types/transformer.js';
import { createReducer } from '../create-operator.js';

/**
 * Collects the items into an array.
 *
 * @example
 * ```ts
 * import { pipe, toArray } from 'mapwright/strict';
 *
 * pipe(new Set([1, 2]), toArray()); // => [1, 2]
 * ```
 */
export function toArray<In>(): Reducer<In, In[]>;
export function toArray(): unknown {
  return createReducer<unknown[]>({
    start: () => [],
    step: (all, item) => {
      all.push(item);
      return all;
    },
    listsItems: true,
  });
}
