import { lendRun, rethrowClock, startRun } from '../core/behind-function.js';
import { isCollected } from '../core/collected-error.js';
import { type ConverterError, isConverterError, readOrigin } from '../core/error.js';
import { isFailure } from '../core/failure.js';
import { formatMessage } from '../core/format-issue.js';
import { createError, errorWithMessage, placeIssues } from '../core/issues.js';
import { RETURN_FAILURE } from '../core/marks.js';
import { rethrowIfWanted } from '../core/rethrow.js';
import { CallCollection, type Run } from '../core/run.js';
import { getShape, type OwnStep } from '../core/shape.js';
import { isLenient } from '../core/walk.js';
import { isThenable } from '../util/objects.js';
import { canReturnFailure, isReturnedFailure } from './returned-failure.js';

type SafeResult = { ok: true; value: unknown } | { ok: false; error: ConverterError };

/** Gives one of our functions its `.safe`, which collects every issue instead of throwing. */
export function withSafe(convert: OwnStep): OwnStep {
  const extra = canReturnFailure(convert) ? RETURN_FAILURE : undefined;
  const safe = (from: unknown, ctx?: unknown): unknown =>
    callSafely(convert, from, ctx, extra, startRun(new CallCollection()));
  return Object.assign(convert, { safe });
}

/**
 * Whether to look for every issue of an item, as `.safe` does. A lenient converter was asked to go
 * on without them. This resolves each `lazy`, so it is for a call and not for a definition.
 */
export function canCollect(convert: unknown): boolean {
  return getShape(convert) !== undefined && 'safe' in (convert as object) && !isLenient(convert);
}

/** Gives the run that collects every issue of one item of a longer run. */
export function startCollecting(outer: Run): Run {
  // A graph would hand the target of an item that has failed to a later one.
  return { ...outer, collection: new CallCollection(), graph: undefined };
}

/** Does what `.safe` does, for one item of a longer run. */
export function convertSafely(convert: OwnStep, item: unknown, ctx: unknown, outer: Run): unknown {
  const extra = canReturnFailure(convert) ? RETURN_FAILURE : undefined;
  return callSafely(convert, item, ctx, extra, startCollecting(outer));
}

/** This is `attempt` written out: its closures would slow every call that succeeds. */
function callSafely(
  convert: OwnStep,
  from: unknown,
  ctx: unknown,
  extra: unknown,
  run: Run,
): unknown {
  const since = rethrowClock.now;
  const outer = lendRun(run);
  try {
    const value = convert(from, ctx, extra, run);
    return isThenable(value) ? finishLater(value, extra, run, since) : finish(value, extra, run);
  } catch (thrown) {
    return failUnlessRethrown(thrown, run, since);
  } finally {
    lendRun(outer);
  }
}

function finishLater(
  pending: PromiseLike<unknown>,
  extra: unknown,
  run: Run,
  since: number,
): unknown {
  return pending.then(
    (value) => finish(value, extra, run),
    (thrown) => failUnlessRethrown(thrown, run, since),
  );
}

function failUnlessRethrown(thrown: unknown, run: Run, since: number): SafeResult {
  rethrowIfWanted(thrown, run, since);
  return fail(thrown);
}

function finish(value: unknown, extra: unknown, run: Run): SafeResult {
  return extra === RETURN_FAILURE && isReturnedFailure(value, run)
    ? fail(value)
    : { ok: true, value };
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
  const { issues, source } = collected;
  const converterName = readOrigin(collected)?.converterName;
  const summary = isFailure(collected) ? collected.summary : undefined;
  const message = formatMessage(issues, converterName, summary);
  const limit = Error.stackTraceLimit;
  const isMisuse = issues.some(({ type }) => type === 'INVALID_FIELD');
  const maySkipStack = !isMisuse && limit > 0;
  // With a limit of 0, V8 still examines a frame. With none, it leaves the stack alone.
  // Some runtimes have no such setting, and frozen intrinsics refuse a change to it.
  const skipsStack = maySkipStack && Reflect.set(Error, 'stackTraceLimit', undefined);
  try {
    const error = errorWithMessage(message, issues, source, summary ? undefined : converterName);
    if (skipsStack) error.stack = `${error.name}: ${message}`;
    return error;
  } finally {
    if (skipsStack) Error.stackTraceLimit = limit;
  }
}
