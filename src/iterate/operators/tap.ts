import type { Step, Uninferred } from '../../compose/types/transformer.js';
import { createStatelessOperator } from '../create-operator.js';
import { toItemCallback } from '../item-callback.js';
import type { Callback, Deferred, Item } from '../types/callback.js';

/**
 * Calls a function of `(item, ctx, index)` for each item as it passes.
 *
 * @example
 * ```ts
 * import { pipe, tap, toArray } from 'mapwright/strict';
 *
 * const seen: number[] = [];
 * pipe([1, 2], tap((item) => seen.push(item)), toArray());
 * seen; // => [1, 2]
 * ```
 */
export function tap<Arg, Out, Ctx, In = Arg>(
  visit: Callback<In, Arg, Out, Ctx>,
): Step<Item<In, Arg>, Deferred<Item<In, Arg>, Ctx>, Uninferred<Ctx>>;
export function tap(visit: unknown): unknown {
  const fn = toItemCallback(visit, 'tap');
  return createStatelessOperator({
    kind: 'map',
    fn: (item, ctx, index) => {
      fn(item, ctx, index);
      return item;
    },
  });
}
