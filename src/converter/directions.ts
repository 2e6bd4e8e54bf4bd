import { asOwn, getShape, type OwnStep, withShape } from '../core/shape.js';
import { withSafe } from '../engine/safe.js';
import { withName } from '../util/objects.js';

/** A pair with its types erased. */
export type OwnPair = OwnStep & { readonly forward: OwnStep; readonly reverse: OwnStep };

export function isPair(value: unknown): value is OwnPair {
  const { forward, reverse } = (value ?? {}) as Partial<OwnPair>;
  return typeof forward === 'function' && typeof reverse === 'function';
}

/** A new function that does what `step` does, with `.safe`. V8 inlines through a bound function, so it costs nothing. */
function twinOf(step: OwnStep): OwnStep {
  const shape = getShape(step);
  const twin = withName(
    step.bind(undefined),
    shape?.kind === 'converter' ? shape.plan.name : undefined,
  );
  const { safe } = ('safe' in step ? step : withSafe(asOwn(step).bind(undefined))) as {
    safe?: unknown;
  };
  return Object.assign(shape ? withShape(twin, shape) : twin, { safe });
}

/** Makes a converter of any function, without changing it. Of a pair, that is its forward direction. */
export function oneWay(step: OwnStep): OwnStep {
  return isPair(step) ? step.forward : 'safe' in step ? step : twinOf(step);
}

export function joinDirections(forward: OwnStep, reverse: OwnStep): OwnPair {
  return Object.assign(twinOf(forward), { forward: oneWay(forward), reverse: oneWay(reverse) });
}
