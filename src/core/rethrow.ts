// The `rethrow` option. Code that catches what a callback throws notes the time before the call,
// and asks here before it makes an issue of the error:
//
//   const since = rethrowClock.now;
//   try { ... } catch (thrown) { rethrowIfWanted(thrown, since, run?.rethrow); ... }

import { isObject } from '../util/objects.js';
import { isConverterError, isHandMade } from './error.js';

export type Rethrow = (error: unknown) => boolean;

/**
 * Counts the errors that have been rethrown. A parent passes on an error that was rethrown during
 * its own call, even through a user's function, but not the same object thrown in a later call.
 * Time cannot tell overlapping async calls apart: if both throw one object, both pass it on.
 */
export const rethrowClock = { now: 0 };

const rethrownAt = /* @__PURE__ */ new WeakMap<object, number>();
/** A WeakMap cannot hold a thrown string or number, so only the latest is known. */
let latestPrimitive: { readonly value: unknown; readonly at: number } | undefined;

/**
 * The causes that a user's callback threw. Others, such as a codec's `SyntaxError`, are bad data.
 */
const callbackErrors = /* @__PURE__ */ new WeakSet<object>();

/** Gives the option that accepts an error if either of the two does. */
export function joinRethrows(
  inner: Rethrow | undefined,
  outer: Rethrow | undefined,
): Rethrow | undefined {
  if (!inner || !outer) return inner ?? outer;
  return (error) => inner(error) || outer(error);
}

export function noteCallbackError(thrown: unknown): void {
  if (isObject(thrown)) callbackErrors.add(thrown);
}

/** Throws a callback's error as it is, if `wanted` accepts it or a converter below has. */
export function rethrowIfWanted(thrown: unknown, since: number, wanted?: Rethrow): void {
  if (!wanted && rethrowClock.now === since) return;
  for (const error of findCallbackErrors(thrown)) {
    const isWanted = wasRethrown(error, since) || wanted?.(error);
    if (!isWanted) continue;
    const at = ++rethrowClock.now;
    if (isObject(error)) rethrownAt.set(error, at);
    else latestPrimitive = { value: error, at };
    throw error;
  }
}

/** Whether a converter has rethrown this very error after the time `since`. */
export function wasRethrown(error: unknown, since: number): boolean {
  return timeRethrown(error) > since;
}

/**
 * A converter that a user's function called knows no option above it, and has wrapped the error.
 */
function findCallbackErrors(thrown: unknown): unknown[] {
  if (!isConverterError(thrown) || isHandMade(thrown)) return [thrown];
  const causes = thrown.issues.map(({ cause }) => cause);
  return causes.filter((cause) =>
    isObject(cause) ? callbackErrors.has(cause) : cause !== undefined,
  );
}

function timeRethrown(error: unknown): number {
  if (isObject(error)) return rethrownAt.get(error) ?? 0;
  return latestPrimitive && Object.is(latestPrimitive.value, error) ? latestPrimitive.at : 0;
}
