// What is done for Zod alone. Its Standard Schema catches whatever a synchronous run throws, takes
// it for a sign of an async schema, and runs again behind a promise. That misleads both kinds of
// converter.

import type { Keys } from '../core/issues.js';
import { getOwn, isThenable } from '../util/objects.js';
import type { StandardIssue, StandardSchema } from './types/standard-schema.js';

/** The parts of Zod 3 and Zod 4 that tell a schema that threw from one that is async. */
interface ZodSchema {
  readonly '~standard': { readonly vendor?: string; readonly async?: boolean };
  /** Zod 4 only. */
  readonly _zod?: {
    run?(payload: { value: unknown; issues: unknown[] }, ctx: { async: boolean }): unknown;
  };
  safeParse?(value: unknown): unknown;
  safeParseAsync?(value: unknown): Promise<ZodResult>;
}

type ZodResult =
  | { readonly success: true; readonly data: unknown }
  | { readonly success: false; readonly error: { readonly issues: readonly StandardIssue[] } };

/**
 * Validates for a caller that can wait. Zod's synchronous first run would start an async refinement
 * and drop its promise, whose rejection then ends the process. So Zod is asked to wait from the
 * start.
 */
export function validateAwaiting(validator: unknown, value: unknown): unknown {
  const schema = validator as ZodSchema;
  if (schema['~standard'].vendor !== 'zod' || !schema.safeParseAsync) {
    return (validator as StandardSchema)['~standard'].validate(value);
  }
  return schema
    .safeParseAsync(value)
    .then((result) => (result.success ? { value: result.data } : { issues: result.error.issues }));
}

/**
 * Call it when a validator has given a synchronous converter a promise. If that is a Zod schema
 * whose synchronous callback threw, this runs the schema again and lets the error out. Otherwise it
 * returns.
 */
export function surfaceZodError(validator: unknown, value: unknown): void {
  const schema = validator as ZodSchema;
  const { vendor, async: hasMetPromise } = schema['~standard'];
  if (vendor !== 'zod') return;
  if (schema._zod) {
    // `safeParse` would throw for an async schema too, with an error that only its words identify.
    const result = schema._zod.run?.({ value, issues: [] }, { async: true });
    if (isThenable(result)) result.then(undefined, () => {});
  } else if (!hasMetPromise) {
    // Zod 3 has marked a schema that is really async by now.
    schema.safeParse?.(value);
  }
}

interface ZodObject {
  readonly shape?: Record<string, unknown>;
  /** Zod 4's way to extend a schema that has refinements. Zod 3 has no such object schema. */
  safeExtend?(shape: object): unknown;
  extend?(shape: object): unknown;
  optional(): unknown;
}

/** Gives a Zod schema in which a path through objects is optional, and else `undefined`. */
export function withOptionalKey(validator: unknown, [key, ...rest]: Keys): unknown {
  if ((validator as ZodSchema | undefined)?.['~standard']?.vendor !== 'zod') return undefined;
  const schema = validator as ZodObject;
  if (key === undefined) return schema.optional();
  const field = withOptionalKey(getOwn(schema.shape ?? {}, key), rest);
  return field && (schema.safeExtend ?? schema.extend)?.call(schema, { [key]: field });
}
