/** One issue that a Standard Schema reports. */
export interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

export type StandardResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly StandardIssue[] };

/**
 * A validator that follows version 1 of Standard Schema, as those of Zod, Valibot and ArkType do.
 *
 * @example
 * ```ts
 * import { type StandardSchema, schema } from 'mapwright/strict';
 *
 * const accepts = (validator: StandardSchema, value: unknown) => schema(validator).safe(value).ok;
 * ```
 */
export interface StandardSchema<Input = unknown, Output = Input> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => StandardResult<Output> | Promise<StandardResult<Output>>;
    /** It exists for the compiler only. */
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

type Describe = (options: {
  readonly target: string;
  readonly libraryOptions?: Record<string, unknown> | undefined;
}) => Record<string, unknown>;

/**
 * What a validator that follows Standard JSON Schema has besides.
 *
 * @example
 * ```ts
 * import type { StandardJsonSchema } from 'mapwright/strict';
 *
 * const describe = (validator: StandardJsonSchema) =>
 *   validator['~standard'].jsonSchema.input({ target: 'draft-07' });
 * ```
 */
export type StandardJsonSchema = {
  readonly '~standard': {
    readonly jsonSchema: { readonly input: Describe; readonly output: Describe };
  };
};

export type InputOf<Schema> = Schema extends StandardSchema<infer Input, unknown> ? Input : never;

/** A validator's declared output. One that declares none is judged by what `validate` returns. */
export type OutputOf<Schema> = Schema extends StandardSchema
  ? 'types' extends keyof Schema['~standard']
    ? NonNullable<Schema['~standard']['types']>['output']
    : ValueOf<Awaited<ReturnType<Schema['~standard']['validate']>>>
  : never;

type ValueOf<Result> = Result extends { readonly value: infer Value; readonly issues?: undefined }
  ? Value
  : never;
