import type { Step } from '../../compose/types/transformer.js';
import { moveOf } from '../callback-of.js';
import { plainStep } from '../step-of.js';

/**
 * Keeps the items that pass a test of `(item, ctx, index)`, or whose value at a path is truthy. With no argument, it
 * keeps truthy items. A type guard narrows them.
 *
 * @example
 * ```ts
 * import { filter, pipe, toArray } from 'mapwright';
 *
 * pipe([0, 1, null, 2], filter(), toArray()); // => [1, 2]
 * ```
 */
export function filter(...test: unknown[]): Step<unknown, unknown>;
export function filter(...test: unknown[]): unknown {
  return plainStep(moveOf('filter', test.length ? test[0] : Boolean, 'filter'));
}
