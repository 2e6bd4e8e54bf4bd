import { assertFunction, definitionError } from '../core/issues.js';
import { getShape, isAsync, type OwnStep, type Run, withShape } from '../core/shape.js';
import { resolveContext } from '../engine/context.js';
import { isThenable } from '../util/objects.js';

export function assertParts(
  parts: readonly unknown[],
  of: string,
): asserts parts is readonly OwnStep[] {
  if (!parts.length) throw definitionError(`${of} needs at least one part`);
  for (let at = 0; at < parts.length; at++) {
    if (typeof parts[at] !== 'function') assertFunction(parts[at], `part ${at + 1} of ${of}`);
  }
}

/** Puts the parts of nested sequences in their place, so that steps fuse across them. */
export function flattenParts(parts: readonly OwnStep[]): readonly OwnStep[] {
  return parts.some(partsOf)
    ? parts.flatMap((part) => flattenParts(partsOf(part) ?? [part]))
    : parts;
}

function partsOf(part: OwnStep): readonly OwnStep[] | undefined {
  const shape = getShape(part);
  return shape?.kind === 'sequence' && !shape.async ? shape.parts : undefined;
}

export function callPart(
  part: OwnStep,
  value: unknown,
  ctx: unknown,
  run: Run | undefined,
): unknown {
  return run && getShape(part) ? part(value, ctx, undefined, run) : part(value, ctx);
}

/** Feeds each result to the next part, from `start` on. A promise ends the loop, and enters it again later. */
export function feed(
  parts: readonly OwnStep[],
  start: number,
  input: unknown,
  ctx?: unknown,
  run?: Run,
): unknown {
  let value = input;
  for (let at = start; at < parts.length; at++) {
    value = callPart(parts[at] as OwnStep, value, ctx, run);
    if (isThenable(value))
      return Promise.resolve(value).then((next) => feed(parts, at + 1, next, ctx, run));
  }
  return value;
}

/** Makes the function for a `sequence` or `merge`. With a part that is known to be async, it always gives a promise. */
export function composed(
  kind: 'sequence' | 'merge',
  parts: readonly OwnStep[],
  apply: (input: unknown, ctx: unknown, run: Run | undefined) => unknown,
): OwnStep {
  const async = parts.some(isAsync);
  const guard = parts.map((part) => getShape(part)?.guard).find(Boolean);
  const step: OwnStep = async
    ? async (input, ctx, _extra, run) => apply(input, resolveContext(ctx, undefined), run)
    : (input, ctx, _extra, run) => apply(input, resolveContext(ctx, undefined), run);
  return withShape(step, { kind, parts, async, guard });
}
