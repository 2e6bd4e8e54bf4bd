import type { Final, Reducer } from '../../compose/types/transformer.js';
import { callbackOf } from '../callback-of.js';
import { extreme } from '../extreme.js';
import type { Callback, Item, ItemPath, Ordered, Settled } from '../types/callback.js';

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
export function minBy<Arg, Out, Ctx, In = Arg>(
  by: Callback<In, Arg, Out, Ctx, Ordered>,
): Reducer<Item<In, Arg>, Settled<Item<In, Arg>, Ctx> | undefined, Final<Ctx>>;
export function minBy<In, Path extends string>(
  path: ItemPath<In, Path, Ordered>,
): Reducer<In, In | undefined>;
export function minBy(by: unknown): unknown {
  return extreme(callbackOf(by, 'minBy'), (rank, best) => rank < best);
}
