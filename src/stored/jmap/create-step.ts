import { withDefault } from '../../converter/helpers/with-default.js';
import { noteDrop } from '../../core/drops.js';
import type { Callback } from '../../core/plan.js';
import { type OwnStep, withShape } from '../../core/shape.js';
import { clone } from '../../util/clone.js';
import type { FunctionLookup } from '../function-lookup.js';
import type { FieldMapping } from './read-jmap.js';
import { TRANSFORMATIONS } from './transformations.js';

/** The step of one mapping. A plain move has none. */
export function createMappingStep(
  { transformation, code, fallback }: FieldMapping,
  findFunction: FunctionLookup,
): Callback | undefined {
  const convert = code
    ? customStep(findFunction(code))
    : transformation && TRANSFORMATIONS[transformation];
  if (fallback === undefined) return convert;
  if (!convert) {
    return withShape((value: unknown) => value ?? clone(fallback), {
      kind: 'withDefault',
      fallback,
    });
  }
  const step = (value: unknown): unknown => {
    try {
      return convert(value) ?? clone(fallback);
    } catch {
      noteDrop('fields');
      return clone(fallback);
    }
  };
  return withShape(step, { kind: 'sequence', parts: [withDefault(fallback) as OwnStep, convert] });
}

function customStep(fn: Callback): Callback {
  return function custom(value) {
    return value == null ? value : fn(value);
  };
}
