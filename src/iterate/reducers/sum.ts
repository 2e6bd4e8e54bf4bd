import type { Final, Reducer } from '../../compose/types/transformer.js';
import { toOperation } from '../callback-of.js';
import { createReducer, type TypedFold } from '../create-operator.js';
import { numberOf } from '../number-of.js';
import type { Callback, Item, ItemPath } from '../types/callback.js';

const adding: TypedFold<number> = {
  start: () => 0,
  step: (total, item) => total + numberOf(item),
  isSum: true,
};

/**
 * Adds up the items, or what a function or a path gives for them. A value that is no number is an error.
 *
 * @example
 * ```ts
 * import { pipe, sum } from 'mapwright';
 *
 * pipe([{ net: 5 }, { net: 7 }], sum('net')); // => 12
 * ```
 */
export function sum(): Reducer<number, number>;
export function sum<Arg, Out, Ctx, In = Arg>(
  by: Callback<In, Arg, Out, Ctx, number>,
): Reducer<Item<In, Arg>, number, Final<Ctx>>;
export function sum<In, Path extends string>(path: ItemPath<In, Path, number>): Reducer<In, number>;
export function sum(...given: unknown[]): unknown {
  return createReducer(
    adding,
    given.length === 0 ? undefined : [toOperation('map', given[0], 'sum')],
  );
}
