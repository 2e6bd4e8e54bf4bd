import type { OwnStep } from '../../core/shape.js';
import type { MapOperation } from '../../engine/loop/stage.js';
import { createReducer } from '../create-operator.js';
import { type SortKey, toSortKey } from './sort-key.js';

interface Best {
  key: SortKey | undefined;
  item: unknown;
}

/** Makes the reducer that finds the first item whose key no other beats. */
export function createBestFinder(by: MapOperation, seeks: 'greatest' | 'least'): OwnStep {
  const beats = (key: SortKey, other: SortKey): boolean =>
    seeks === 'greatest' ? key > other : key < other;
  return createReducer<Best>({
    start: () => ({ key: undefined, item: undefined }),
    by,
    step: (best, value, _ctx, _index, item) => {
      const key = toSortKey(value, best.key);
      if (best.key === undefined || beats(key, best.key)) {
        best.key = key;
        best.item = item;
      }
      return best;
    },
    finish: (best) => best.item,
    seeks,
  });
}
