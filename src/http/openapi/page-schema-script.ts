/** The part of the page's script that reads schemas. `api` is the OpenAPI document. */
export const PAGE_SCHEMA_SCRIPT = `
const MAX_DEPTH = 6;
const MAX_FIELDS = 300;

function pathText(keys) {
  const keyText = (key) => (typeof key === 'string' && /^$|[.]/.test(key) ? '[' + JSON.stringify(key) + ']' : key);
  return keys.map(keyText).join('.');
}

// A schema with those that it refers to or is made of. One that is among its own ancestors is left
// out.
function listParts(api, schema, above) {
  if (!schema || typeof schema !== 'object' || above.includes(schema)) return [];
  const named = schema.$ref?.split('/').slice(1).reduce((part, key) => part?.[key], api);
  const inner = [named, ...['allOf', 'anyOf', 'oneOf'].flatMap((keyword) => schema[keyword] ?? [])];
  return [schema, ...inner.flatMap((part) => listParts(api, part, [...above, schema]))];
}

// The tree of what a schema names. Each node has its types, its fixed values and its children.
function buildTree(api, schemas, above = [], depth = 0, budget = { left: MAX_FIELDS }) {
  const parts = schemas.flatMap((schema) => listParts(api, schema, above));
  const children = new Map();
  const add = (key, schema) => children.set(key, [...(children.get(key) ?? []), schema]);
  for (const part of depth < MAX_DEPTH ? parts : []) {
    for (const [key, schema] of Object.entries(part.properties ?? {})) add(key, schema);
    if (part.items) add(null, part.items);
  }
  const named = parts.filter((part) => part.properties);
  const choice = parts.some((part) => part.anyOf ?? part.oneOf);
  const all = choice ? 'every' : 'some';
  return {
    types: [...new Set(parts.flatMap((part) => part.type ?? []))],
    values: parts.flatMap((part) => part.enum ?? ('const' in part ? [part.const] : [])),
    children: [...children].filter(() => budget.left-- > 0).map(([key, inner]) => ({
      key,
      required: key !== null && named[all]((part) => part.required?.includes(key)),
      ...buildTree(api, inner, [...above, ...parts], depth + 1, budget),
    })),
  };
}

function fieldRows(tree, keys = []) {
  return tree.children.flatMap((child) => {
    const path = [...keys, child.key ?? '*'];
    const type = (child.values.length ? child.values.map((value) => JSON.stringify(value)) : child.types).join(' | ');
    const inner = fieldRows(child, path);
    const row = [pathText(path), [type, child.required && 'required'].filter(Boolean).join(', ')];
    return inner.length && (child.key === null || !row[1]) ? inner : [row, ...inner];
  });
}

function buildSample({ types, values, children }) {
  if (values.length) return values[0];
  const item = children.find(({ key }) => key === null);
  if (item) return item.types.length || item.children.length ? [buildSample(item)] : [];
  if (children.length) return Object.fromEntries(children.map((child) => [child.key, buildSample(child)]));
  return { string: '', number: 0, integer: 0, boolean: false, array: [], object: {} }[types[0]] ?? null;
}
`;
