import type { Reducer, Uninferred } from '../../compose/types/transformer.js';
import { definitionError } from '../../core/issues.js';
import { createReducer } from '../create-operator.js';
import { toOperation } from '../item-callback.js';
import type {
  Callback,
  Deferred,
  Item,
  ItemPath,
  Ordered,
  PathHints,
  PathOrCallback,
} from '../types/callback.js';
import { type KeyedItem, toSortKey } from './sort-key.js';

/**
 * Sorts the items into an array, by a key that is computed once for each. Items with equal keys
 * keep their order, in both directions.
 *
 * @example
 * ```ts
 * import { pipe, sortBy } from 'mapwright/strict';
 *
 * pipe(['bc', 'a', 'de'], sortBy((word) => word.length, 'desc')); // => ['bc', 'de', 'a']
 * ```
 */
export function sortBy<Arg, Out, Ctx, In = Arg, Path extends string = never>(
  by: Callback<In, Arg, Out, Ctx, Ordered> | PathHints<In, Path>,
  direction?: 'asc' | 'desc',
): Reducer<Item<In, Arg>, Deferred<Item<In, Arg>, Ctx>[], Uninferred<Ctx>>;
export function sortBy<In, Path extends PathOrCallback>(
  path: ItemPath<In, Path, Ordered>,
  direction?: 'asc' | 'desc',
): Reducer<In, In[]>;
export function sortBy(by: unknown, direction: 'asc' | 'desc' = 'asc'): unknown {
  const readKey = toOperation('map', by, 'sortBy');
  if (direction !== 'asc' && direction !== 'desc') {
    throw definitionError('the direction of sortBy must be asc or desc');
  }
  const sign = direction === 'asc' ? 1 : -1;
  const compare = (left: KeyedItem, right: KeyedItem): number => {
    if (left.key < right.key) return -sign;
    return left.key > right.key ? sign : 0;
  };
  return createReducer<KeyedItem[]>({
    start: () => [],
    by: readKey,
    step: (all, value, _ctx, _index, item) => {
      all.push({ key: toSortKey(value, all[0]?.key), item });
      return all;
    },
    finish: (all) => all.sort(compare).map(({ item }) => item),
    listsItems: true,
  });
}
