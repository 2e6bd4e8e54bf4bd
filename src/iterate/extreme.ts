import type { OwnStep } from '../core/shape.js';
import type { ItemCallback } from '../engine/loop/stage.js';
import { createReducer } from './create-operator.js';
import { type Rank, rankOf } from './rank-of.js';

/** The reducer that finds the first item whose key no other beats. */
export function extreme(keyOf: ItemCallback, beats: (rank: Rank, best: Rank) => boolean): OwnStep {
  return createReducer<{ rank: Rank; item: unknown } | undefined>({
    start: () => undefined,
    step: (best, item, ctx, index) => {
      const rank = rankOf(keyOf(item, ctx, index), best?.rank);
      return !best || beats(rank, best.rank) ? { rank, item } : best;
    },
    finish: (best) => best?.item,
  });
}
