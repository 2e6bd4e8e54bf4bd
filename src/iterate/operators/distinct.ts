import type { Step, Uninferred } from '../../compose/types/transformer.js';
import type { ItemCallback } from '../../engine/loop/stage.js';
import { createOperator } from '../create-operator.js';
import { toItemCallback } from '../item-callback.js';
import type { Callback, Deferred, Item, ItemPath, PathOrCallback } from '../types/callback.js';

/**
 * Keeps the first item for each key, or of each value. Keys are compared as a `Set` does, and all
 * of them are held.
 *
 * @example
 * ```ts
 * import { distinct, pipe, toArray } from 'mapwright';
 *
 * pipe([1, 2, 1], distinct(), toArray()); // => [1, 2]
 * ```
 */
export function distinct<In>(): Step<In, In>;
export function distinct<Arg, Out, Ctx, In = Arg>(
  by: Callback<In, Arg, Out, Ctx>,
): Step<Item<In, Arg>, Deferred<Item<In, Arg>, Ctx>, Uninferred<Ctx>>;
export function distinct<In, Path extends PathOrCallback>(path: ItemPath<In, Path>): Step<In, In>;
export function distinct(...args: unknown[]): unknown {
  const getKey = args.length === 0 ? undefined : toItemCallback(args[0], 'distinct');
  return createOperator({
    operations: () => {
      const seen = new Set<unknown>();
      const isNew: ItemCallback = (item, ctx, index) => {
        const key = getKey ? getKey(item, ctx, index) : item;
        // Comparing sizes takes one look-up, where `has` and `add` take two.
        const sizeBefore = seen.size;
        seen.add(key);
        return seen.size > sizeBefore;
      };
      return [{ kind: 'filter', fn: isNew }];
    },
  });
}
