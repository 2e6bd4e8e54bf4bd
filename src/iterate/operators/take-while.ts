import type { Step, Uninferred } from '../../compose/types/transformer.js';
import { createOperator } from '../create-operator.js';
import { toItemCallback } from '../item-callback.js';
import type {
  Item,
  ItemPath,
  Kept,
  PathHints,
  PathOrCallback,
  Predicate,
} from '../types/callback.js';

/**
 * Gives items until one fails the test, and reads no further.
 *
 * @example
 * ```ts
 * import { pipe, takeWhile, toArray } from 'mapwright/strict';
 *
 * pipe([1, 2, 9, 1], takeWhile((item) => item < 5), toArray()); // => [1, 2]
 * ```
 */
export function takeWhile<Arg, Out, Ctx, Guard, In = Arg, Path extends string = never>(
  test: Predicate<In, Arg, Out, Ctx, Guard> | PathHints<In, Path>,
): Step<Item<In, Arg>, Kept<In, Arg, Guard, Ctx>, Uninferred<Ctx>>;
export function takeWhile<In, Path extends PathOrCallback>(path: ItemPath<In, Path>): Step<In, In>;
export function takeWhile(test: unknown): unknown {
  const fn = toItemCallback(test, 'takeWhile');
  return createOperator({
    operations: (control) => [
      {
        kind: 'filter',
        mayStop: true,
        fn: (item, ctx, index) => {
          if (fn(item, ctx, index)) return true;
          control.done = true;
          return false;
        },
      },
    ],
  });
}
