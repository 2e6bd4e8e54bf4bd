import { collection, isCollected } from '../core/collected-error.js';
import { type ConverterError, isConverterError, readOrigin } from '../core/error.js';
import { createError, errorWithMessage, placeIssues } from '../core/issues.js';
import { rethrowClock, rethrowIfWanted } from '../core/rethrow.js';
import type { OwnStep, Run } from '../core/shape.js';
import { isThenable } from '../util/objects.js';
import { identifyStep, isReturnedError } from './returned-error.js';

type SafeResult = { ok: true; value: unknown } | { ok: false; error: ConverterError };

/** Gives one of our functions its `.safe`, which collects every issue instead of throwing. */
export function withSafe(convert: OwnStep): OwnStep {
  const mayReturnError = identifyStep(convert);
  function safe(from: unknown, ctx?: unknown): SafeResult | PromiseLike<SafeResult> {
    const wasUnderWay = collection.isUnderWay;
    const since = rethrowClock.now;
    collection.isUnderWay = true;
    try {
      const run: Run = { safe: true, failed: false, mayReturnError };
      const value = convert(from, ctx, undefined, run);
      return isThenable(value) ? finishLater(value, run, since) : finish(value, run);
    } catch (thrown) {
      return failUnlessRethrown(thrown, since);
    } finally {
      collection.isUnderWay = wasUnderWay;
    }
  }
  return Object.assign(convert, { safe });
}

function finishLater(
  pending: PromiseLike<unknown>,
  run: Run,
  since: number,
): PromiseLike<SafeResult> {
  return pending.then(
    (value) => finish(value, run),
    (thrown) => failUnlessRethrown(thrown, since),
  );
}

function finish(value: unknown, run: Run): SafeResult {
  return isReturnedError(value, run) ? fail(value) : { ok: true, value };
}

function failUnlessRethrown(thrown: unknown, since: number): SafeResult {
  rethrowIfWanted(thrown, since);
  return fail(thrown);
}

function fail(thrown: unknown): SafeResult {
  if (!isConverterError(thrown)) {
    // A helper that stands alone has no converter above it to wrap what its callback throws.
    return { ok: false, error: createError(placeIssues(thrown, 'FIELD_CONVERSION', [], [])) };
  }
  return { ok: false, error: isCollected(thrown) ? toRealError(thrown) : thrown };
}

/**
 * Makes the error that the caller gets. It records no stack frames, since even one takes longer
 * than the whole call, and the issues say where the data is wrong.
 */
function toRealError(collected: ConverterError): ConverterError {
  const { issues, source, message } = collected;
  const limit = Error.stackTraceLimit;
  const isMisuse = issues.some(({ type }) => type === 'INVALID_FIELD');
  const maySkipStack = !isMisuse && limit > 0;
  // With a limit of 0, V8 still examines a frame. With none, it leaves the stack alone.
  // Some runtimes have no such setting, and frozen intrinsics refuse a change to it.
  const skipsStack = maySkipStack && Reflect.set(Error, 'stackTraceLimit', undefined);
  try {
    const error = errorWithMessage(message, issues, source, readOrigin(collected)?.converterName);
    if (skipsStack) error.stack = `${error.name}: ${message}`;
    return error;
  } finally {
    if (skipsStack) Error.stackTraceLimit = limit;
  }
}
