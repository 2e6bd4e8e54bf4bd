import type { Reducer } from '../../compose/types/transformer.js';
import { moveOf } from '../callback-of.js';
import { limit } from '../limit.js';
import { reducerOf } from '../step-of.js';

/**
 * Tells whether any item passes the test. It stops at the first that does.
 *
 * @example
 * ```ts
 * import { pipe, some } from 'mapwright';
 *
 * pipe([1, 8], some((item) => item > 5)); // => true
 * ```
 */
export function some(test: unknown): Reducer<unknown, unknown>;
export function some(test: unknown): unknown {
  const passes = moveOf('filter', test, 'some');
  return reducerOf<boolean>({ start: () => false, step: () => true }, (control) => [passes, limit(1, control)]);
}
