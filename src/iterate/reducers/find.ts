import type { Reducer, Uninferred } from '../../compose/types/transformer.js';
import { createReducer } from '../create-operator.js';
import { toOperation } from '../item-callback.js';
import { stopAfter } from '../stop-after.js';
import type {
  Item,
  ItemPath,
  Kept,
  PathHints,
  PathOrCallback,
  Predicate,
} from '../types/callback.js';

/**
 * Gives the first item that passes the test, or `undefined`, and reads no further.
 *
 * @example
 * ```ts
 * import { find, pipe } from 'mapwright/strict';
 *
 * pipe([1, 8, 9], find((item) => item > 5)); // => 8
 * ```
 */
export function find<Arg, Out, Ctx, Guard, In = Arg, Path extends string = never>(
  test: Predicate<In, Arg, Out, Ctx, Guard> | PathHints<In, Path>,
): Reducer<Item<In, Arg>, Kept<In, Arg, Guard, Ctx> | undefined, Uninferred<Ctx>>;
export function find<In, Path extends PathOrCallback>(
  path: ItemPath<In, Path>,
): Reducer<In, In | undefined>;
export function find(test: unknown): unknown {
  const passes = toOperation('filter', test, 'find');
  return createReducer<unknown>(
    { start: () => undefined, step: (_none, item) => item },
    (control) => [passes, stopAfter(1, control)],
  );
}
