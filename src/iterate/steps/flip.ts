import type { Step } from '../../compose/types/transformer.js';
import { entryOf } from '../entry-of.js';
import { plainStep } from '../step-of.js';

/**
 * Swaps the key and the value of each entry.
 *
 * @example
 * ```ts
 * import { flip, pipe, toArray } from 'mapwright';
 *
 * pipe(new Map([['a', 1]]), flip(), toArray()); // => [[1, 'a']]
 * ```
 */
export function flip(): Step<unknown, unknown>;
export function flip(): unknown {
  return plainStep({
    kind: 'map',
    fn: (item) => {
      const [key, value] = entryOf(item);
      return [value, key];
    },
  });
}
