import { lending } from '../core/behind-function.js';
import { assertFunction, definitionError } from '../core/issues.js';
import { asRun, type Run } from '../core/run.js';
import { getShape, isAsync, type OwnStep, takesRun, withShape } from '../core/shape.js';
import { resolveContext } from '../engine/context.js';
import { isThenable } from '../util/objects.js';

export function assertParts(
  parts: readonly unknown[],
  caller: string,
): asserts parts is readonly OwnStep[] {
  if (parts.length === 0) throw definitionError(`${caller} needs at least one part`);
  for (let at = 0; at < parts.length; at++) {
    // `pipe` comes here at each call, so the message is built only when it is needed.
    if (typeof parts[at] !== 'function') assertFunction(parts[at], `part ${at + 1} of ${caller}`);
  }
}

/** Puts the parts of nested sequences in their place, so that operators fuse across them. */
export function flattenParts(parts: readonly OwnStep[]): readonly OwnStep[] {
  if (!parts.some(getSequenceParts)) return parts;
  return parts.flatMap((part) => flattenParts(getSequenceParts(part) ?? [part]));
}

function getSequenceParts(part: OwnStep): readonly OwnStep[] | undefined {
  const shape = getShape(part);
  return shape?.kind === 'sequence' && !shape.async ? shape.parts : undefined;
}

/** Only our own parts are given the `Run`: a user's function could mistake it for an argument. */
export function callPart(
  part: OwnStep,
  value: unknown,
  ctx: unknown,
  run: Run | undefined,
): unknown {
  const call = lending(run, part);
  return run && takesRun(part) ? call(value, ctx, undefined, run) : call(value, ctx);
}

/**
 * Feeds each result to the next part, from `start` on. A promise ends the loop, and enters it again
 * later.
 */
export function runParts(
  parts: readonly OwnStep[],
  start: number,
  input: unknown,
  ctx?: unknown,
  run?: Run,
): unknown {
  let value = input;
  for (let at = start; at < parts.length; at++) {
    value = callPart(parts[at] as OwnStep, value, ctx, run);
    if (isThenable(value)) {
      return Promise.resolve(value).then((next) => runParts(parts, at + 1, next, ctx, run));
    }
  }
  return value;
}

/**
 * Makes the function for a `sequence` or `merge`. With a part that is known to be async, it always
 * gives a promise.
 */
export function createComposite(
  kind: 'sequence' | 'merge',
  parts: readonly OwnStep[],
  apply: (input: unknown, ctx: unknown, run: Run | undefined) => unknown,
): OwnStep {
  const async = parts.some(isAsync);
  const step: OwnStep = async
    ? async (input, ctx, _extra, run) => apply(input, resolveContext(ctx, undefined), asRun(run))
    : (input, ctx, _extra, run) => apply(input, resolveContext(ctx, undefined), asRun(run));
  return withShape(step, { kind, parts, async });
}
