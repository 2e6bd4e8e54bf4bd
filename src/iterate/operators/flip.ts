import type { Step } from '../../compose/types/transformer.js';
import { createStatelessOperator } from '../create-operator.js';
import { asEntry, type Entry, type Flipped } from './entry.js';

/**
 * Swaps the key and the value of each entry.
 *
 * @example
 * ```ts
 * import { flip, pipe, toArray } from 'mapwright/strict';
 *
 * pipe(new Map([['a', 1]]), flip(), toArray()); // => [[1, 'a']]
 * ```
 */
export function flip<In extends Entry>(): Step<In, Flipped<In>>;
export function flip(): unknown {
  return createStatelessOperator({
    kind: 'map',
    fn: (item) => {
      const [key, value] = asEntry(item);
      return [value, key];
    },
  });
}
