import type { Reducer } from '../../compose/types/transformer.js';
import { createReducer } from '../create-operator.js';

/**
 * Counts the items.
 *
 * @example
 * ```ts
 * import { count, pipe } from 'mapwright/strict';
 *
 * pipe(['a', 'b'], count()); // => 2
 * ```
 */
export function count<In>(): Reducer<In, number>;
export function count(): unknown {
  return createReducer<number>({ start: () => 0, step: (total) => total + 1 });
}
