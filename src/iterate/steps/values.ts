import type { Step } from '../../compose/types/transformer.js';
import { createPlainOperator } from '../create-operator.js';
import type { Entry } from '../entry.js';
import { entryOf } from '../entry.js';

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
export function values<In extends Entry>(): Step<In, In[1]>;
export function values(): unknown {
  return createPlainOperator({ kind: 'map', fn: (item) => entryOf(item)[1] });
}
