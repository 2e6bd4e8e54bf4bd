import type { Inliner } from '../core/inline.js';
import { asRun, type Run } from '../core/run.js';
import { asOwn, isAsync, type OwnStep, withShape } from '../core/shape.js';
import { isThenable } from '../util/objects.js';

/**
 * Turns the result of a step, and the input that it came from, into the final result. Use `run`
 * only for its graph: generated code passes none, since a call with a graph is always interpreted.
 */
type Adjust = (result: unknown, input: unknown, run?: Run) => unknown;

/** Applies `next` to a value at once, or to a promise's value when it comes. */
export function applyWhenReady(value: unknown, next: (value: unknown) => unknown): unknown {
  return isThenable(value) ? value.then(next) : next(value);
}

/** Makes `adjust` wait for a result that is a promise. For any other, it allocates nothing. */
export function whenSettled(adjust: Adjust): Adjust {
  const wait = (pending: PromiseLike<unknown>, input: unknown, run?: Run): unknown =>
    pending.then((result) => adjust(result, input, run));
  return (result, input, run) =>
    isThenable(result) ? wait(result, input, run) : adjust(result, input, run);
}

/** Makes the step that calls `step` and adjusts its result. */
export function andThen(step: OwnStep, adjust: Adjust): OwnStep {
  const own = asOwn(step);
  const finish = whenSettled(adjust);
  const adjusted: OwnStep = (value, ctx, extra, run) =>
    finish(own(value, ctx, extra, run), value, asRun(run));
  const inline: Inliner = ({ input, bind, call }) =>
    `${bind('Finish', finish)}(${call(step)}, ${input})`;
  return withShape(adjusted, { kind: 'through', step, async: isAsync(step), inline });
}
