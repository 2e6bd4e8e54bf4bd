import { definitionError } from '../../core/issues.js';
import { describeChoices } from '../../util/constants.js';
import { type Fields, isPlainObject } from '../../util/objects.js';

export const DRAFTS = {
  'draft-06': 'http://json-schema.org/draft-06/schema#',
  'draft-07': 'http://json-schema.org/draft-07/schema#',
  'draft-2019-09': 'https://json-schema.org/draft/2019-09/schema',
  'draft-2020-12': 'https://json-schema.org/draft/2020-12/schema',
};
export type Draft = keyof typeof DRAFTS;

/** The keywords whose value is a schema or a list of them. */
// biome-ignore format: a line for each kind of value
const SUBSCHEMA_KEYWORDS = [
  'items', 'prefixItems', 'additionalItems', 'unevaluatedItems', 'contains',
  'additionalProperties', 'unevaluatedProperties', 'propertyNames',
  'not', 'if', 'then', 'else', 'allOf', 'anyOf', 'oneOf',
];

/** The keywords whose value holds schemas by name. */
const SCHEMA_MAP_KEYWORDS = [
  'properties',
  'patternProperties',
  'definitions',
  '$defs',
  'dependencies',
  'dependentSchemas',
];

const NOT_IN_DRAFT_07 = [
  'unevaluatedItems',
  'unevaluatedProperties',
  'minContains',
  'maxContains',
  '$dynamicRef',
  '$recursiveRef',
  '$anchor',
];

/**
 * The keywords of tuples and dependencies get other names, so a pointer through one would lead
 * nowhere.
 */
const POINTER_THROUGH_RENAMED =
  /\/((items|prefixItems)\/\d|additionalItems|dependen(cies|tSchemas)\/)/;

/** Calls `visit` on each schema object in a schema, the innermost first. */
export function visitSchemas(node: unknown, visit: (schema: Fields) => void): void {
  if (Array.isArray(node)) for (const item of node) visitSchemas(item, visit);
  if (!isPlainObject(node)) return;
  for (const [key, value] of Object.entries(node)) {
    if (SUBSCHEMA_KEYWORDS.includes(key)) visitSchemas(value, visit);
    if (SCHEMA_MAP_KEYWORDS.includes(key) && isPlainObject(value)) {
      visitSchemas(Object.values(value), visit);
    }
  }
  visit(node);
}

/** Gives a copy of a schema in another draft. It throws if that draft cannot say the same. */
export function toDraft(schema: Fields, draft: Draft, target: string): Fields {
  if (target !== 'draft-07' && target !== 'draft-2020-12') {
    const choices = describeChoices(['draft-2020-12', 'draft-07']);
    throw definitionError(`unknown JSON Schema target: ${choices}`);
  }
  const rewrite = target === 'draft-07' ? toDraft07 : toDraft2020;
  const copy: Fields = JSON.parse(JSON.stringify(schema));
  if (draft !== target) {
    visitSchemas(copy, (node) => {
      if (POINTER_THROUGH_RENAMED.test(`${node.$ref}`)) throw unwritableError('$ref', target);
      rewrite(node);
    });
  }
  return { ...copy, $schema: DRAFTS[target] };
}

function unwritableError(keyword: string, target: Draft): Error {
  return definitionError(`the schema's ${keyword} cannot be written in ${target}`);
}

function renameKeyword(node: Fields, from: string, to: string): void {
  if (from in node) node[to] = node[from];
  delete node[from];
}

function toDraft2020(node: Fields): void {
  if ('$recursiveRef' in node) throw unwritableError('$recursiveRef', 'draft-2020-12');
  if (Array.isArray(node.items)) {
    renameKeyword(node, 'items', 'prefixItems');
    renameKeyword(node, 'additionalItems', 'items');
  }
  if (typeof node.$id === 'string' && /^#./.test(node.$id)) {
    node.$anchor = node.$id.slice(1);
    delete node.$id;
  }
  for (const [key, value] of Object.entries(node.dependencies ?? {})) {
    const keyword = Array.isArray(value) ? 'dependentRequired' : 'dependentSchemas';
    node[keyword] = { ...(node[keyword] as Fields), [key]: value };
  }
  delete node.dependencies;
}

function toDraft07(node: Fields): void {
  for (const key of Object.keys(node)) {
    if (NOT_IN_DRAFT_07.includes(key)) throw unwritableError(key, 'draft-07');
  }
  if ('prefixItems' in node) {
    renameKeyword(node, 'items', 'additionalItems');
    renameKeyword(node, 'prefixItems', 'items');
  }
  const parts: Fields[] = [];
  for (const keyword of ['dependentRequired', 'dependentSchemas']) {
    if (keyword in node) parts.push({ dependencies: node[keyword] });
    delete node[keyword];
  }
  // Draft 7 ignores whatever stands beside a `$ref`.
  if ('$ref' in node && (parts.length || Object.keys(node).length > 1)) {
    parts.push({ $ref: node.$ref });
    delete node.$ref;
  }
  if (parts.length) node.allOf = [...((node.allOf as unknown[] | undefined) ?? []), ...parts];
}
