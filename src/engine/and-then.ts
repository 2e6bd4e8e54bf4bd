import type { Inliner } from '../core/inline.js';
import { asOwn, isAsync, type OwnStep, withShape } from '../core/shape.js';
import { isThenable } from '../util/objects.js';

/** Turns the result of a step, and the input that it came from, into the final result. */
type Adjust = (result: unknown, input: unknown) => unknown;

/** Applies `next` to a value at once, or to a promise's value when it comes. */
export function applyWhenReady(value: unknown, next: (value: unknown) => unknown): unknown {
  return isThenable(value) ? value.then(next) : next(value);
}

/** Makes `adjust` wait for a result that is a promise. For any other, it allocates nothing. */
export function whenSettled(adjust: Adjust): Adjust {
  const wait = (pending: PromiseLike<unknown>, input: unknown): unknown =>
    pending.then((result) => adjust(result, input));
  return (result, input) => (isThenable(result) ? wait(result, input) : adjust(result, input));
}

/** Makes the step that calls `step` and adjusts its result. */
export function andThen(step: OwnStep, adjust: Adjust): OwnStep {
  const own = asOwn(step);
  const finish = whenSettled(adjust);
  const adjusted: OwnStep = (value, ctx, extra, run) => finish(own(value, ctx, extra, run), value);
  const inline: Inliner = ({ input, bind, call }) =>
    `${bind('Finish', finish)}(${call(step)}, ${input})`;
  return withShape(adjusted, { kind: 'through', step, async: isAsync(step), inline });
}
