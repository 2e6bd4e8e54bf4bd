import type { OwnStep } from '../../core/shape.js';
import type { MapOperation } from '../../engine/loop/stage.js';
import { createReducer, type TypedFold } from '../create-operator.js';
import { type SortKey, toSortKey } from './sort-key.js';

interface Best {
  key: SortKey | undefined;
  item: unknown;
}

type Step = TypedFold<Best>['step'];

export const keepGreatest: Step = (best, value, _ctx, _index, item) => {
  const key = toSortKey(value, best.key);
  return best.key === undefined || key > best.key ? replace(best, key, item) : best;
};

export const keepLeast: Step = (best, value, _ctx, _index, item) => {
  const key = toSortKey(value, best.key);
  return best.key === undefined || key < best.key ? replace(best, key, item) : best;
};

function replace(best: Best, key: SortKey, item: unknown): Best {
  best.key = key;
  best.item = item;
  return best;
}

/** Makes the reducer that finds the first item whose key no other beats. */
export function createBestFinder(by: MapOperation, step: Step): OwnStep {
  return createReducer<Best>({
    start: () => ({ key: undefined, item: undefined }),
    by,
    step,
    finish: (best) => best.item,
  });
}
