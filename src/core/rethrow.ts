// The `rethrow` option. Code that catches what a step throws does so through `attempt`.

import { isThenable } from '../util/objects.js';
import {
  getLentRun,
  lendRun,
  rethrowClock,
  stampRethrown,
  wasRethrown,
} from './behind-function.js';
import { type Issue, isConverterError, isHandMade } from './error.js';
import { isFailure } from './failure.js';
import { readFacts } from './issue-facts.js';
import type { Run } from './run.js';

/**
 * Gives the result of `call`, or else of `recover` for what it throws or its promise rejects with.
 * An error that is to be rethrown passes by.
 */
export function attempt(
  run: Run | undefined,
  call: () => unknown,
  recover: (thrown: unknown) => unknown,
): unknown {
  const since = rethrowClock.now;
  const fail = (thrown: unknown): unknown => {
    rethrowIfWanted(thrown, run, since);
    return recover(thrown);
  };
  const outer = lendRun(run ?? getLentRun());
  try {
    const result = call();
    return isThenable(result) ? Promise.resolve(result).catch(fail) : result;
  } catch (thrown) {
    return fail(thrown);
  } finally {
    lendRun(outer);
  }
}

/** The `recover` for a caller that leaves the catching to others, who ask `wasRethrown`. */
export function throwAgain(thrown: unknown): never {
  throw thrown;
}

/**
 * The decision inside `attempt`, for the engine, whose `catch` stands in generated code. `since` is
 * the time before the call, if that call may have reached a user's function.
 */
export function rethrowIfWanted(
  thrown: unknown,
  run: Run | undefined,
  since: number | undefined,
): void {
  const isFromBehindFunction = since !== undefined && wasRethrown(thrown, since);
  if (isFromBehindFunction || run?.rethrown.includes(thrown)) passOn(thrown, run);
  const isWanted = run?.rethrow;
  if (!isWanted) return;
  for (const error of listCallbackErrors(thrown)) {
    if (isWanted(error)) passOn(error, run);
  }
}

function passOn(error: unknown, run: Run | undefined): never {
  if (run && !run.rethrown.includes(error)) run.rethrown.push(error);
  stampRethrown(error);
  throw error;
}

/** A converter that a user's function called has wrapped the error, as that function expects. */
function listCallbackErrors(thrown: unknown): unknown[] {
  if (!isConverterError(thrown) || isHandMade(thrown)) return [thrown];
  // The step that collected these had the run, and has asked about each already.
  if (isFailure(thrown)) return [];
  return thrown.issues.filter(isFromCallback).map(({ cause }) => cause);
}

/** Any other cause, such as a codec's `SyntaxError`, means bad data. */
function isFromCallback(issue: Issue): boolean {
  if (readFacts(issue)?.code === 'callbackThrew') return true;
  return isConverterError(issue.cause) && isHandMade(issue.cause);
}
