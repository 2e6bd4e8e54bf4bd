// Under `.safe` errors are routine, and a `throw` costs more than all else that a bad value does.
// So a caller may let the one step that it calls return its error. Any step may still throw.

import { isCollected } from '../core/collected-error.js';
import type { ConverterError } from '../core/error.js';
import { getShape, type OwnStep, type Run } from '../core/shape.js';
import { isObject } from '../util/objects.js';

/** What stands for a step in `Run.mayReturnError`: the plan of a converter, or else its shape. */
export function identifyStep(step: OwnStep): object | undefined {
  const shape = getShape(step);
  return shape?.kind === 'converter' ? shape.plan : shape;
}

/** Ends a step with an error. `identity` is what `identifyStep` gives for that step. */
export function failWith(error: ConverterError, identity: object, run: Run | undefined): unknown {
  // On a trail the same plan may be running further down too, where nobody expects this.
  const mayReturn = run?.mayReturnError === identity && !run.trail && isCollected(error);
  if (!mayReturn) throw error;
  return error;
}

export function isReturnedError(result: unknown, run: Run | undefined): result is ConverterError {
  return run?.safe === true && isObject(result) && isCollected(result);
}
