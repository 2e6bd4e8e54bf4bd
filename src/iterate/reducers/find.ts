import type { Reducer } from '../../compose/types/transformer.js';
import { moveOf } from '../callback-of.js';
import { limit } from '../limit.js';
import { reducerOf } from '../step-of.js';

/**
 * Gives the first item that passes the test, or `undefined`, and reads no further.
 *
 * @example
 * ```ts
 * import { find, pipe } from 'mapwright';
 *
 * pipe([1, 8, 9], find((item) => item > 5)); // => 8
 * ```
 */
export function find(test: unknown): Reducer<unknown, unknown>;
export function find(test: unknown): unknown {
  const passes = moveOf('filter', test, 'find');
  return reducerOf<unknown>({ start: () => undefined, step: (_none, item) => item }, (control) => [
    passes,
    limit(1, control),
  ]);
}
