import type { Final, Reducer } from '../../compose/types/transformer.js';
import { callbackOf } from '../callback-of.js';
import { createReducer } from '../create-operator.js';
import type { Callback, Given, Item, ItemPath, Settled, ValueAt } from '../types/callback.js';

/**
 * Collects the items into a `Map` from each key to its item. Of two items with one key, the later wins, as in a `Map`;
 * `groupBy` keeps both.
 *
 * @example
 * ```ts
 * import { keyBy, pipe } from 'mapwright';
 *
 * pipe([{ id: 'a' }], keyBy('id')).get('a'); // => { id: 'a' }
 * ```
 */
export function keyBy<Arg, Out, Ctx, In = Arg>(
  by: Callback<In, Arg, Out, Ctx>,
): Reducer<Item<In, Arg>, Map<Given<In, Arg, Out, Ctx>, Settled<Item<In, Arg>, Ctx>>, Final<Ctx>>;
export function keyBy<In, Path extends string>(
  path: ItemPath<In, Path>,
): Reducer<In, Map<ValueAt<In, Path>, In>>;
export function keyBy(by: unknown): unknown {
  const keyOf = callbackOf(by, 'keyBy');
  return createReducer<Map<unknown, unknown>>({
    start: () => new Map(),
    step: (byKey, item, ctx, index) => byKey.set(keyOf(item, ctx, index), item),
  });
}
