// Under `.safe` errors are routine, and a `throw` costs more than all else that a bad value does.
// So a caller may ask the step that it calls to return its error. Any step may still throw.

import { isCollected } from '../core/collected-error.js';
import { RETURN_FAILURE } from '../core/marks.js';
import type { Run } from '../core/run.js';
import { getShape, type OwnStep } from '../core/shape.js';
import { isObject } from '../util/objects.js';

/** Only these may be asked. They have no use for a third argument, and hand it to nobody else. */
export function canReturnFailure(step: OwnStep): boolean {
  const kind = getShape(step)?.kind;
  return kind === 'converter' || kind === 'check';
}

/** Ends a step with an error, in the way that its third argument asks for. */
export function failWith(error: object, extra: unknown, run: Run | undefined): unknown {
  if (extra !== RETURN_FAILURE || !isCollected(error)) throw error;
  run?.collection?.markFailed();
  return error;
}

/** Tells what a step that was asked has returned. Until something has failed, it need not look. */
export function isReturnedFailure(result: unknown, run: Run | undefined): boolean {
  return run?.collection?.failed === true && isObject(result) && isCollected(result);
}
