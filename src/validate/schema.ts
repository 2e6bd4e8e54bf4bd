import type { Converter } from '../converter/types/converter.js';
import { asRun } from '../core/run.js';
import { type OwnStep, withShape } from '../core/shape.js';
import { guardConverter } from '../engine/recursion.js';
import { withSafe } from '../engine/safe.js';
import { createValidator } from './create-validator.js';
import type { OutputOf, StandardSchema } from './types/standard-schema.js';

/**
 * Makes a field step of a Standard Schema. The step gives the validator's output, and its issues
 * become ours.
 *
 * @example
 * ```ts
 * import { createConverter, schema } from 'mapwright/strict';
 * import { z } from 'zod';
 *
 * const toJob = createConverter<{ tries: unknown }, { attempts: number }>()(({ field }) => [
 *   field('attempts', 'tries', schema(z.number().int())),
 * ]);
 * toJob.safe({ tries: 1.5 }).ok; // => false
 * ```
 */
export function schema<Schema extends StandardSchema>(
  validator: Schema,
): Converter<unknown, OutputOf<Schema>>;
export function schema(validator: unknown): unknown {
  const validate = createValidator(validator, 'validator', (path) => ({ path, sourcePath: path }));
  const step: OwnStep = (value, _ctx, _extra, given) => {
    const run = asRun(given);
    return validate(value, run?.awaits ?? false, run);
  };
  // Through the guard, the converter above says whether it awaits. One that holds no such step pays
  // nothing for that.
  const traits = { guard: guardConverter, callsFunction: true };
  return withSafe(withShape(step, { kind: 'schema', schema: validator, ...traits }));
}
