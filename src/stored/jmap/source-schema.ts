import { describeKind, type Keys } from '../../core/issues.js';
import { type Fields, getOwn, isObject } from '../../util/objects.js';
import type { StandardIssue } from '../../validate/types/standard-schema.js';
import { createDescribedSchema, type DescribedSchema } from '../json-schema/described-schema.js';
import type { JmapField } from './read-fields.js';

const TYPE_DESCRIPTIONS = {
  String: 'a string',
  Number: 'a number',
  Boolean: 'a boolean',
  Object: 'an object',
  Array: 'an array',
};

/**
 * The validator of a field tree. The format has no required fields, so any may be absent or `null`.
 */
export function sourceSchema(fields: readonly JmapField[]): DescribedSchema {
  const validate = (value: unknown): { value: unknown } | { issues: StandardIssue[] } => {
    const issues: StandardIssue[] = [];
    checkType(value, 'Object', fields, [], issues);
    return issues.length ? { issues } : { value };
  };
  return createDescribedSchema(
    validate,
    () => toJsonSchema('Object', fields, false),
    'draft-2020-12',
  );
}

function checkType(
  value: unknown,
  type: JmapField['type'],
  fields: readonly JmapField[],
  path: Keys,
  issues: StandardIssue[],
): void {
  if (describeKind(value) !== TYPE_DESCRIPTIONS[type]) {
    issues.push({
      message: `expected ${TYPE_DESCRIPTIONS[type]}, but got ${describeKind(value)}`,
      path,
    });
  } else if (Array.isArray(value)) {
    if (!fields.length) return;
    for (const [index, item] of value.entries()) {
      checkType(item, 'Object', fields, [...path, index], issues);
    }
  } else if (isObject(value)) {
    for (const field of fields) {
      const inner = field.name in Object.prototype ? getOwn(value, field.name) : value[field.name];
      if (inner != null) {
        checkType(inner, field.type, field.children, [...path, field.name], issues);
      }
    }
  }
}

function toJsonSchema(
  kind: JmapField['type'],
  fields: readonly JmapField[],
  nullable: boolean,
): Fields {
  const type = nullable ? [kind.toLowerCase(), 'null'] : kind.toLowerCase();
  if (!fields.length) return { type };
  if (kind === 'Array') return { type, items: toJsonSchema('Object', fields, false) };
  const properties = fields.map((field) => [
    field.name,
    toJsonSchema(field.type, field.children, true),
  ]);
  return { type, properties: Object.fromEntries(properties) };
}
