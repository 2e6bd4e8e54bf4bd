import type { Step } from '../../compose/types/transformer.js';
import { assertCount } from '../../core/item-error.js';
import { createOperator } from '../create-operator.js';
import { stopAfter } from '../stop-after.js';

/**
 * Gives the first items, and reads no further.
 *
 * @example
 * ```ts
 * import { pipe, take, toArray } from 'mapwright/strict';
 *
 * pipe([1, 2, 3], take(2), toArray()); // => [1, 2]
 * ```
 */
export function take<In>(count: number): Step<In, In>;
export function take(count: number): unknown {
  assertCount(count, 'the count of take', 0);
  return createOperator({ operations: (control) => [stopAfter(count, control)] });
}
