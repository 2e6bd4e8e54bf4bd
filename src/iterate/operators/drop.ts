import type { Step } from '../../compose/types/transformer.js';
import { assertCount } from '../../core/item-error.js';
import { createStatelessOperator } from '../create-operator.js';

/**
 * Skips the first items.
 *
 * @example
 * ```ts
 * import { drop, pipe, toArray } from 'mapwright/strict';
 *
 * pipe([1, 2, 3], drop(2), toArray()); // => [3]
 * ```
 */
export function drop<In>(count: number): Step<In, In>;
export function drop(count: number): unknown {
  assertCount(count, 'the count of drop', 0);
  return createStatelessOperator({ kind: 'filter', fn: (_item, _ctx, index) => index >= count });
}
