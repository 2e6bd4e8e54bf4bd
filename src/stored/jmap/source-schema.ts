import { describeKind, type Keys } from '../../core/issues.js';
import { type Fields, getOwn, isObject } from '../../util/objects.js';
import type { StandardIssue } from '../../validate/types/standard-schema.js';
import { type DescribedSchema, describedSchema } from '../json-schema/described-schema.js';
import type { Field } from './read-fields.js';

const KINDS = {
  String: 'a string',
  Number: 'a number',
  Boolean: 'a boolean',
  Object: 'an object',
  Array: 'an array',
};

/** The validator of a field tree. The format has no required fields, so any may be absent or `null`. */
export function sourceSchema(fields: readonly Field[]): DescribedSchema {
  const validate = (value: unknown): { value: unknown } | { issues: StandardIssue[] } => {
    const issues: StandardIssue[] = [];
    check(value, 'Object', fields, [], issues);
    return issues.length ? { issues } : { value };
  };
  return describedSchema(validate, () => describe('Object', fields, false), 'draft-2020-12');
}

function check(
  value: unknown,
  type: Field['type'],
  fields: readonly Field[],
  path: Keys,
  issues: StandardIssue[],
): void {
  if (describeKind(value) !== KINDS[type]) {
    issues.push({ message: `expected ${KINDS[type]}, but got ${describeKind(value)}`, path });
  } else if (Array.isArray(value)) {
    if (!fields.length) return;
    for (const [index, item] of value.entries())
      check(item, 'Object', fields, [...path, index], issues);
  } else if (isObject(value)) {
    for (const field of fields) {
      const inner = field.name in Object.prototype ? getOwn(value, field.name) : value[field.name];
      if (inner != null) check(inner, field.type, field.children, [...path, field.name], issues);
    }
  }
}

function describe(kind: Field['type'], fields: readonly Field[], nullable: boolean): Fields {
  const type = nullable ? [kind.toLowerCase(), 'null'] : kind.toLowerCase();
  if (!fields.length) return { type };
  if (kind === 'Array') return { type, items: describe('Object', fields, false) };
  const properties = fields.map((field) => [
    field.name,
    describe(field.type, field.children, true),
  ]);
  return { type, properties: Object.fromEntries(properties) };
}
