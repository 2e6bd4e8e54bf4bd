import type { Reducer } from '../../compose/types/transformer.js';
import { moveOf } from '../callback-of.js';
import { numberOf } from '../number-of.js';
import { reducerOf } from '../step-of.js';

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
export function average(by?: unknown): Reducer<unknown, unknown>;
export function average(by?: unknown): unknown {
  return reducerOf<{ total: number; length: number }>(
    {
      start: () => ({ total: 0, length: 0 }),
      step: (seen, item) => {
        seen.total += numberOf(item);
        seen.length++;
        return seen;
      },
      finish: ({ total, length }) => (length ? total / length : undefined),
    },
    by === undefined ? [] : [moveOf('map', by, 'average')],
  );
}
