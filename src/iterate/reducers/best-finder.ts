import type { OwnStep } from '../../core/shape.js';
import type { ItemCallback } from '../../engine/loop/stage.js';
import { createReducer } from '../create-operator.js';
import { type KeyedItem, type SortKey, toSortKey } from './sort-key.js';

/** Makes the reducer that finds the first item whose key no other beats. */
export function createBestFinder(
  getKey: ItemCallback,
  beats: (key: SortKey, best: SortKey) => boolean,
): OwnStep {
  return createReducer<KeyedItem | undefined>({
    start: () => undefined,
    step: (best, item, ctx, index) => {
      const key = toSortKey(getKey(item, ctx, index), best?.key);
      return !best || beats(key, best.key) ? { key, item } : best;
    },
    finish: (best) => best?.item,
  });
}
