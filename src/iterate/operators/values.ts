import type { Step } from '../../compose/types/transformer.js';
import { createStatelessOperator } from '../create-operator.js';
import { asEntry, type Entry } from './entry.js';

/**
 * Gives the value of each entry.
 *
 * @example
 * ```ts
 * import { pipe, toArray, values } from 'mapwright/strict';
 *
 * pipe(new Map([['a', 1]]), values(), toArray()); // => [1]
 * ```
 */
export function values<In extends Entry>(): Step<In, In[1]>;
export function values(): unknown {
  return createStatelessOperator({ kind: 'map', fn: (item) => asEntry(item)[1] });
}
