import type { OwnStep } from '../core/shape.js';
import { createLoopStep } from '../engine/loop/fuse.js';
import { createPipeline } from '../engine/loop/pipeline.js';
import {
  type Control,
  type CreateOperations,
  type Fold,
  type LoopOperation,
  type Stage,
  withStage,
} from '../engine/loop/stage.js';

/**
 * Makes the function for a stage. A `sequence` or `pipe` never calls it, so its own loop is made
 * only at the first call.
 */
export function createOperator(stage: Stage): OwnStep {
  let runAlone: OwnStep | undefined;
  const operator: OwnStep = (input, ctx, extra, run) => {
    runAlone ??= createLoopStep(createPipeline([stage]));
    return runAlone(input, ctx, extra, run);
  };
  return withStage(operator, stage);
}

/** Makes an operator of one operation that holds no state. */
export function createStatelessOperator(operation: LoopOperation): OwnStep {
  return createOperator({ operations: [operation] });
}

export interface TypedFold<Total> extends Omit<Fold, 'start' | 'step' | 'finish'> {
  readonly start: (ctx: unknown, control: Control) => Total;
  readonly step: (
    total: Total,
    value: unknown,
    ctx: unknown,
    index: number,
    item: unknown,
  ) => Total;
  readonly finish?: (total: Total) => unknown;
}

const NO_OPERATIONS: readonly LoopOperation[] = [];

/** Makes a reducer: a fold, which may run after some operations of its own. */
export function createReducer<Total>(
  fold: TypedFold<Total>,
  operations: readonly LoopOperation[] | CreateOperations = NO_OPERATIONS,
): OwnStep {
  return createOperator({ operations, fold: fold as Fold });
}
