import type { OwnStep } from '../core/shape.js';
import { applyWhenReady } from '../engine/and-then.js';
import type { Result } from './types/converter.js';

/**
 * Makes a converter throw all its issues at once, whatever its strategy. A function with no `.safe`
 * stays as it is.
 */
export function collectAllErrors(step: OwnStep): OwnStep {
  const { safe } = step as { safe?: OwnStep };
  if (typeof safe !== 'function') return step;
  return (input, ctx) => applyWhenReady(safe(input, ctx), valueOrThrow);
}

function valueOrThrow(settled: unknown): unknown {
  const result = settled as Result<unknown>;
  if (result.ok) return result.value;
  throw result.error;
}
