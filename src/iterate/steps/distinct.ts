import type { Step } from '../../compose/types/transformer.js';
import type { ItemCallback } from '../../engine/loop/stage.js';
import { callbackOf } from '../callback-of.js';
import { stepOf } from '../step-of.js';

/**
 * Keeps the first item for each key, or of each value. Keys are compared as a `Set` does, and all of them are held.
 *
 * @example
 * ```ts
 * import { distinct, pipe, toArray } from 'mapwright';
 *
 * pipe([1, 2, 1], distinct(), toArray()); // => [1, 2]
 * ```
 */
export function distinct(by?: unknown): Step<unknown, unknown>;
export function distinct(by?: unknown): unknown {
  const keyOf = by === undefined ? undefined : callbackOf(by, 'distinct');
  return stepOf({
    open: () => {
      const seen = new Set<unknown>();
      const isNew: ItemCallback = (item, ctx, index) => {
        const { size } = seen;
        return seen.add(keyOf ? keyOf(item, ctx, index) : item).size > size;
      };
      return [{ kind: 'filter', fn: isNew }];
    },
  });
}
