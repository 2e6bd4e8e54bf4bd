import type { Final, Reducer } from '../../compose/types/transformer.js';
import { callbackOf } from '../callback-of.js';
import { extreme } from '../extreme.js';
import type { Callback, Item, ItemPath, Ordered, Settled } from '../types/callback.js';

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
export function maxBy<Arg, Out, Ctx, In = Arg>(
  by: Callback<In, Arg, Out, Ctx, Ordered>,
): Reducer<Item<In, Arg>, Settled<Item<In, Arg>, Ctx> | undefined, Final<Ctx>>;
export function maxBy<In, Path extends string>(
  path: ItemPath<In, Path, Ordered>,
): Reducer<In, In | undefined>;
export function maxBy(by: unknown): unknown {
  return extreme(callbackOf(by, 'maxBy'), (rank, best) => rank > best);
}
