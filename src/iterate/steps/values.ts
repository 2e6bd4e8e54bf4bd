import type { Step } from '../../compose/types/transformer.js';
import type { Entry } from '../entry.js';
import { entryOf } from '../entry.js';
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
export function values<In extends Entry>(): Step<In, In[1]>;
export function values(): unknown {
  return plainStep({ kind: 'map', fn: (item) => entryOf(item)[1] });
}
