import type { Step, Uninferred } from '../../compose/types/transformer.js';
import { wrongKind } from '../../core/issues.js';
import { addIndex } from '../../core/item-error.js';
import type { LoopOperation } from '../../engine/loop/stage.js';
import { createOperator } from '../create-operator.js';
import { toOperation } from '../item-callback.js';
import type {
  Callback,
  CallbackResult,
  Item,
  ItemOf,
  ItemPath,
  List,
  PathHints,
  PathOrCallback,
  ValueAt,
} from '../types/callback.js';

/**
 * Gives the items of the iterable, such as a `Many`, that a function of `(item, ctx, index)` makes
 * of each item.
 *
 * @example
 * ```ts
 * import { flatMap, pipe, toArray } from 'mapwright/strict';
 *
 * pipe(['a b', 'c'], flatMap((line) => line.split(' ')), toArray()); // => ['a', 'b', 'c']
 * ```
 */
export function flatMap<Arg, Out, Ctx, In = Arg, Path extends string = never>(
  by: Callback<In, Arg, Out, Ctx, List> | PathHints<In, Path>,
): Step<Item<In, Arg>, ItemOf<CallbackResult<In, Arg, Out, Ctx>>, Uninferred<Ctx>>;
export function flatMap<In, Path extends PathOrCallback>(
  path: ItemPath<In, Path, List>,
): Step<In, ItemOf<ValueAt<In, Path>>>;
export function flatMap(by: unknown): unknown {
  const operations: LoopOperation[] = [
    toOperation('map', by, 'flatMap'),
    { kind: 'map', fn: asList },
  ];
  return createOperator({ operations, output: 'flattened' });
}

function asList(list: unknown, _ctx: unknown, index: number): Iterable<unknown> {
  if (Array.isArray(list)) return list;
  // Text is iterable, but a callback that gives text does not mean its letters.
  const isIterableObject = typeof list === 'object' && list !== null && Symbol.iterator in list;
  if (!isIterableObject) throw wrongKind('a list from the callback of flatMap', list);
  return withIndexOnError(list as Iterable<unknown>, index);
}

/** A generator runs after its callback has returned, and its errors belong to the same item. */
function* withIndexOnError(list: Iterable<unknown>, index: number): Generator<unknown> {
  try {
    yield* list;
  } catch (thrown) {
    throw addIndex(thrown, index);
  }
}
