// What the two back ends make of a list of operations. A loop serves one pass over one source.
import type { Control, Fold, LoopOperation } from './stage.js';

/** Stands for an item that a filter dropped, and for the end of an array. */
export const NO_ITEM: unknown = {};

/** A loop with no fold, whose items are asked for one at a time. */
export interface LazyLoop {
  /** Takes one item through the operations, and gives what it becomes, or `NO_ITEM`. */
  push(item: unknown): unknown;
  /** Reads on in an array until an item gets through, and gives that, or `NO_ITEM`. */
  pull(array: readonly unknown[]): unknown;
}

/** A loop that ends in a fold. It is given either its whole source or one item at a time. */
export interface FoldingLoop {
  /** Folds a whole source, and gives the total. */
  drain(items: Iterable<unknown>): unknown;
  /** Takes one item through the operations and into the fold. */
  push(item: unknown): void;
  /** Gives the total of the items pushed so far. */
  total(): unknown;
}

/** Starts a `FoldingLoop` if there is a fold, and else a `LazyLoop`. */
export type CreateLoop = (
  operations: readonly LoopOperation[],
  fold: Fold | undefined,
  ctx: unknown,
  control: Control,
) => LazyLoop | FoldingLoop;
