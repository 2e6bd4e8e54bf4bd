import type { Reducer, Uninferred } from '../../compose/types/transformer.js';
import { createReducer } from '../create-operator.js';
import { toItemCallback } from '../item-callback.js';
import type {
  Callback,
  CallbackResult,
  Deferred,
  Item,
  ItemPath,
  PathOrCallback,
  ValueAt,
} from '../types/callback.js';

/**
 * Collects the items into a `Map` from each key to the items that have it.
 *
 * @example
 * ```ts
 * import { groupBy, pipe } from 'mapwright';
 *
 * pipe(['a', 'bc', 'd'], groupBy((word) => word.length)).get(1); // => ['a', 'd']
 * ```
 */
export function groupBy<Arg, Out, Ctx, In = Arg>(
  by: Callback<In, Arg, Out, Ctx>,
): Reducer<
  Item<In, Arg>,
  Map<CallbackResult<In, Arg, Out, Ctx>, Deferred<Item<In, Arg>, Ctx>[]>,
  Uninferred<Ctx>
>;
export function groupBy<In, Path extends PathOrCallback>(
  path: ItemPath<In, Path>,
): Reducer<In, Map<ValueAt<In, Path>, In[]>>;
export function groupBy(by: unknown): unknown {
  const getKey = toItemCallback(by, 'groupBy');
  return createReducer<Map<unknown, unknown[]>>({
    start: () => new Map(),
    step: (groups, item, ctx, index) => {
      const key = getKey(item, ctx, index);
      const group = groups.get(key);
      if (group) group.push(item);
      else groups.set(key, [item]);
      return groups;
    },
  });
}
