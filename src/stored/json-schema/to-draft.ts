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

/** The keywords whose value is a schema or a list of them, and those whose value holds schemas by name. */
const DIRECT =
  /^(items|(prefix|additional|unevaluated)Items|contains|(additional|unevaluated)Properties|propertyNames|not|if|then|else|(all|any|one)Of)$/;
const NAMED = /^(properties|patternProperties|definitions|\$defs|dependencies|dependentSchemas)$/;

/** Gives a copy of a schema in another draft. It throws if that draft cannot say the same. */
export function toDraft(schema: Fields, draft: Draft, target: string): Fields {
  const rewrite =
    target === 'draft-07' ? toDraft07 : target === 'draft-2020-12' ? toDraft2020 : undefined;
  if (!rewrite)
    throw definitionError(
      `unknown JSON Schema target: ${describeChoices(['draft-2020-12', 'draft-07'])}`,
    );
  const copy: Fields = JSON.parse(JSON.stringify(schema));
  const visit = (node: unknown): void => {
    if (Array.isArray(node)) node.forEach(visit);
    if (!isPlainObject(node)) return;
    for (const [key, value] of Object.entries(node)) {
      if (DIRECT.test(key)) visit(value);
      else if (NAMED.test(key) && isPlainObject(value)) Object.values(value).forEach(visit);
    }
    // The keywords of tuples and dependencies get other names, so a pointer through one would lead nowhere.
    refuse(
      /\/((items|prefixItems)\/\d|additionalItems|dependen(cies|tSchemas)\/)/.test(`${node.$ref}`),
      '$ref',
      target,
    );
    rewrite(node);
  };
  if (draft !== target) visit(copy);
  return { ...copy, $schema: DRAFTS[target as Draft] };
}

function refuse(found: boolean, keyword: string, target: string): void {
  if (found) throw definitionError(`the schema's ${keyword} cannot be written in ${target}`);
}

function move(node: Fields, from: string, to: string): void {
  if (from in node) node[to] = node[from];
  delete node[from];
}

function toDraft2020(node: Fields): void {
  refuse('$recursiveRef' in node, '$recursiveRef', 'draft-2020-12');
  if (Array.isArray(node.items)) {
    move(node, 'items', 'prefixItems');
    move(node, 'additionalItems', 'items');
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
    refuse(
      /^(unevaluated(Items|Properties)|m(in|ax)Contains|\$(dynamicRef|recursiveRef|anchor))$/.test(
        key,
      ),
      key,
      'draft-07',
    );
  }
  if ('prefixItems' in node) {
    move(node, 'items', 'additionalItems');
    move(node, 'prefixItems', 'items');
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
