import type { Reducer, Uninferred } from '../../compose/types/transformer.js';
import { createReducer, type TypedFold } from '../create-operator.js';
import { toOperation } from '../item-callback.js';
import type { Callback, Item, ItemPath, PathHints, PathOrCallback } from '../types/callback.js';
import { asNumber } from './as-number.js';

const SUM: TypedFold<number> = {
  start: () => 0,
  step: (total, item) => total + asNumber(item),
  isSum: true,
};

/**
 * Adds up the items, or what a function or a path gives for them. A value that is no number is an
 * error.
 *
 * @example
 * ```ts
 * import { pipe, sum } from 'mapwright/strict';
 *
 * pipe([{ net: 5 }, { net: 7 }], sum('net')); // => 12
 * ```
 */
export function sum(): Reducer<number, number>;
export function sum<Arg, Out, Ctx, In = Arg, Path extends string = never>(
  by: Callback<In, Arg, Out, Ctx, number> | PathHints<In, Path>,
): Reducer<Item<In, Arg>, number, Uninferred<Ctx>>;
export function sum<In, Path extends PathOrCallback>(
  path: ItemPath<In, Path, number>,
): Reducer<In, number>;
export function sum(...args: unknown[]): unknown {
  const operations = args.length === 0 ? undefined : [toOperation('map', args[0], 'sum')];
  return createReducer(SUM, operations);
}
