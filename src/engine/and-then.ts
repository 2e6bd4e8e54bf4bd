import { isThenable } from '../core/objects.js';
import { asOwn, type OwnStep, traitsOf, withShape } from '../core/shape.js';

/** Applies `next` to a value at once, or to a promise's value when it comes. */
export function afterwards(value: unknown, next: (value: unknown) => unknown): unknown {
  return isThenable(value) ? value.then(next) : next(value);
}

/** Makes the step that calls `step` and adjusts its result. */
export function andThen(step: OwnStep, adjust: (value: unknown) => unknown): OwnStep {
  const own = asOwn(step);
  const adjusted: OwnStep = (value, ctx, extra, run) => afterwards(own(value, ctx, extra, run), adjust);
  return withShape(adjusted, { kind: 'through', step, ...traitsOf(step) });
}
