import type { OwnStep } from '../core/shape.js';
import { loopOver } from '../engine/loop/fuse.js';
import { type Control, type Fold, type Move, type Stage, withStage } from '../engine/loop/stage.js';

/** Makes the function for a stage. In a `sequence` or `pipe` it is never called, so its own loop is made late. */
export function stepOf(stage: Stage): OwnStep {
  let alone: OwnStep | undefined;
  return withStage((input: unknown, ctx?: unknown): unknown => {
    alone ??= loopOver([stage]);
    return alone(input, ctx);
  }, stage);
}

/** A step of one move that holds no state. */
export function plainStep(move: Move): OwnStep {
  return stepOf({ open: move });
}

export interface TypedFold<Total> {
  readonly start: () => Total;
  readonly step: (total: Total, item: unknown, ctx: unknown, index: number) => Total;
  readonly finish?: (total: Total) => unknown;
}

const noMoves = (): readonly Move[] => [];

/** A reducer: a fold, after some moves of its own. */
export function reducerOf<Total>(
  fold: TypedFold<Total>,
  before: readonly Move[] | ((control: Control) => readonly Move[]) = noMoves,
): OwnStep {
  return stepOf({ open: typeof before === 'function' ? before : () => before, fold: fold as Fold });
}
