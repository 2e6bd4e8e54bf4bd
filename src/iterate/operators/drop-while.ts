import type { Step, Uninferred } from '../../compose/types/transformer.js';
import type { ItemCallback } from '../../engine/loop/stage.js';
import { createOperator } from '../create-operator.js';
import { toItemCallback } from '../item-callback.js';
import type {
  Callback,
  Deferred,
  Item,
  ItemPath,
  PathHints,
  PathOrCallback,
} from '../types/callback.js';

/**
 * Skips items until one fails the test, and gives that one and all after it.
 *
 * @example
 * ```ts
 * import { dropWhile, pipe, toArray } from 'mapwright/strict';
 *
 * pipe([1, 9, 1], dropWhile((item) => item < 5), toArray()); // => [9, 1]
 * ```
 */
export function dropWhile<Arg, Out, Ctx, In = Arg, Path extends string = never>(
  test: Callback<In, Arg, Out, Ctx> | PathHints<In, Path>,
): Step<Item<In, Arg>, Deferred<Item<In, Arg>, Ctx>, Uninferred<Ctx>>;
export function dropWhile<In, Path extends PathOrCallback>(path: ItemPath<In, Path>): Step<In, In>;
export function dropWhile(test: unknown): unknown {
  const fn = toItemCallback(test, 'dropWhile');
  return createOperator({
    operations: () => {
      let isDropping = true;
      const isKept: ItemCallback = (item, ctx, index) => {
        if (isDropping && !fn(item, ctx, index)) isDropping = false;
        return !isDropping;
      };
      return [{ kind: 'filter', fn: isKept }];
    },
  });
}
