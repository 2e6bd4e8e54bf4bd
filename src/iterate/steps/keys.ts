import type { Step } from '../../compose/types/transformer.js';
import { createPlainOperator } from '../create-operator.js';
import type { Entry } from '../entry.js';
import { entryOf } from '../entry.js';

/**
 * Gives the key of each entry.
 *
 * @example
 * ```ts
 * import { keys, pipe, toArray } from 'mapwright';
 *
 * pipe(new Map([['a', 1]]), keys(), toArray()); // => ['a']
 * ```
 */
export function keys<In extends Entry>(): Step<In, In[0]>;
export function keys(): unknown {
  return createPlainOperator({ kind: 'map', fn: (item) => entryOf(item)[0] });
}
