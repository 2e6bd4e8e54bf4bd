import { getLentRun, startRun } from '../core/behind-function.js';
import type { Plan } from '../core/plan.js';
import { addRethrow, asRun, type Run } from '../core/run.js';
import type { Program } from './program.js';

/** Gives the run of a step, from the fourth argument that it was called with. */
export type EnterRun = (given: unknown) => Run | undefined;

/** For a step with a converter below that may rethrow, which says so in the run. */
export function ensureRun(given: unknown): Run {
  return asRun(given) ?? startRun();
}

/**
 * For a step that goes on after errors. It must not swallow what a converter above would rethrow.
 */
export function enterLenientRun(given: unknown): Run {
  const run = ensureRun(given);
  if (!run.lentRethrow) return run;
  return { ...addRethrow(run, run.lentRethrow), lentRethrow: undefined };
}

/**
 * An async converter cannot lend its run for a whole call. It lends it to each step, as it waits.
 */
export function lendsForWholeCall({ rethrow, async }: Plan): boolean {
  return rethrow !== undefined && !async;
}

/** Chooses what a converter must do with its run. Most need do nothing. */
export function chooseEnterRun({ plan, traits }: Program): EnterRun | undefined {
  const { rethrow, preserveReferences, errorHandling } = plan;
  const isLenient = errorHandling !== 'throw';
  if (traits.mayRethrow || preserveReferences) {
    return (given) => {
      const run = addRethrow(isLenient ? enterLenientRun(given) : ensureRun(given), rethrow);
      if (!preserveReferences || run.graph) return run;
      return { ...run, graph: { targets: new Map(), unfinished: new Map(), scopes: new Map() } };
    };
  }
  if (!isLenient) return undefined;
  return (given) => (asRun(given) || getLentRun() ? enterLenientRun(given) : undefined);
}
