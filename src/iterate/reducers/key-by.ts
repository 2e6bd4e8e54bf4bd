import type { Reducer, Uninferred } from '../../compose/types/transformer.js';
import { createReducer } from '../create-operator.js';
import { toItemCallback } from '../item-callback.js';
import type {
  Callback,
  CallbackResult,
  Deferred,
  Item,
  ItemPath,
  PathHints,
  PathOrCallback,
  ValueAt,
} from '../types/callback.js';

/**
 * Collects the items into a `Map` from each key to its item. Of two items with one key, the later
 * wins, as in a `Map`; `groupBy` keeps both.
 *
 * @example
 * ```ts
 * import { keyBy, pipe } from 'mapwright/strict';
 *
 * pipe([{ id: 'a' }], keyBy('id')).get('a'); // => { id: 'a' }
 * ```
 */
export function keyBy<Arg, Out, Ctx, In = Arg, Path extends string = never>(
  by: Callback<In, Arg, Out, Ctx> | PathHints<In, Path>,
): Reducer<
  Item<In, Arg>,
  Map<CallbackResult<In, Arg, Out, Ctx>, Deferred<Item<In, Arg>, Ctx>>,
  Uninferred<Ctx>
>;
export function keyBy<In, Path extends PathOrCallback>(
  path: ItemPath<In, Path>,
): Reducer<In, Map<ValueAt<In, Path>, In>>;
export function keyBy(by: unknown): unknown {
  const getKey = toItemCallback(by, 'keyBy');
  return createReducer<Map<unknown, unknown>>({
    start: () => new Map(),
    step: (byKey, item, ctx, index) => byKey.set(getKey(item, ctx, index), item),
  });
}
