import { OPPOSITE } from '../core/marks.js';
import { asOwn, getShape, type OwnStep, withShape } from '../core/shape.js';
import { withSafe } from '../engine/safe.js';
import { withName } from '../util/objects.js';
import { unchanged } from './helpers/unchanged.js';

/** A pair with its types erased. */
export type OwnPair = OwnStep & { readonly forward: OwnStep; readonly reverse: OwnStep };

export function isPair(value: unknown): value is OwnPair {
  const { forward, reverse } = (value ?? {}) as Partial<OwnPair>;
  return typeof forward === 'function' && typeof reverse === 'function';
}

/**
 * Copies a step, so that properties can be added to it, and gives the copy a `.safe`. V8 inlines
 * through a bound function, so the copy costs nothing.
 */
export function copyStep(step: OwnStep): OwnStep {
  const shape = getShape(step);
  const name = shape?.kind === 'converter' ? shape.plan.name : undefined;
  const copy = withName(step.bind(undefined), name);
  if (shape) withShape(copy, shape);
  const safeStep = 'safe' in step ? step : withSafe(asOwn(step).bind(undefined));
  const { safe } = safeStep as { safe?: unknown };
  return Object.assign(copy, { safe });
}

/**
 * Makes a converter of any function, without changing it. Of a pair, that is its forward direction.
 */
export function oneWay(step: OwnStep): OwnStep {
  if (isPair(step)) return step.forward;
  return 'safe' in step ? step : copyStep(step);
}

export function joinDirections(forward: OwnStep, reverse: OwnStep): OwnPair {
  const directions = { forward: oneWay(forward), reverse: oneWay(reverse) };
  markOpposite(directions.forward, directions.reverse);
  markOpposite(directions.reverse, directions.forward);
  return Object.assign(copyStep(forward), directions);
}

/** A direction that has an opposite already, as under `invert`, keeps it. */
function markOpposite(direction: OwnStep, opposite: OwnStep): void {
  if (direction === unchanged || OPPOSITE in direction) return;
  Object.defineProperty(direction, OPPOSITE, { value: opposite });
}

/** The step that undoes a pair, or one of its directions. */
export function findOpposite(step: OwnStep): OwnStep | undefined {
  return isPair(step) ? step.reverse : (step as { [OPPOSITE]?: OwnStep })[OPPOSITE];
}
