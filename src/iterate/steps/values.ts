import type { Step } from '../../compose/types/transformer.js';
import { entryOf } from '../entry-of.js';
import { plainStep } from '../step-of.js';

/**
 * Gives the value of each entry.
 *
 * @example
 * ```ts
 * import { pipe, toArray, values } from 'mapwright';
 *
 * pipe(new Map([['a', 1]]), values(), toArray()); // => [1]
 * ```
 */
export function values(): Step<unknown, unknown>;
export function values(): unknown {
  return plainStep({ kind: 'map', fn: (item) => entryOf(item)[1] });
}
