import type { Reducer, Uninferred } from '../../compose/types/transformer.js';
import { definitionError } from '../../core/issues.js';
import { runFold } from '../../engine/loop/interpret-loop.js';
import { finishFold, type Groups } from '../../engine/loop/stage.js';
import type { Box } from '../../util/type-tools.js';
import { createReducer } from '../create-operator.js';
import { toOperation } from '../item-callback.js';
import { secondArgument } from '../options.js';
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
import type { Grouped, InnerReducer } from '../types/inner-reducer.js';
import { afterVisits, readInnerReducer } from './inner-reducer.js';
import { toArray } from './to-array.js';

const SHARED_START =
  'all groups would share an instance in the initial value of reduce: start from undefined and make it in the callback, or freeze it if it never changes';

/**
 * Collects the items into a `Map` from each key to the items that have it. With a reducer, each
 * key has the result for its items instead, and no item is kept.
 *
 * Inside that reducer, an index counts the items of the group, but that of a `forEach` counts all
 * items.
 *
 * @example
 * ```ts
 * import { count, groupBy, pipe } from 'mapwright/strict';
 *
 * pipe(['a', 'bc', 'd'], groupBy((word) => word.length)).get(1); // => ['a', 'd']
 * pipe(['a', 'bc', 'd'], groupBy((word) => word.length, count())).get(1); // => 2
 * ```
 */
export function groupBy<Arg, Out, Ctx, In = Arg, Path extends string = never>(
  by: Callback<In, Arg, Out, Ctx> | PathHints<In, Path>,
): Reducer<
  Item<In, Arg>,
  Map<CallbackResult<In, Arg, Out, Ctx>, Deferred<Item<In, Arg>, Ctx>[]>,
  Uninferred<Ctx>
>;
export function groupBy<Arg, Out, Ctx, Inner, In = Arg, Path extends string = never>(
  by: Callback<In, Arg, Out, Ctx> | PathHints<In, Path>,
  // Where it stands alone, `In` is still `never` when the reducer is checked.
  reducer: InnerReducer<Deferred<Box<In> extends Box<never> ? Arg : Item<In, Arg>, Ctx>, Inner>,
): Grouped<Item<In, Arg>, CallbackResult<In, Arg, Out, Ctx>, Inner, Ctx>;
export function groupBy<In, Path extends PathOrCallback, Inner>(
  path: ItemPath<In, Path>,
  reducer: InnerReducer<In, Inner>,
): Grouped<In, ValueAt<In, Path>, Inner>;
export function groupBy<In, Path extends PathOrCallback>(
  path: ItemPath<In, Path>,
): Reducer<In, Map<ValueAt<In, Path>, In[]>>;
export function groupBy(...args: [by: unknown, reducer?: unknown]): unknown {
  const by = toOperation('map', args[0], 'groupBy');
  const inner = readInnerReducer(secondArgument(args) ?? toArray(), 'the reducer of groupBy');
  const { fold } = inner;
  if (fold.sharesStart?.()) throw definitionError(SHARED_START);
  const reducer = createReducer<Groups>({
    start: (_ctx, control) => ({ byKey: new Map(), control }),
    by,
    step: (groups, key, ctx, _index, item) => {
      const group = groups.byKey.get(key) ?? { total: fold.start(ctx, groups.control), count: 0 };
      group.total = runFold(fold, group.total, item, ctx, group.count);
      // A group is listed only once an item has got into it.
      if (group.count++ === 0) groups.byKey.set(key, group);
      return groups;
    },
    finish: ({ byKey }) => {
      const results = new Map<unknown, unknown>();
      for (const [key, { total }] of byKey) results.set(key, finishFold(fold, total));
      return results;
    },
    mayFailHalfway: fold.mayFailHalfway,
    perGroup: fold,
  });
  return afterVisits([inner], reducer);
}
