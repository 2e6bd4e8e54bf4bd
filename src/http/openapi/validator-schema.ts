import { isPlainObject } from '../../util/objects.js';
import { componentName, SCHEMAS } from './component-name.js';
import type { Json } from './document.js';

export type Side = 'input' | 'output';

/** The part of the Standard JSON Schema interface that we call. */
interface Described {
  readonly '~standard'?: {
    readonly jsonSchema?: Partial<Record<Side, (options: { target: string }) => unknown>>;
  };
}

// Only these keywords hold schemas. Under any other, such as `const` or `default`, a `$ref` is
// data.
const HOLDS_SCHEMAS =
  /^(allOf|anyOf|oneOf|not|if|then|else|items|prefixItems|contains|contentSchema|propertyNames|additionalProperties|unevaluatedItems|unevaluatedProperties)$/;
const HOLDS_NAMED_SCHEMAS = /^(properties|patternProperties|dependentSchemas|\$defs|definitions)$/;
const CHANGES_SCOPE = /^\$(id|anchor|dynamicAnchor|dynamicRef)$/;

/**
 * The JSON Schema that a validator offers, or `undefined` if it has none that can stand in the
 * document. Whatever the schema refers to is added to `schemas`, under names that start with
 * `name`.
 */
export function validatorSchema(
  validator: unknown,
  side: Side,
  name: readonly string[],
  schemas: Record<string, Json>,
): Json | undefined {
  try {
    const offered = (validator as Described | undefined)?.['~standard']?.jsonSchema?.[side]?.({
      target: 'draft-2020-12',
    });
    return isPlainObject(offered)
      ? hoistDefinitions(JSON.parse(JSON.stringify(offered)), name, schemas)
      : undefined;
  } catch {
    // A validator throws for what JSON Schema cannot say, such as a Date or the result of a
    // transform.
    return undefined;
  }
}

/**
 * In the document `#` is the document, so the root and each definition become components, and
 * references follow.
 */
function hoistDefinitions(
  offered: Json,
  name: readonly string[],
  schemas: Record<string, Json>,
): Json {
  const { $schema: _dialect, $id: _id, $defs = {}, ...root } = offered;
  let count = 1;
  while (componentName(...name, `${count}`) in schemas) count++;
  const own = [...name, `${count}`];
  let refers = false;

  const moveReference = (ref: string): string => {
    refers = true;
    if (ref !== '#' && !ref.startsWith('#/')) {
      throw new RangeError('the reference is not a local pointer');
    }
    const [, token, rest] = /^#\/\$defs\/([^/]*)(.*)$/s.exec(ref) ?? [];
    if (token === undefined) return SCHEMAS + componentName(...own) + ref.slice(1);
    const key = [token, decodeURIComponent(token)]
      .map((text) => text.replaceAll('~1', '/').replaceAll('~0', '~'))
      .find((text) => Object.hasOwn($defs as Json, text));
    if (key === undefined) throw new RangeError('the reference has no definition');
    return SCHEMAS + componentName(...own, key) + rest;
  };
  const rewrite = (schema: unknown): unknown => {
    if (Array.isArray(schema)) return schema.map(rewrite);
    if (!isPlainObject(schema)) return schema;
    return mapValues(schema, (value, keyword) => {
      if (CHANGES_SCOPE.test(keyword)) throw new RangeError('the schema names a scope of its own');
      if (keyword === '$ref') return moveReference(`${value}`);
      if (HOLDS_NAMED_SCHEMAS.test(keyword)) return mapValues(value as Json, rewrite);
      return HOLDS_SCHEMAS.test(keyword) ? rewrite(value) : value;
    });
  };

  const schema = rewrite(root) as Json;
  if (!refers) return schema;
  const definitions = mapValues($defs as Json, rewrite);
  schemas[componentName(...own)] = schema;
  for (const [key, value] of Object.entries(definitions)) {
    schemas[componentName(...own, key)] = value as Json;
  }
  return { $ref: SCHEMAS + componentName(...own) };
}

function mapValues(object: Json, change: (value: unknown, key: string) => unknown): Json {
  return Object.fromEntries(
    Object.entries(object).map(([key, value]) => [key, change(value, key)]),
  );
}
