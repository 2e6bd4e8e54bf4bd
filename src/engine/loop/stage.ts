// Operators and reducers as data. Every operator is made of three kinds of operation, `map`,
// `filter` and `attempt`, and every reducer ends in a fold. That is all a loop has to know.

import { addIndex } from '../../core/item-error.js';
import { STAGE } from '../../core/marks.js';
import type { Run } from '../../core/run.js';
import type { OwnStep } from '../../core/shape.js';

export type ItemCallback = (item: unknown, ctx: unknown, index: number) => unknown;

export interface CallbackOperation<Kind> {
  readonly kind: Kind;
  readonly fn: ItemCallback;
  /** `fn` does no more than read this key of an item, so generated code may read it in place. */
  readonly key?: string | number | undefined;
  /** `fn` is one of our steps, which may need a run even where the loop has none. */
  readonly hasShape?: boolean | undefined;
  /** `fn` may set `control.done`. Generated code reads that flag only if an operation says so. */
  readonly mayStop?: boolean | undefined;
}

/** Replaces the item with the result of `fn`. */
export type MapOperation = CallbackOperation<'map'>;

/** Drops the item unless `fn` gives a truthy value. Those that pass are numbered from 0 again. */
export type FilterOperation = CallbackOperation<'filter'>;

/**
 * Replaces the item with the result of `fn`, or drops it if that throws. Those that pass are
 * numbered from 0 again.
 */
export interface AttemptOperation {
  readonly kind: 'attempt';
  readonly fn: OwnStep;
  readonly guard: Guard;
}

/** What stands around each call of an `attempt` operation. */
export interface Guard {
  /** Gives the run for the next call. */
  begin(): Run;
  /** Hears what that call threw. It throws to stop the loop. */
  recover(thrown: unknown, item: unknown, ctx: unknown, index: number): void;
}

export type LoopOperation = MapOperation | FilterOperation | AttemptOperation;

/** Combines all the items into one result. */
export interface Fold {
  readonly start: (ctx: unknown, control: Control) => unknown;
  /** Makes the value for `step` from an item. Only then does `step` get the item as well. */
  readonly by?: MapOperation | undefined;
  readonly step: (
    total: unknown,
    value: unknown,
    ctx: unknown,
    index: number,
    item?: unknown,
  ) => unknown;
  readonly finish?: ((total: unknown) => unknown) | undefined;
  /** `step` may set `control.done`. */
  readonly mayStop?: boolean | undefined;
  /** Tells whether every total that `start` gives holds the same instance, which `step` might change. */
  readonly sharesStart?: (() => boolean) | undefined;
  /** When `step` throws, the total may hold part of the item. */
  readonly mayFailHalfway?: boolean | undefined;
  /** The result is an array of all the items, and only `by` looks into them. */
  readonly listsItems?: boolean | undefined;

  // Each of the rest says what `step` does, so that generated code may do it in place.

  /** The total starts at 0, and `step` adds the value, or throws for `NaN` or what is no number. */
  readonly isSum?: boolean | undefined;
  /** The total has a `key`, and `step` leaves it alone for a number that does not beat that number. */
  readonly seeks?: 'greatest' | 'least' | undefined;
  /** The total is an array with a total for each of these, and `step` folds the item into each. */
  readonly members?: readonly Fold[] | undefined;
  /** The total is `Groups`, and `step` folds the item by this into the group of its value. */
  readonly perGroup?: Fold | undefined;
}

/** Gives the result of a fold, from its last total. */
export function finishFold({ finish }: Fold, total: unknown): unknown {
  return finish ? finish(total) : total;
}

/** The total of a fold that has `perGroup`. */
export interface Groups {
  readonly byKey: Map<unknown, { total: unknown; count: number }>;
  readonly control: Control;
}

/** How the operations of one pass over a source speak to their loop. */
export interface Control {
  /** Read nothing further. The current item still goes through the remaining operations. */
  done: boolean;
  /** Gives what is still held back when the source ends, or `undefined`. */
  flush: (() => unknown) | undefined;
  /** An `onError` has thrown. That error is about the whole pass, and not about an item. */
  hasGivenUp: boolean;
  /** The run for the items, if the loop is a step of a call that has one. */
  readonly run: Run | undefined;
  /** False where whoever pushes the items says which of them an error is about. */
  readonly placesErrors: boolean;
}

export function createControl(run?: Run, placesErrors = true): Control {
  return { done: false, flush: undefined, hasGivenUp: false, run, placesErrors };
}

/** Gives the error that a loop throws for what one of its callbacks threw. */
export function placeError(control: Control, thrown: unknown, index: number): unknown {
  return control.placesErrors && !control.hasGivenUp ? addIndex(thrown, index) : thrown;
}

/** Whether a loop must look at `control.done` between its items. */
export function mayStop(operations: readonly LoopOperation[], fold: Fold | undefined): boolean {
  const stops = (operation: LoopOperation): boolean =>
    operation.kind !== 'attempt' && operation.mayStop === true;
  return fold?.mayStop === true || operations.some(stops);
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
