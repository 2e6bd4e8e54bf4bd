// Operators and reducers as data. Every operator is made of two kinds of operation, `map` and
// `filter`, and every reducer ends in a fold. That is all a loop has to know.

import { STAGE } from '../../core/marks.js';
import type { Run } from '../../core/run.js';

export type ItemCallback = (item: unknown, ctx: unknown, index: number) => unknown;

interface CallbackOperation {
  readonly fn: ItemCallback;
  /** `fn` does no more than read this key of an item, so generated code may read it in place. */
  readonly key?: string | number | undefined;
  /** `fn` is one of our steps, which may need a run even where the loop has none. */
  readonly hasShape?: boolean | undefined;
  /** `fn` may set `control.done`. Generated code reads that flag only if an operation says so. */
  readonly mayStop?: boolean | undefined;
}

/** Replaces the item with the result of `fn`. */
export interface MapOperation extends CallbackOperation {
  readonly kind: 'map';
}

/** Drops the item unless `fn` gives a truthy value. Those that pass are numbered from 0 again. */
export interface FilterOperation extends CallbackOperation {
  readonly kind: 'filter';
}

export type LoopOperation = MapOperation | FilterOperation;

/** Combines all the items into one result. */
export interface Fold {
  readonly start: () => unknown;
  readonly step: (total: unknown, item: unknown, ctx: unknown, index: number) => unknown;
  readonly finish?: ((total: unknown) => unknown) | undefined;
  /**
   * The total starts at 0, and `step` adds the item to it, or throws for `NaN` and for what is no
   * number. Generated code may then add in place.
   */
  readonly isSum?: boolean | undefined;
}

/** How the operations of one pass over a source speak to their loop. */
export interface Control {
  /** Read nothing further. The current item still goes through the remaining operations. */
  done: boolean;
  /** Gives what is still held back when the source ends, or `undefined`. */
  flush: (() => unknown) | undefined;
  /** The run for the items, if the loop is a step of a call that has one. */
  readonly run: Run | undefined;
}

export function createControl(run?: Run): Control {
  return { done: false, flush: undefined, run };
}

/** Makes operations with fresh state for each pass, so that a result can be iterated again. */
export type CreateOperations = (control: Control) => readonly LoopOperation[];

/** One operator or reducer. */
export interface Stage {
  readonly operations: readonly LoopOperation[] | CreateOperations;
  /**
   * Set where one item in does not mean at most one item out: a `chunked` stage has a remainder to
   * flush, and a `flattened` one gives lists to spread. Such a stage is the last of its loop.
   */
  readonly output?: 'chunked' | 'flattened' | undefined;
  readonly fold?: Fold | undefined;
}

/** Gives the operations of a stage for one pass. */
export function startStage({ operations }: Stage, control: Control): readonly LoopOperation[] {
  return typeof operations === 'function' ? operations(control) : operations;
}

export function withStage<Operator extends object>(operator: Operator, stage: Stage): Operator {
  (operator as { [STAGE]?: Stage })[STAGE] = stage;
  return operator;
}

export function getStage(operator: unknown): Stage | undefined {
  return (operator as { [STAGE]?: Stage } | undefined)?.[STAGE];
}
