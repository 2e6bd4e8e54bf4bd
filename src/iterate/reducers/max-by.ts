import type { Reducer } from '../../compose/types/transformer.js';
import { callbackOf } from '../callback-of.js';
import { extreme } from '../extreme.js';

/**
 * Gives the first item with the greatest key, or `undefined` if there are none.
 *
 * @example
 * ```ts
 * import { maxBy, pipe } from 'mapwright';
 *
 * pipe([{ net: 7 }, { net: 5 }], maxBy('net')); // => { net: 7 }
 * ```
 */
export function maxBy(by: unknown): Reducer<unknown, unknown>;
export function maxBy(by: unknown): unknown {
  return extreme(callbackOf(by, 'maxBy'), (rank, best) => rank > best);
}
