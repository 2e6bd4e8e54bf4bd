import type { Step } from '../../compose/types/transformer.js';
import { callbackOf } from '../callback-of.js';
import { chunker } from '../chunker.js';

/**
 * Groups items into arrays, ending each with the item that passes the test. The remainder comes last.
 *
 * @example
 * ```ts
 * import { chunkUntil, pipe, toArray } from 'mapwright';
 *
 * pipe(['a', '.', 'b'], chunkUntil((item) => item === '.'), toArray()); // => [['a', '.'], ['b']]
 * ```
 */
export function chunkUntil(test: unknown): Step<unknown, unknown>;
export function chunkUntil(test: unknown): unknown {
  return chunker(callbackOf(test, 'chunkUntil'));
}
