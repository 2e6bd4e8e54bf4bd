import type { Final, Step } from '../../compose/types/transformer.js';
import { callbackOf } from '../callback-of.js';
import { createOperator } from '../create-operator.js';
import type { Callback, Item, ItemPath, Settled } from '../types/callback.js';

/**
 * Skips items until one fails the test, and gives that one and all after it.
 *
 * @example
 * ```ts
 * import { dropWhile, pipe, toArray } from 'mapwright';
 *
 * pipe([1, 9, 1], dropWhile((item) => item < 5), toArray()); // => [9, 1]
 * ```
 */
export function dropWhile<Arg, Out, Ctx, In = Arg>(
  test: Callback<In, Arg, Out, Ctx>,
): Step<Item<In, Arg>, Settled<Item<In, Arg>, Ctx>, Final<Ctx>>;
export function dropWhile<In, Path extends string>(path: ItemPath<In, Path>): Step<In, In>;
export function dropWhile(test: unknown): unknown {
  const fn = callbackOf(test, 'dropWhile');
  return createOperator({
    operations: () => {
      let begun = false;
      return [
        {
          kind: 'filter',
          fn: (item, ctx, index) => {
            begun ||= !fn(item, ctx, index);
            return begun;
          },
        },
      ];
    },
  });
}
