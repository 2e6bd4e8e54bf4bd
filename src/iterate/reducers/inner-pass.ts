import { runParts } from '../../compose/parts.js';
import type { OwnStep } from '../../core/shape.js';
import { type FoldingLoop, type LazyLoop, NO_ITEM } from '../../engine/loop/loop.js';
import { type Pipeline, startLoop } from '../../engine/loop/pipeline.js';
import { type Control, createControl, type Fold, finishFold } from '../../engine/loop/stage.js';
import { refusePromise } from '../refuse-promise.js';

/** A reducer, or a sequence around one, taken apart. */
export interface Reduction {
  /** Each feeds the next, and only the last has a fold. */
  readonly pipelines: readonly Pipeline[];
  /** The parts that take the reducer's result. */
  readonly rest: readonly OwnStep[];
  /** Where it stands, for a message. */
  readonly place: string;
}

/** Stands for a source of unknown size. */
const PUSHED_ITEMS = {};

/** One pass of a reducer that stands inside another, and is handed its items one at a time. */
export class InnerPass {
  private readonly pipeline: Pipeline;
  private readonly control: Control;
  private readonly loop: LazyLoop | FoldingLoop;
  /** The pass of the next pipeline, after a `flatMap` or a `chunk`. */
  private readonly next: InnerPass | undefined;

  constructor(
    private readonly reduction: Reduction,
    private readonly ctx: unknown,
    private readonly outer: Control,
    position = 0,
  ) {
    this.pipeline = reduction.pipelines[position] as Pipeline;
    this.control = createControl(outer.run, false);
    this.loop = startLoop(this.pipeline, PUSHED_ITEMS, ctx, this.control);
    const hasNext = !this.pipeline.lastStage.fold;
    this.next = hasNext ? new InnerPass(reduction, ctx, outer, position + 1) : undefined;
  }

  /** It has its answer, as `find` may, and takes no more items. */
  get isDone(): boolean {
    return this.control.done || this.next?.isDone === true;
  }

  push(item: unknown): void {
    if (this.isDone) return;
    try {
      const result = this.loop.push(item);
      if (this.next && result !== NO_ITEM) this.handOn(result, this.next);
    } catch (thrown) {
      this.outer.hasGivenUp ||= this.control.hasGivenUp;
      throw thrown;
    }
  }

  finish(): unknown {
    if (this.next) {
      const remainder = this.control.flush?.();
      if (remainder !== undefined) this.next.push(remainder);
      return this.next.finish();
    }
    const total = (this.loop as FoldingLoop).total();
    return this.runRest(finishFold(this.pipeline.lastStage.fold as Fold, total));
  }

  private handOn(result: unknown, next: InnerPass): void {
    if (this.pipeline.lastStage.output !== 'flattened') {
      next.push(result);
      return;
    }
    for (const item of result as Iterable<unknown>) {
      next.push(item);
      if (next.isDone) break;
    }
  }

  private runRest(reduced: unknown): unknown {
    const { rest, place } = this.reduction;
    if (rest.length === 0) return reduced;
    const result = runParts(rest, 0, reduced, this.ctx, this.outer.run);
    refusePromise(result, `${place} gives a promise, which would not be awaited`);
    return result;
  }
}
