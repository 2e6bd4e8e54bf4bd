import { withDefault } from '../../converter/helpers/with-default.js';
import type { Callback } from '../../core/plan.js';
import { type OwnStep, withShape } from '../../core/shape.js';
import { clone } from '../../util/clone.js';
import type { FunctionFor } from '../functions-for.js';
import { CONVERSIONS } from './conversions.js';
import type { Mapping } from './read-jmap.js';

/** The step of one mapping. A plain move has none. */
export function createStep(
  { conversion, code, fallback }: Mapping,
  functionFor: FunctionFor,
): Callback | undefined {
  const convert = code ? customStep(functionFor(code)) : conversion && CONVERSIONS[conversion];
  if (fallback === undefined) return convert;
  if (!convert)
    return withShape((value: unknown) => value ?? clone(fallback), {
      kind: 'withDefault',
      fallback,
    });
  const step = (value: unknown): unknown => {
    try {
      return convert(value) ?? clone(fallback);
    } catch {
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
