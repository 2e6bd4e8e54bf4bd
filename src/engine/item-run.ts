// How the `Run` reaches the callback of an operator, which is called with three arguments.

import { TAKES_RUN } from '../core/marks.js';
import { attempt, throwAgain } from '../core/rethrow.js';
import { asRun, type Run } from '../core/run.js';
import { type OwnStep, takesRun } from '../core/shape.js';
import { findTraits } from '../core/walk.js';
import { ensureRun } from './enter-run.js';

/** Says that a function with no shape and no stage takes the `Run`. */
export function takingRun(step: OwnStep): OwnStep {
  return Object.assign(step, { [TAKES_RUN]: true });
}

/**
 * Gives the run for the items of an operator. It has its own way with errors, and its items may be
 * read after the call has ended, so `.safe` collects nothing inside it. Nor does it await them.
 */
export function toItemRun(given: unknown): Run | undefined {
  const run = asRun(given);
  return run && { ...run, collection: undefined, awaits: false };
}

/** Gives one of our steps in the form that passes it the run. Any other callback stays as it is. */
export function bindRun<Callback>(callback: Callback, given: Run | undefined): Callback {
  if (!takesRun(callback)) return callback;
  if (!given && !findTraits([callback]).mayRethrow) return callback;
  const step = callback as OwnStep;
  const run = ensureRun(given);
  // Whoever catches above has no run. Through `attempt` it still learns what the step rethrew.
  const bound: OwnStep = (item, ctx, key) =>
    attempt(run, () => step(item, ctx, key, run), throwAgain);
  return bound as Callback;
}
