import type { Final, Step } from '../../compose/types/transformer.js';
import { wrongKind } from '../../core/issues.js';
import { addIndex } from '../../core/item-error.js';
import type { LoopOperation } from '../../engine/loop/stage.js';
import { toOperation } from '../callback-of.js';
import { createOperator } from '../create-operator.js';
import type { Callback, Given, Item, ItemOf, ItemPath, List, ValueAt } from '../types/callback.js';

/**
 * Gives the items of the iterable, such as a `Many`, that a function of `(item, ctx, index)` makes of each item.
 *
 * @example
 * ```ts
 * import { flatMap, pipe, toArray } from 'mapwright';
 *
 * pipe(['a b', 'c'], flatMap((line) => line.split(' ')), toArray()); // => ['a', 'b', 'c']
 * ```
 */
export function flatMap<Arg, Out, Ctx, In = Arg>(
  by: Callback<In, Arg, Out, Ctx, List>,
): Step<Item<In, Arg>, ItemOf<Given<In, Arg, Out, Ctx>>, Final<Ctx>>;
export function flatMap<In, Path extends string>(
  path: ItemPath<In, Path, List>,
): Step<In, ItemOf<ValueAt<In, Path>>>;
export function flatMap(by: unknown): unknown {
  const operations: LoopOperation[] = [
    toOperation('map', by, 'flatMap'),
    {
      kind: 'map',
      fn: (list, _ctx, index) => {
        if (Array.isArray(list)) return list;
        // Text is iterable, but a callback that gives text does not mean its letters.
        if (typeof list === 'object' && list && Symbol.iterator in list)
          return placed(list as Iterable<unknown>, index);
        throw wrongKind('a list from the callback of flatMap', list);
      },
    },
  ];
  return createOperator({ operations, output: 'flattened' });
}

/** A generator runs after its callback has returned, and its faults belong to the same item. */
function* placed(list: Iterable<unknown>, index: number): Generator<unknown> {
  try {
    yield* list;
  } catch (thrown) {
    throw addIndex(thrown, index);
  }
}
