import { startRun } from '../core/behind-function.js';
import type { Run } from '../core/run.js';
import { getShape, type OwnStep } from '../core/shape.js';
import { applyWhenReady } from '../engine/and-then.js';
import { convertSafely } from '../engine/safe.js';
import type { Result } from './types/converter.js';

/**
 * Makes a converter throw all its issues at once, whatever its strategy. A function with no `.safe`
 * stays as it is.
 */
export function collectAllErrors(step: OwnStep): OwnStep {
  if (!('safe' in step)) return step;
  return (input, ctx) => convertOrThrowAll(step, input, ctx, startRun());
}

/** Does the same for one input, within a run. The step must have a `.safe`. */
export function convertOrThrowAll(step: OwnStep, input: unknown, ctx: unknown, run: Run): unknown {
  const { safe } = step as OwnStep & { safe: OwnStep };
  const result = getShape(step) ? convertSafely(step, input, ctx, run) : safe(input, ctx);
  return applyWhenReady(result, valueOrThrow);
}

function valueOrThrow(settled: unknown): unknown {
  const result = settled as Result<unknown>;
  if (result.ok) return result.value;
  throw result.error;
}
