import { isObject, isPlainObject } from '../../util/objects.js';
import { componentName, SCHEMAS } from './component-name.js';
import type { Json } from './document.js';

// Only these keywords hold schemas. Under any other, such as `const`, a `$ref` is data.
// biome-ignore format: one group of keywords to a line
const HOLDS_SCHEMAS = new Set([
  'allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else',
  'items', 'prefixItems', 'additionalItems', 'unevaluatedItems', 'contains',
  'propertyNames', 'additionalProperties', 'unevaluatedProperties', 'contentSchema',
]);
const HOLDS_NAMED_SCHEMAS = new Set([
  'properties',
  'patternProperties',
  'dependentSchemas',
  'dependencies',
  '$defs',
  'definitions',
]);
/** What describes a whole schema document or holds its parts, and has no place in a component. */
const ROOT_ONLY = new Set(['$schema', '$id', '$defs', 'definitions', 'components']);
const CHANGES_SCOPE = /^\$(id|anchor|dynamicAnchor|dynamicRef)$/;

/**
 * Fits a validator's schema into the document. There `#` is the document, so the root and whatever
 * it refers to become components, and the references follow. It throws for one that cannot.
 */
export function hoistDefinitions(
  offered: Json,
  name: readonly string[],
  schemas: Record<string, Json>,
): Json {
  const { $defs = {} } = offered;
  const root = Object.fromEntries(Object.entries(offered).filter(([key]) => !ROOT_ONLY.has(key)));
  let count = 1;
  while (componentName(...name, `${count}`) in schemas) count++;
  const nameComponent = (...parts: string[]): string =>
    componentName(...name, `${count}`, ...parts);
  /** What becomes a component beside the root, by its name. Rewriting one may add others. */
  const definitions = new Map(
    Object.entries($defs as Json).map(([key, schema]) => [nameComponent(key), schema]),
  );
  let hasReferences = false;

  const moveReference = (ref: string): string => {
    hasReferences = true;
    const { keys, target } = followPointer(offered, ref);
    // A schema under any other keyword, such as `components`, is found by who refers to it.
    if (keys[0] === 'definitions' || !passesOnlySchemas(keys)) {
      const component = nameComponent('at', ...keys);
      definitions.set(component, target);
      return SCHEMAS + component;
    }
    const depth = keys[0] === '$defs' ? 2 : 0;
    const rest = ref.split('/').slice(1 + depth);
    return [SCHEMAS + nameComponent(...keys.slice(1, depth)), ...rest].join('/');
  };
  const rewrite = (schema: unknown): unknown => {
    if (Array.isArray(schema)) return schema.map(rewrite);
    if (!isPlainObject(schema)) return schema;
    return mapValues(schema, (value, keyword) => {
      if (CHANGES_SCOPE.test(keyword)) throw new RangeError('the schema names a scope of its own');
      if (keyword === '$ref') return moveReference(`${value}`);
      if (keyword === 'discriminator') return moveDiscriminator(value, moveReference);
      if (HOLDS_NAMED_SCHEMAS.has(keyword)) return mapValues(value as Json, rewrite);
      return HOLDS_SCHEMAS.has(keyword) ? rewrite(value) : value;
    });
  };

  const schema = rewrite(root) as Json;
  if (!hasReferences) return schema;
  // Nothing is added to the document until every reference is known to resolve.
  const components: Json = { [nameComponent()]: schema };
  for (const [component, definition] of definitions) components[component] = rewrite(definition);
  Object.assign(schemas, components);
  return { $ref: SCHEMAS + nameComponent() };
}

function followPointer(document: Json, ref: string): { keys: string[]; target: unknown } {
  const [start, ...tokens] = ref.split('/');
  if (start !== '#') throw new RangeError('the reference is not a local pointer');
  const keys: string[] = [];
  let target: unknown = document;
  for (const token of tokens) {
    if (!isObject(target)) throw new RangeError('the reference leads nowhere');
    const written = token.replaceAll('~1', '/').replaceAll('~0', '~');
    // Not every validator escapes a name as a URL should.
    const key = Object.hasOwn(target, written) ? written : decodeURIComponent(written);
    if (!Object.hasOwn(target, key)) throw new RangeError('the reference leads nowhere');
    keys.push(key);
    target = target[key];
  }
  return { keys, target };
}

/** Whether a path goes by keywords that hold schemas, so that `rewrite` reaches its end. */
function passesOnlySchemas([keyword, ...rest]: readonly string[]): boolean {
  if (keyword === undefined) return true;
  if (HOLDS_NAMED_SCHEMAS.has(keyword)) return rest.length > 0 && passesOnlySchemas(rest.slice(1));
  const isIndex = /^\d+$/.test(keyword);
  return (isIndex || HOLDS_SCHEMAS.has(keyword)) && passesOnlySchemas(rest);
}

/** OpenAPI's `discriminator` has references as the values of its `mapping`. */
function moveDiscriminator(discriminator: unknown, move: (ref: string) => string): unknown {
  if (!isPlainObject(discriminator) || !isPlainObject(discriminator.mapping)) return discriminator;
  const mapping = mapValues(discriminator.mapping, (ref) => {
    const isBareName = !`${ref}`.includes('/');
    return isBareName ? ref : move(`${ref}`);
  });
  return { ...discriminator, mapping };
}

function mapValues(object: Json, change: (value: unknown, key: string) => unknown): Json {
  return Object.fromEntries(
    Object.entries(object).map(([key, value]) => [key, change(value, key)]),
  );
}
