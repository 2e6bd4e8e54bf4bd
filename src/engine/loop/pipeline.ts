import { UPSTREAM } from '../../core/marks.js';
import type { Run } from '../../core/run.js';
import { type Downstream, openSource } from '../../core/sources.js';
import { findGenerator } from '../find-generator.js';
import { bindRun } from '../item-run.js';
import { interpretLoop } from './interpret-loop.js';
import { drainAsync, iterateAsync } from './iterate-async.js';
import { flatten, LoopIterator } from './iterate-sync.js';
import type { CreateLoop, FoldingLoop, LazyLoop } from './loop.js';
import {
  type Control,
  createControl,
  finishFold,
  type LoopOperation,
  type Stage,
  startStage,
} from './stage.js';

/** Until a pipeline has seen this many items, interpreting is quicker than finding its code. */
const ITEMS_BEFORE_GENERATING = 200;

/** Stages that run as one loop. Only the last may have an `output` or a `fold`. */
export interface Pipeline {
  readonly stages: readonly Stage[];
  readonly lastStage: Stage;
  /** The back end, once it is chosen. */
  createLoop: CreateLoop | undefined;
  itemsSeen: number;
}

export function createPipeline(stages: readonly Stage[]): Pipeline {
  return {
    stages,
    lastStage: stages[stages.length - 1] as Stage,
    createLoop: findGenerator() ? undefined : interpretLoop,
    itemsSeen: 0,
  };
}

/** Generates the loop at once, without waiting for the pipeline to see enough items. */
export function generateNow(pipeline: Pipeline): void {
  const operations = startStages(pipeline.stages, createControl());
  pipeline.createLoop ??=
    findGenerator()?.generateLoop(operations, pipeline.lastStage.fold) ?? interpretLoop;
}

/** Gives the result of the reducer if there is one, and else an iterable of the items. */
export function runPipeline(pipeline: Pipeline, input: unknown, ctx: unknown, run?: Run): unknown {
  const source = openSource(input);
  const { fold } = pipeline.lastStage;
  if (!fold) {
    if (source.async) return toAsyncIterable(pipeline, source.items, ctx, run);
    return toIterable(pipeline, source.items, ctx, run);
  }
  const control = createControl(run);
  const loop = startLoop(pipeline, source.items, ctx, control) as FoldingLoop;
  if (source.async) return drainAsync(source.items, loop, control).then(fold.finish);
  // After `take(0)` the pass is done before it starts, and the source must not be opened.
  const total = control.done ? loop.total() : loop.drain(source.items);
  return finishFold(fold, total);
}

function toIterable(
  pipeline: Pipeline,
  items: Iterable<unknown>,
  ctx: unknown,
  run: Run | undefined,
): Iterable<unknown> & Downstream {
  return {
    [UPSTREAM]: items,
    [Symbol.iterator]: () => {
      const control = createControl(run);
      const loop = startLoop(pipeline, items, ctx, control) as LazyLoop;
      const iterator = new LoopIterator(items, loop, control);
      return pipeline.lastStage.output === 'flattened' ? flatten(iterator) : iterator;
    },
  };
}

function toAsyncIterable(
  pipeline: Pipeline,
  items: AsyncIterable<unknown>,
  ctx: unknown,
  run: Run | undefined,
): AsyncIterable<unknown> & Downstream {
  return {
    [UPSTREAM]: items,
    [Symbol.asyncIterator]: () => {
      const control = createControl(run);
      const loop = startLoop(pipeline, items, ctx, control) as LazyLoop;
      return iterateAsync(items, loop, control, pipeline.lastStage.output === 'flattened');
    },
  };
}

/** Begins one pass over the items, in generated code if the pipeline has seen enough of them. */
export function startLoop(
  pipeline: Pipeline,
  items: object,
  ctx: unknown,
  control: Control,
): LazyLoop | FoldingLoop {
  const operations = startStages(pipeline.stages, control);
  const { fold } = pipeline.lastStage;
  if (!pipeline.createLoop) {
    pipeline.itemsSeen += estimateLength(items);
    if (pipeline.itemsSeen >= ITEMS_BEFORE_GENERATING) {
      pipeline.createLoop = findGenerator()?.generateLoop(operations, fold) ?? interpretLoop;
    }
  }
  const createLoop = pipeline.createLoop ?? interpretLoop;
  return createLoop(operations, fold, ctx, control);
}

// A `pipe` comes here at each call, and `flatMap` would take longer than a short run does.
function startStages(stages: readonly Stage[], control: Control): LoopOperation[] {
  const all: LoopOperation[] = [];
  for (let stageIndex = 0; stageIndex < stages.length; stageIndex++) {
    const operations = startStage(stages[stageIndex] as Stage, control);
    for (let index = 0; index < operations.length; index++) {
      const operation = operations[index] as LoopOperation;
      const mayNeedRun = operation.kind !== 'attempt' && (control.run || operation.hasShape);
      all.push(mayNeedRun ? { ...operation, fn: bindRun(operation.fn, control.run) } : operation);
    }
  }
  return all;
}

/** A source that does not tell its size is taken to be long. */
function estimateLength(items: { readonly size?: number }): number {
  return Array.isArray(items) ? items.length : (items.size ?? ITEMS_BEFORE_GENERATING);
}
