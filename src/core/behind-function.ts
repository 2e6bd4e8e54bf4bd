// A user's function has no argument for the `Run`, yet it may call a converter. This file holds all
// the state that stands in for that argument. Each copy of the package has its own.

import { isObject } from '../util/objects.js';
import { RUN } from './marks.js';
import { type Collection, joinRethrows, type Run } from './run.js';

// The way down: a call lends its run to the functions that it calls, until they return or wait.

let lentRun: Run | undefined;

export function getLentRun(): Run | undefined {
  return lentRun;
}

/** Lends a run, and gives the one that was lent before. A `finally` must lend that again. */
export function lendRun(run: Run | undefined): Run | undefined {
  const outer = lentRun;
  lentRun = run;
  return outer;
}

/** Gives `fn` in the form that lends a run. A step needs this once its caller has waited. */
export function lending<Args extends unknown[]>(
  run: Run | undefined,
  fn: (...args: Args) => unknown,
): (...args: Args) => unknown {
  return !run || run === lentRun ? fn : wrapInLoan(run, fn);
}

function wrapInLoan<Args extends unknown[]>(
  run: Run,
  fn: (...args: Args) => unknown,
): (...args: Args) => unknown {
  return (...args) => {
    const outer = lendRun(run);
    try {
      return fn(...args);
    } finally {
      lendRun(outer);
    }
  };
}

/**
 * Starts the run of an outermost step. Behind a function it goes on with the lent trail, and with
 * the lent `rethrow` too, unless that function has asked `.safe` for the errors.
 */
export function startRun(collection?: Collection): Run {
  return {
    brand: RUN,
    collection,
    maxIssues: undefined,
    rethrow: undefined,
    lentRethrow: collection ? undefined : joinRethrows(lentRun?.rethrow, lentRun?.lentRethrow),
    rethrown: [],
    trail: lentRun?.trail,
    awaits: false,
    graph: undefined,
  };
}

// The way up: each rethrown error is stamped with the time. Whoever called the function passes on
// what was stamped during that call, but not the same value when a later call throws it. Time
// cannot tell two functions apart that wait side by side and then throw the very same value.

export const rethrowClock = { now: 0 };

const objectStamps = /* @__PURE__ */ new WeakMap<object, number>();

/** A `WeakMap` cannot hold a thrown string or number, so only the latest of those are kept. */
const primitiveStamps = /* @__PURE__ */ new Map<unknown, number>();
const MAX_PRIMITIVES = 1000;

export function stampRethrown(error: unknown): void {
  rethrowClock.now++;
  if (isObject(error)) {
    objectStamps.set(error, rethrowClock.now);
    return;
  }
  primitiveStamps.delete(error);
  primitiveStamps.set(error, rethrowClock.now);
  const [oldest] = primitiveStamps.keys();
  if (primitiveStamps.size > MAX_PRIMITIVES) primitiveStamps.delete(oldest);
}

/** Whether this very error has been rethrown after the time `since`, or else ever. */
export function wasRethrown(error: unknown, since = 0): boolean {
  const stamp = isObject(error) ? objectStamps.get(error) : primitiveStamps.get(error);
  return stamp !== undefined && stamp > since;
}

/** Gives the test for errors that are rethrown from now on. It is for a runner of many records. */
export function watchRethrows(): (thrown: unknown) => boolean {
  const since = rethrowClock.now;
  return (thrown) => wasRethrown(thrown, since);
}
