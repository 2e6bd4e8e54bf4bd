import type { Final, Step } from '../../compose/types/transformer.js';
import type { ItemCallback } from '../../engine/loop/stage.js';
import { callbackOf } from '../callback-of.js';
import { createOperator } from '../create-operator.js';
import type { Callback, Item, ItemPath, Settled } from '../types/callback.js';

/**
 * Keeps the first item for each key, or of each value. Keys are compared as a `Set` does, and all of them are held.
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
): Step<Item<In, Arg>, Settled<Item<In, Arg>, Ctx>, Final<Ctx>>;
export function distinct<In, Path extends string>(path: ItemPath<In, Path>): Step<In, In>;
export function distinct(...given: unknown[]): unknown {
  const keyOf = given.length === 0 ? undefined : callbackOf(given[0], 'distinct');
  return createOperator({
    operations: () => {
      const seen = new Set<unknown>();
      const isNew: ItemCallback = (item, ctx, index) => {
        const { size } = seen;
        return seen.add(keyOf ? keyOf(item, ctx, index) : item).size > size;
      };
      return [{ kind: 'filter', fn: isNew }];
    },
  });
}
