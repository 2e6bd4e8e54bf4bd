import type { ErrorObject, ValidateFunction } from 'ajv';
import { isConverterError } from '../../core/error.js';
import { refusal } from '../../core/issues.js';
import { describeChoices } from '../../util/constants.js';
import { type Fields, isObject, MAX_DEPTH, setOwn } from '../../util/objects.js';
import type { StandardIssue, StandardResult } from '../../validate/types/standard-schema.js';
import { expectObject, malformed } from '../expect.js';
import { createDescribedSchema, type DescribedSchema } from './described-schema.js';
import { loadAjv } from './load-ajv.js';
import { DRAFTS, type Draft } from './to-draft.js';

/**
 * Makes a Standard Schema of a JSON Schema, through the optional peer `ajv`. Its output is a copy
 * of the value with the defaults filled in. `Output` is the caller's word for what the schema
 * accepts.
 *
 * @example
 * ```ts
 * import { schema } from 'mapwright';
 * import { jsonSchema } from 'mapwright/stored';
 *
 * const row = { type: 'integer', default: 1 };
 * const seat = jsonSchema({ type: 'object', properties: { row } });
 * schema(seat)({}); // => { row: 1 }
 * ```
 */
export function jsonSchema<Output = unknown>(schema: object | boolean): DescribedSchema<Output> {
  if (typeof schema === 'boolean') return jsonSchema(schema ? {} : { not: {} });
  const own = copyData(expectObject(schema, []), 0) as Fields;
  if (own.$async) throw malformed('an async schema is not supported', ['$async']);
  const draft = detectDraft(own);
  const check = compileSchema({ ...own, $schema: DRAFTS[draft] }, draft);

  const validate = (input: unknown): StandardResult<Output> => {
    let value: unknown;
    try {
      value = copyData(input, 0);
    } catch (error) {
      if (isConverterError(error)) return { issues: [{ message: error.message, path: [] }] };
      throw error;
    }
    if (check(value)) return { value: value as Output };
    return { issues: (check.errors ?? []).map((error) => ajvErrorToIssue(error, value)) };
  };
  return createDescribedSchema(validate, () => own, draft);
}

/** A schema that names no draft is read as 2020-12, unless only draft 7 allows it. */
function detectDraft(schema: Fields): Draft {
  if (schema.$schema === undefined) {
    return loadAjv('draft-2020-12').validateSchema(schema) ? 'draft-2020-12' : 'draft-07';
  }
  const bare = (uri: unknown): string => `${uri}`.replace(/^https?:|#$/g, '');
  const draft = (Object.keys(DRAFTS) as Draft[]).find(
    (name) => bare(DRAFTS[name]) === bare(schema.$schema),
  );
  if (!draft) throw malformed(describeChoices(Object.values(DRAFTS)), ['$schema']);
  return draft;
}

function compileSchema(schema: Fields, draft: Draft): ValidateFunction {
  const ajv = loadAjv(draft);
  const [firstError] = ajv.validateSchema(schema) ? [] : (ajv.errors ?? []);
  if (firstError) {
    throw malformed(`${firstError.message}`, ajvErrorToIssue(firstError, schema).path);
  }
  try {
    return ajv.compile(schema);
  } catch (error) {
    throw refusal(
      `the schema cannot be used: ${(error as Error).message}`,
      'INVALID_FIELD',
      [],
      error,
    );
  }
}

/** An object that is met twice is copied twice, since each place may have defaults of its own. */
function copyData(value: unknown, depth: number): unknown {
  // Ajv would fill defaults into an instance of a class too, so it is copied as data. A Date or a
  // Map is shared.
  if (!Array.isArray(value) && Object.prototype.toString.call(value) !== '[object Object]') {
    return value;
  }
  if (depth >= MAX_DEPTH) {
    throw refusal(`refers to itself, or is nested more than ${MAX_DEPTH} levels deep`);
  }
  if (Array.isArray(value)) return value.map((item) => copyData(item, depth + 1));
  const copy: Fields = {};
  for (const [key, item] of Object.entries(value as Fields)) {
    setOwn(copy, key, copyData(item, depth + 1));
  }
  return copy;
}

/** Ajv reports a missing or a stray key at its parent, and gives places as JSON Pointers. */
function ajvErrorToIssue(
  error: ErrorObject,
  root: unknown,
): StandardIssue & { path: (string | number)[] } {
  const { instancePath, params, propertyName, message = 'is not valid' } = error;
  const path: (string | number)[] = [];
  let value = root;
  for (const token of instancePath.split('/').slice(1)) {
    const key = token.replaceAll('~1', '/').replaceAll('~0', '~');
    path.push(Array.isArray(value) ? +key : key);
    value = isObject(value) ? value[key] : undefined;
  }
  const key: unknown =
    params.missingProperty ??
    params.additionalProperty ??
    params.unevaluatedProperty ??
    params.propertyName ??
    propertyName;
  return { message, path: typeof key === 'string' ? [...path, key] : path };
}
