import type { Step } from '../../compose/types/transformer.js';
import { createPlainOperator } from '../create-operator.js';
import type { Entry, Flipped } from '../entry.js';
import { entryOf } from '../entry.js';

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
export function flip<In extends Entry>(): Step<In, Flipped<In>>;
export function flip(): unknown {
  return createPlainOperator({
    kind: 'map',
    fn: (item) => {
      const [key, value] = entryOf(item);
      return [value, key];
    },
  });
}
