import type { Fields } from '../../util/objects.js';
import type { StandardResult } from '../../validate/types/standard-schema.js';
import { type Draft, toDraft } from './to-draft.js';

type WriteJsonSchema = (options: { readonly target: string }) => Record<string, unknown>;

/**
 * A synchronous Standard Schema that is a Standard JSON Schema too.
 *
 * @example
 * ```ts
 * import type { DescribedSchema } from 'mapwright/stored';
 *
 * const describe = (schema: DescribedSchema) =>
 *   schema['~standard'].jsonSchema.input({ target: 'draft-07' });
 * ```
 */
export interface DescribedSchema<Output = unknown> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => StandardResult<Output>;
    /** Each gives a new JSON Schema, for the target `draft-2020-12` or `draft-07`. */
    readonly jsonSchema: { readonly input: WriteJsonSchema; readonly output: WriteJsonSchema };
    /** It exists for the compiler only. */
    readonly types?: { readonly input: unknown; readonly output: Output } | undefined;
  };
}

export function createDescribedSchema<Output>(
  validate: (value: unknown) => StandardResult<Output>,
  schema: () => Fields,
  draft: Draft,
): DescribedSchema<Output> {
  const describe: WriteJsonSchema = ({ target }) => toDraft(schema(), draft, target);
  return {
    '~standard': {
      version: 1,
      vendor: 'mapwright',
      validate,
      jsonSchema: { input: describe, output: describe },
    },
  };
}
