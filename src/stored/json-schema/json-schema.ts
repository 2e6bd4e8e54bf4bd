import type { Ajv, ErrorObject, ValidateFunction } from 'ajv';
import { assertOptions } from '../../core/assert-options.js';
import { isConverterError } from '../../core/error.js';
import { refusal } from '../../core/issues.js';
import { type Fields, isObject } from '../../util/objects.js';
import type { StandardResult } from '../../validate/types/standard-schema.js';
import { expectObject, malformed } from '../expect.js';
import { ajvErrorToIssue, isNowPresent } from './ajv-issue.js';
import { copyData } from './copy-data.js';
import { collectGaps, type Findings, fillDefaults, type Gap } from './defaults.js';
import { createDescribedSchema, type DescribedSchema } from './described-schema.js';
import { hideBigints, useExactKeywords } from './exact-keywords.js';
import { type JsonSchemaOptions, loadAjv } from './load-ajv.js';
import { selectDraft } from './select-draft.js';
import { DRAFTS } from './to-draft.js';

const NO_GENERATED_CODE =
  'jsonSchema needs generated code, since Ajv compiles a schema to it, and this runtime forbids ' +
  'that here. In a Worker, call it at the top of a module. Elsewhere, use a Standard Schema ' +
  'that generates none';

/**
 * Makes a Standard Schema of a JSON Schema, with an Ajv that the caller imports, as a bundle must.
 *
 * @example
 * ```ts
 * import Ajv from 'ajv/dist/2020.js';
 * import addFormats from 'ajv-formats';
 * import { schema } from 'mapwright/strict';
 * import { jsonSchema } from 'mapwright/stored';
 *
 * const day = jsonSchema({ type: 'string', format: 'date' }, { Ajv, addFormats });
 * schema(day)('2024-02-29'); // => '2024-02-29'
 * ```
 */
export function jsonSchema<Output = unknown>(
  schema: object | boolean,
  options: JsonSchemaOptions | undefined,
): DescribedSchema<Output>;
/**
 * Makes a Standard Schema of a JSON Schema, through the optional peer `ajv`. Its output is a copy
 * of the value with the defaults filled in. `Output` is the caller's word for what the schema
 * accepts.
 *
 * @example
 * ```ts
 * import { schema } from 'mapwright/strict';
 * import { jsonSchema } from 'mapwright/stored';
 *
 * const row = { type: 'integer', default: 1 };
 * const seat = jsonSchema({ type: 'object', properties: { row } });
 * schema(seat)({}); // => { row: 1 }
 * ```
 */
export function jsonSchema<Output = unknown>(schema: object | boolean): DescribedSchema<Output>;
export function jsonSchema(
  schema: object | boolean,
  options: JsonSchemaOptions = {},
): DescribedSchema {
  // `schemas.map(jsonSchema)` passes an index.
  if (typeof options === 'number') return jsonSchema(schema);
  if (typeof schema === 'boolean') return jsonSchema(schema ? {} : { not: {} }, options);
  assertOptions(options, ['Ajv', 'addFormats'], 'jsonSchema');
  const own = copyData(expectObject(schema, [])) as Fields;
  if (own.$async) throw malformed('an async schema is not supported', ['$async']);

  try {
    return compileWithAjv(own, options);
  } catch (error) {
    throw isEvalError(error) ? refusal(NO_GENERATED_CODE, 'INVALID_FIELD', [], error) : error;
  }
}

/** A test runner's sandbox has an `EvalError` of its own, so `instanceof` would not do. */
function isEvalError(error: unknown): boolean {
  return isObject(error) && error.name === 'EvalError';
}

function compileWithAjv(schema: Fields, options: JsonSchemaOptions): DescribedSchema {
  const draft = selectDraft(schema, options);
  const loaded = loadAjv(draft, options);
  const withDraft = { ...schema, $schema: DRAFTS[draft] };
  assertValidSchema(loaded.ajv, withDraft);
  useExactKeywords(loaded);
  const gaps = collectGaps(loaded);
  const check = compileSchema(loaded.ajv, withDraft);
  const validate = (input: unknown): StandardResult<unknown> => validateCopy(input, check, gaps);
  return createDescribedSchema(validate, () => schema, draft);
}

function assertValidSchema(ajv: Ajv, schema: Fields): void {
  const [error] = ajv.validateSchema(schema) ? [] : (ajv.errors ?? []);
  if (!error) return;
  const { message, path } = ajvErrorToIssue(error, schema);
  throw malformed(message, path);
}

function compileSchema(ajv: Ajv, schema: Fields): ValidateFunction {
  try {
    return ajv.compile(schema);
  } catch (error) {
    if (isEvalError(error)) throw error;
    const message = `the schema cannot be used: ${(error as Error).message}`;
    throw refusal(message, 'INVALID_FIELD', [], error);
  }
}

function validateCopy(
  input: unknown,
  check: ValidateFunction,
  gaps: Gap[],
): StandardResult<unknown> {
  // With a parent, a bigint at the top is found as any other is.
  const parent: Fields = {};
  try {
    parent.value = copyData(input);
  } catch (error) {
    if (isConverterError(error)) return { issues: [{ message: error.message, path: [] }] };
    throw error;
  }
  const run = (): Findings => {
    gaps.length = 0;
    check(parent.value, {
      instancePath: '',
      parentData: parent,
      parentDataProperty: 'value',
      rootData: parent.value as Fields,
      dynamicAnchors: {},
    });
    return { errors: check.errors ?? [], gaps: gaps.splice(0) };
  };

  const restoreBigints = hideBigints(parent);
  const findings = run();
  if (findings.gaps.length) fillDefaults(findings, run);
  restoreBigints();

  const { value } = parent;
  const errors = dropFilledKeys(findings.errors, value);
  if (!errors.length) return { value };
  return { issues: errors.map((error) => ajvErrorToIssue(error, value)) };
}

/** The verdict is that on the input, except that a default stands in for a required key. */
function dropFilledKeys(errors: readonly ErrorObject[], filled: unknown): ErrorObject[] {
  const remaining = errors.filter((error) => !isNowPresent(error, filled));
  // An error of `if` only says that its `then` or `else` has one.
  return remaining.every(({ keyword }) => keyword === 'if') ? [] : remaining;
}
