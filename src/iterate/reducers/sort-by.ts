import type { Final, Reducer } from '../../compose/types/transformer.js';
import { definitionError } from '../../core/issues.js';
import { callbackOf } from '../callback-of.js';
import { createReducer } from '../create-operator.js';
import { type Rank, rankOf } from '../rank-of.js';
import type { Callback, Item, ItemPath, Ordered, Settled } from '../types/callback.js';

/**
 * Sorts the items into an array, by a key that is computed once for each. Items with equal keys keep their order, in
 * both directions.
 *
 * @example
 * ```ts
 * import { pipe, sortBy } from 'mapwright';
 *
 * pipe(['bc', 'a', 'de'], sortBy((word) => word.length, 'desc')); // => ['bc', 'de', 'a']
 * ```
 */
export function sortBy<Arg, Out, Ctx, In = Arg>(
  by: Callback<In, Arg, Out, Ctx, Ordered>,
  direction?: 'asc' | 'desc',
): Reducer<Item<In, Arg>, Settled<Item<In, Arg>, Ctx>[], Final<Ctx>>;
export function sortBy<In, Path extends string>(
  path: ItemPath<In, Path, Ordered>,
  direction?: 'asc' | 'desc',
): Reducer<In, In[]>;
export function sortBy(by: unknown, direction: 'asc' | 'desc' = 'asc'): unknown {
  const keyOf = callbackOf(by, 'sortBy');
  if (direction !== 'asc' && direction !== 'desc')
    throw definitionError('the direction of sortBy must be asc or desc');
  const sign = direction === 'asc' ? 1 : -1;
  return createReducer<{ rank: Rank; item: unknown }[]>({
    start: () => [],
    step: (all, item, ctx, index) => {
      all.push({ rank: rankOf(keyOf(item, ctx, index), all[0]?.rank), item });
      return all;
    },
    finish: (all) =>
      all
        .sort((left, right) => (left.rank < right.rank ? -sign : left.rank > right.rank ? sign : 0))
        .map(({ item }) => item),
  });
}
