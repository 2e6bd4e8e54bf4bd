import { type CreateLoop, type FoldingLoop, type LazyLoop, NO_ITEM } from './loop.js';
import {
  type AttemptOperation,
  type Control,
  type FilterOperation,
  type Fold,
  type LoopOperation,
  type MapOperation,
  placeError,
} from './stage.js';

/** The reference back end for loops. */
export const interpretLoop: CreateLoop = (operations, fold, ctx, control) =>
  new InterpretedLoop(operations, fold, ctx, control);

export class InterpretedLoop implements LazyLoop, FoldingLoop {
  /** How many items have passed each operation that may drop one, by its position. */
  private readonly passedCounts: number[];
  private readCount = 0;
  private runningTotal: unknown;

  constructor(
    private readonly operations: readonly LoopOperation[],
    private readonly fold: Fold | undefined,
    private readonly ctx: unknown,
    private readonly control: Control,
  ) {
    this.passedCounts = new Array(operations.length);
    for (let position = 0; position < operations.length; position++) {
      this.passedCounts[position] = 0;
    }
    this.runningTotal = fold?.start(ctx, control);
  }

  push(input: unknown): unknown {
    const { operations, passedCounts, fold, ctx } = this;
    const { length } = operations;
    let item = input;
    let index = this.readCount++;
    try {
      for (let position = 0; position < length; position++) {
        const operation = operations[position] as LoopOperation;
        switch (operation.kind) {
          case 'map':
            item = runMap(operation, item, ctx, index);
            break;
          case 'filter':
            if (!runFilter(operation, item, ctx, index)) return NO_ITEM;
            index = (passedCounts[position] as number)++;
            break;
          case 'attempt':
            item = runAttempt(operation, item, ctx, index);
            if (item === NO_ITEM) return NO_ITEM;
            index = (passedCounts[position] as number)++;
            break;
          default:
            operation satisfies never;
        }
      }
      if (fold) this.runningTotal = runFold(fold, this.runningTotal, item, ctx, index);
      return item;
    } catch (error) {
      throw placeError(this.control, error, index);
    }
  }

  pull(array: readonly unknown[]): unknown {
    while (this.readCount < array.length && !this.control.done) {
      const item = this.push(array[this.readCount]);
      if (item !== NO_ITEM) return item;
    }
    return NO_ITEM;
  }

  drain(items: Iterable<unknown>): unknown {
    if (Array.isArray(items)) {
      while (this.readCount < items.length && !this.control.done) this.push(items[this.readCount]);
    } else {
      for (const item of items) {
        this.push(item);
        if (this.control.done) break;
      }
    }
    return this.runningTotal;
  }

  total(): unknown {
    return this.runningTotal;
  }
}

// Each callback is taken out of its object first, so that it gets no `this`, as in generated code.

function runMap({ fn }: MapOperation, item: unknown, ctx: unknown, index: number): unknown {
  return fn(item, ctx, index);
}

function runFilter({ fn }: FilterOperation, item: unknown, ctx: unknown, index: number): boolean {
  return !!fn(item, ctx, index);
}

function runAttempt(
  { fn, guard }: AttemptOperation,
  item: unknown,
  ctx: unknown,
  index: number,
): unknown {
  try {
    return fn(item, ctx, index, guard.begin());
  } catch (thrown) {
    guard.recover(thrown, item, ctx, index);
    return NO_ITEM;
  }
}

/** Folds one item into a total, and gives the new total. */
export function runFold(
  { by, step }: Fold,
  total: unknown,
  item: unknown,
  ctx: unknown,
  index: number,
): unknown {
  if (!by) return step(total, item, ctx, index);
  return step(total, runMap(by, item, ctx, index), ctx, index, item);
}
