import { createError, wrongKind } from '../core/issues.js';
import { getShape, type OwnStep, type Shape, withShape } from '../core/shape.js';

/**
 * A stored mapping takes `unknown`, so no compiler stops a whole list of records, which would give
 * one empty result. A mapping that reads a top-level key such as `0` is meant for arrays, and still
 * takes them.
 */
export function refuseArrays(convert: OwnStep, keysRead: readonly (string | undefined)[]): OwnStep {
  if (keysRead.some((key) => /^\d+$/.test(key ?? ''))) return convert;
  const guarded: OwnStep = (from, ctx, extra, run) => {
    if (Array.isArray(from)) {
      throw createError(wrongKind('one record', from, 'INVALID_SOURCE').issues, from);
    }
    return convert(from, ctx, extra, run);
  };
  return withShape(guarded, getShape(convert) as Shape);
}
