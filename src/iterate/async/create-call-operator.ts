import { addIndex } from '../../core/item-error.js';
import { attempt } from '../../core/rethrow.js';
import { asOwn, type OwnStep, takesRun } from '../../core/shape.js';
import { applyWhenReady } from '../../engine/and-then.js';
import { BadItems } from '../bad-items.js';
import { StoppableIterator } from '../sources/stoppable-iterator.js';
import type { CallStage } from './async-stage.js';
import { createAsyncOperator } from './create-async-operator.js';
import { SKIPPED, TaskPool } from './task-pool.js';

/** Makes the operator that awaits a call for each item. */
export function createCallOperator(stage: CallStage): OwnStep {
  const { kind, fn, ordered, signal, errorOptions } = stage;
  const step = asOwn(fn);
  return createAsyncOperator(stage, (cursor, ctx, outer) => {
    const badItems = new BadItems(fn, errorOptions, outer);

    function call(item: unknown, index: number): unknown {
      const run = badItems.createRun();
      return attempt(
        run,
        () => step(item, ctx, index, run),
        (thrown) => skipOrThrow(thrown, item, index),
      );
    }

    /** The call is made for what it does, so the run must not end before it. */
    function visit(item: unknown, index: number): unknown {
      return pool.endAfter(call(item, index));
    }

    function skipOrThrow(thrown: unknown, item: unknown, index: number): unknown {
      if (!badItems.areSkipped) throw addIndex(thrown, index);
      if (pool.endsBefore(index)) return SKIPPED;
      const reporting = pool.endAfter(badItems.report(thrown, item, ctx, index));
      return applyWhenReady(reporting, () => SKIPPED);
    }

    // Whichever item meets a source first makes its target, so a graph is converted in order.
    const concurrency = outer?.graph && takesRun(fn) ? 1 : stage.concurrency;
    const givesItems = kind === 'visit';
    const pool = new TaskPool(cursor, givesItems ? visit : call, {
      concurrency,
      ordered,
      givesItems,
    });
    return new StoppableIterator(pool, signal);
  });
}
