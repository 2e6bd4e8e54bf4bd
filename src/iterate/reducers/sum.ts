import type { Reducer } from '../../compose/types/transformer.js';
import { moveOf } from '../callback-of.js';
import { numberOf } from '../number-of.js';
import { reducerOf } from '../step-of.js';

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
export function sum(by?: unknown): Reducer<unknown, unknown>;
export function sum(by?: unknown): unknown {
  return reducerOf<number>(
    { start: () => 0, step: (total, item) => total + numberOf(item) },
    by === undefined ? [] : [moveOf('map', by, 'sum')],
  );
}
