import type { Step } from '../../compose/types/transformer.js';
import { createStatelessOperator } from '../create-operator.js';
import { asEntry, type Entry } from './entry.js';

/**
 * Gives the key of each entry.
 *
 * @example
 * ```ts
 * import { keys, pipe, toArray } from 'mapwright/strict';
 *
 * pipe(new Map([['a', 1]]), keys(), toArray()); // => ['a']
 * ```
 */
export function keys<In extends Entry>(): Step<In, In[0]>;
export function keys(): unknown {
  return createStatelessOperator({ kind: 'map', fn: (item) => asEntry(item)[0] });
}
