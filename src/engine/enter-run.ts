import { getLentRun, startRun } from '../core/behind-function.js';
import { addRethrow, asRun, type Run } from '../core/run.js';
import type { Program } from './program.js';

/** Gives the run of a step, from the fourth argument that it was called with. */
export type EnterRun = (given: unknown) => Run | undefined;

/** For a step with a converter below that may rethrow, which says so in the run. */
export function ensureRun(given: unknown): Run {
  return asRun(given) ?? startRun();
}

/** For a step that goes on after errors. It must not swallow what a converter above would rethrow. */
function borrowRethrow(given: unknown): Run | undefined {
  return asRun(given) ?? (getLentRun()?.rethrow && startRun());
}

/** Chooses what a converter must do with its run. Most need do nothing. */
export function chooseEnterRun({ plan, traits }: Program): EnterRun | undefined {
  const { rethrow, preserveReferences, errorHandling } = plan;
  if (traits.mayRethrow || preserveReferences) {
    return (given) => {
      const run = addRethrow(ensureRun(given), rethrow);
      if (!preserveReferences || run.graph) return run;
      return { ...run, graph: { targets: new Map(), unfinished: new Map() } };
    };
  }
  return errorHandling === 'throw' ? undefined : borrowRethrow;
}
