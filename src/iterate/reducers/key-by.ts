import type { Reducer } from '../../compose/types/transformer.js';
import { callbackOf } from '../callback-of.js';
import { reducerOf } from '../step-of.js';

/**
 * Collects the items into a `Map` from each key to its item. Of two items with one key, the later wins, as in a `Map`;
 * `groupBy` keeps both.
 *
 * @example
 * ```ts
 * import { keyBy, pipe } from 'mapwright';
 *
 * pipe([{ id: 'a' }], keyBy('id')).get('a'); // => { id: 'a' }
 * ```
 */
export function keyBy(by: unknown): Reducer<unknown, unknown>;
export function keyBy(by: unknown): unknown {
  const keyOf = callbackOf(by, 'keyBy');
  return reducerOf<Map<unknown, unknown>>({
    start: () => new Map(),
    step: (byKey, item, ctx, index) => byKey.set(keyOf(item, ctx, index), item),
  });
}
