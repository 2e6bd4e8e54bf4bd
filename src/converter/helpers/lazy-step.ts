import { assertType } from '../../core/issues.js';
import { asOwn, type OwnStep, withShape } from '../../core/shape.js';
import { guardConverter, guardLazy } from '../../engine/recursion.js';
import { withSafe } from '../../engine/safe.js';

/** Calls `make` at first use, once, and keeps what it gave. */
export function once(make: () => unknown): () => OwnStep {
  let made: unknown;
  return () => {
    made ??= make();
    assertType(made, 'function', 'the result of the function given to lazy');
    return made as OwnStep;
  };
}

/** One direction of `lazy`. */
export function lazyStep(make: () => unknown): OwnStep {
  const resolve = once(make);
  const resolveOwn = once(() => asOwn(resolve()));
  const callResolved: OwnStep = (value, ctx, extra, run) => resolveOwn()(value, ctx, extra, run);
  // What it stands for is not known yet, so it has every trait.
  const traits = { guard: guardConverter, mayRethrow: true, callsFunction: true };
  return withSafe(withShape(guardLazy(callResolved), { kind: 'lazy', resolve, ...traits }));
}
