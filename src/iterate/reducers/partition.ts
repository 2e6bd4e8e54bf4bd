import type { Reducer, Uninferred } from '../../compose/types/transformer.js';
import type { Unguarded } from '../../util/type-tools.js';
import { createReducer } from '../create-operator.js';
import { toItemCallback } from '../item-callback.js';
import type {
  Deferred,
  Item,
  ItemPath,
  Kept,
  PathHints,
  PathOrCallback,
  Predicate,
} from '../types/callback.js';

/**
 * Splits the items into those that pass the test and the rest.
 *
 * @example
 * ```ts
 * import { partition, pipe } from 'mapwright/strict';
 *
 * pipe([1, 8, 2], partition((item) => item > 5)); // => [[8], [1, 2]]
 * ```
 */
export function partition<Arg, Out, Ctx, Guard, In = Arg, Path extends string = never>(
  test: Predicate<In, Arg, Out, Ctx, Guard> | PathHints<In, Path>,
): Reducer<
  Item<In, Arg>,
  [kept: Kept<In, Arg, Guard, Ctx>[], rest: Deferred<Unguarded<Item<In, Arg>, Guard>, Ctx>[]],
  Uninferred<Ctx>
>;
export function partition<In, Path extends PathOrCallback>(
  path: ItemPath<In, Path>,
): Reducer<In, [kept: In[], rest: In[]]>;
export function partition(test: unknown): unknown {
  const fn = toItemCallback(test, 'partition');
  return createReducer<[unknown[], unknown[]]>({
    start: () => [[], []],
    step: (sides, item, ctx, index) => {
      const side = fn(item, ctx, index) ? sides[0] : sides[1];
      side.push(item);
      return sides;
    },
  });
}
