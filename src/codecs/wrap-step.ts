import { isPair, joinDirections, type OwnPair } from '../converter/directions.js';
import type { Callable } from '../converter/types/converter.js';
import type { TwoWay } from '../converter/types/pair.js';
import { wrongKind, wrongStep } from '../core/issues.js';
import { asRun, type Run } from '../core/run.js';
import { isAsync, type OwnStep, withShape } from '../core/shape.js';
import { applyWhenReady } from '../engine/and-then.js';
import { builtInTag } from '../util/brands.js';
import { isObject } from '../util/objects.js';

/**
 * A pair that wraps an async one. Where the inner one is never called, as for an empty list, the
 * result is there at once.
 */
export type AwaitablePair<Wire, Domain, Ctx> = TwoWay<
  Callable<Wire, Domain | Promise<Domain>, Ctx>,
  Callable<Domain, Wire | Promise<Wire>, Ctx>
>;

export const identity = (value: unknown): unknown => value;

/** The pair that a codec was given for its contents, or else one that changes nothing. */
export function readInnerPair(args: readonly unknown[], codec: string): OwnPair {
  if (args.length === 0) return joinDirections(identity, identity);
  const [pair] = args;
  if (!isPair(pair)) throw wrongStep(`a pair as the argument of ${codec}`, pair);
  return pair;
}

/**
 * Makes the step that calls one of our helpers between `before` and `after`. The context and the
 * `Run` reach the helper.
 */
export function wrapStep<Input, Output>(
  before: (value: unknown) => unknown,
  helper: unknown,
  after: (output: Output, input: Input, run: Run | undefined) => unknown,
): OwnStep {
  const step = helper as OwnStep;
  const wrapped: OwnStep = (value, ctx, extra, run) => {
    const input = before(value);
    const result = step(input, ctx, extra, run);
    return applyWhenReady(result, (output) => after(output as Output, input as Input, asRun(run)));
  };
  return withShape(wrapped, { kind: 'through', step, async: isAsync(step) });
}

/**
 * Lists what a `Map` or a `Set` holds, through its own iterator. The built-in one would find an
 * Immer draft empty, and refuse the collections of Vue and MobX.
 */
export function listContents(collection: unknown, tag: 'Map' | 'Set'): unknown[] {
  const isCollection = isObject(collection) && builtInTag(collection) === tag;
  const isSubclass = collection instanceof (tag === 'Map' ? Map : Set);
  if ((isCollection || isSubclass) && Symbol.iterator in collection) {
    return [...(collection as Iterable<unknown>)];
  }
  throw wrongKind(`a ${tag}`, collection);
}
