import type { Reducer, Uninferred } from '../../compose/types/transformer.js';
import { createReducer } from '../create-operator.js';
import { toOperation } from '../item-callback.js';
import { stopAfter } from '../stop-after.js';
import type { Callback, Item, ItemPath, PathHints, PathOrCallback } from '../types/callback.js';

/**
 * Tells whether all items pass the test. It stops at the first that does not.
 *
 * @example
 * ```ts
 * import { every, pipe } from 'mapwright/strict';
 *
 * pipe([1, 8], every((item) => item > 5)); // => false
 * ```
 */
export function every<Arg, Out, Ctx, In = Arg, Path extends string = never>(
  test: Callback<In, Arg, Out, Ctx> | PathHints<In, Path>,
): Reducer<Item<In, Arg>, boolean, Uninferred<Ctx>>;
export function every<In, Path extends PathOrCallback>(
  path: ItemPath<In, Path>,
): Reducer<In, boolean>;
export function every(test: unknown): unknown {
  const verdict = toOperation('map', test, 'every');
  return createReducer<boolean>({ start: () => true, step: () => false }, (control) => [
    verdict,
    { kind: 'filter', fn: (passed) => !passed },
    stopAfter(1, control),
  ]);
}
