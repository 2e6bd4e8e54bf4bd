import type { Reducer, Uninferred } from '../../compose/types/transformer.js';
import { createReducer } from '../create-operator.js';
import { toOperation } from '../item-callback.js';
import { stopAfter } from '../stop-after.js';
import type { Callback, Item, ItemPath, PathHints, PathOrCallback } from '../types/callback.js';

/**
 * Tells whether any item passes the test. It stops at the first that does.
 *
 * @example
 * ```ts
 * import { pipe, some } from 'mapwright/strict';
 *
 * pipe([1, 8], some((item) => item > 5)); // => true
 * ```
 */
export function some<Arg, Out, Ctx, In = Arg, Path extends string = never>(
  test: Callback<In, Arg, Out, Ctx> | PathHints<In, Path>,
): Reducer<Item<In, Arg>, boolean, Uninferred<Ctx>>;
export function some<In, Path extends PathOrCallback>(
  path: ItemPath<In, Path>,
): Reducer<In, boolean>;
export function some(test: unknown): unknown {
  const passes = toOperation('filter', test, 'some');
  return createReducer<boolean>({ start: () => false, step: () => true }, (control) => [
    passes,
    stopAfter(1, control),
  ]);
}
