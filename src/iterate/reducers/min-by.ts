import type { Reducer } from '../../compose/types/transformer.js';
import { callbackOf } from '../callback-of.js';
import { extreme } from '../extreme.js';

/**
 * Gives the first item with the least key, or `undefined` if there are none.
 *
 * @example
 * ```ts
 * import { minBy, pipe } from 'mapwright';
 *
 * pipe([{ net: 7 }, { net: 5 }], minBy('net')); // => { net: 5 }
 * ```
 */
export function minBy(by: unknown): Reducer<unknown, unknown>;
export function minBy(by: unknown): unknown {
  return extreme(callbackOf(by, 'minBy'), (rank, best) => rank < best);
}
