import type { Plan } from '../core/plan.js';
import { joinRethrows, type Rethrow } from '../core/rethrow.js';
import type { Run } from '../core/shape.js';

type EnterRun = (run: Run | undefined) => Run;

/** Makes the function that adds to a `Run` the options which cover nested converters, if any do. */
export function createEnterRun({ rethrow, preserveReferences }: Plan): EnterRun | undefined {
  if (!rethrow && !preserveReferences) return undefined;
  // Nothing writes to the run of a plain call, so one object serves them all.
  const plainRun: Run = { rethrow };
  return (outer) => {
    const run = outer ? addRethrow(outer, rethrow) : plainRun;
    return preserveReferences && !run.seen ? { ...run, seen: new Map() } : run;
  };
}

function addRethrow(run: Run, own: Rethrow | undefined): Run {
  if (!own || own === run.rethrow) return run;
  return { ...run, rethrow: joinRethrows(own, run.rethrow) };
}
