import type { StandardSchema } from '../validate/types/standard-schema.js';
import type { AnyConverter, ValidatedOf, Validators } from '../validate/types/validated.js';
import { validated as validatedByAny } from '../validate/validated.js';

/**
 * Puts Standard Schema validators before and after a converter. `input` must keep every key of the
 * source type, and some result must be able to pass `output`.
 *
 * @example
 * ```ts
 * import { validated } from 'mapwright/strict';
 * import { z } from 'zod';
 *
 * const toName = (user: { user_name: string }) => user.user_name;
 * const readName = validated(toName, { input: z.object({ user_name: z.string() }) });
 * readName(JSON.parse('{"user_name":"root"}')); // => 'root'
 * ```
 */
export const validated = validatedByAny as <
  Fn extends AnyConverter,
  Input extends StandardSchema | undefined = undefined,
  Output extends StandardSchema | undefined = undefined,
>(
  converter: Fn,
  validators: Validators<Fn, Input, Output, true>,
) => ValidatedOf<Fn, Input, Output>;
