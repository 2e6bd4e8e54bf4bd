import type { Reducer, Uninferred } from '../../compose/types/transformer.js';
import { createReducer, type TypedFold } from '../create-operator.js';
import { toOperation } from '../item-callback.js';
import type { Callback, Item, ItemPath, PathHints, PathOrCallback } from '../types/callback.js';
import { asNumber } from './as-number.js';

const MEAN: TypedFold<{ total: number; count: number }> = {
  start: () => ({ total: 0, count: 0 }),
  step: (seen, item) => {
    seen.total += asNumber(item);
    seen.count++;
    return seen;
  },
  finish: ({ total, count }) => (count > 0 ? total / count : undefined),
};

/**
 * Gives the mean of the items, or of what a function or a path gives for them. With no items, it
 * gives `undefined`.
 *
 * @example
 * ```ts
 * import { average, pipe } from 'mapwright/strict';
 *
 * pipe([1, 2], average()); // => 1.5
 * ```
 */
export function average(): Reducer<number, number | undefined>;
export function average<Arg, Out, Ctx, In = Arg, Path extends string = never>(
  by: Callback<In, Arg, Out, Ctx, number> | PathHints<In, Path>,
): Reducer<Item<In, Arg>, number | undefined, Uninferred<Ctx>>;
export function average<In, Path extends PathOrCallback>(
  path: ItemPath<In, Path, number>,
): Reducer<In, number | undefined>;
export function average(...args: unknown[]): unknown {
  const operations = args.length === 0 ? undefined : [toOperation('map', args[0], 'average')];
  return createReducer(MEAN, operations);
}
