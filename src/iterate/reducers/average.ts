import type { Final, Reducer } from '../../compose/types/transformer.js';
import { toOperation } from '../callback-of.js';
import { createReducer } from '../create-operator.js';
import { numberOf } from '../number-of.js';
import type { Callback, Item, ItemPath } from '../types/callback.js';

/**
 * Gives the mean of the items, or of what a function or a path gives for them. With no items, it gives `undefined`.
 *
 * @example
 * ```ts
 * import { average, pipe } from 'mapwright';
 *
 * pipe([1, 2], average()); // => 1.5
 * ```
 */
export function average(): Reducer<number, number | undefined>;
export function average<Arg, Out, Ctx, In = Arg>(
  by: Callback<In, Arg, Out, Ctx, number>,
): Reducer<Item<In, Arg>, number | undefined, Final<Ctx>>;
export function average<In, Path extends string>(
  path: ItemPath<In, Path, number>,
): Reducer<In, number | undefined>;
export function average(...given: unknown[]): unknown {
  return createReducer<{ total: number; length: number }>(
    {
      start: () => ({ total: 0, length: 0 }),
      step: (seen, item) => {
        seen.total += numberOf(item);
        seen.length++;
        return seen;
      },
      finish: ({ total, length }) => (length ? total / length : undefined),
    },
    given.length === 0 ? [] : [toOperation('map', given[0], 'average')],
  );
}
