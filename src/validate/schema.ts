import type { Converter } from '../converter/types/converter.js';
import { isAsync, type OwnStep, type Trail, withShape } from '../core/shape.js';
import { guardRecursion } from '../engine/recursion.js';
import { withSafe } from '../engine/safe.js';
import { createValidator } from './create-validator.js';
import type { OutputOf, StandardSchema } from './types/standard-schema.js';

/**
 * Makes a field step of a Standard Schema. The step gives the validator's output, and its issues
 * become ours.
 *
 * @example
 * ```ts
 * import { createConverter, schema } from 'mapwright';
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
  const step: OwnStep = (value, _ctx, _extra, run) =>
    validate(value, inAsyncConverter(run?.trail), run?.rethrow);
  // The guard puts each converter above on the trail, at no cost to converters that hold no such
  // step.
  return withSafe(withShape(step, { kind: 'schema', schema: validator, guard: guardRecursion }));
}

/**
 * Looks at the nearest converter on the trail. The other entries come from `lazy`, and only those
 * add depth.
 */
function inAsyncConverter(trail: Trail | undefined): boolean {
  let entry = trail;
  while (entry && entry.depth > (entry.parent?.depth ?? 0)) entry = entry.parent;
  return isAsync(entry?.step);
}
