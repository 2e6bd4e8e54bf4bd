import { match } from 'ts-pattern';
import { allRules, type FieldRule, type Plan } from '../../core/plan.js';
import { getShape, type Shape } from '../../core/shape.js';
import { type DataPath, sharedDepth, toDataPath } from '../../inspect/data-path.js';
import { listLinks } from '../../inspect/list-links.js';
import { listPaths } from '../../inspect/list-paths.js';
import type { Json } from './document.js';
import { pathSchema } from './path-schema.js';
import type { Side } from './validator-schema.js';

/**
 * What a step accepts or gives. `ask` gets the JSON Schema of a validator. Where nothing is known
 * the schema is `{}`, so it holds for every value that the step accepts or gives.
 */
export function stepSchema(
  root: unknown,
  side: Side,
  ask: (validator: unknown) => Json | undefined,
): Json {
  const open = new Set<Shape>();
  const listSidePaths = (step: unknown): DataPath[] =>
    listPaths(step)[side === 'input' ? 'sources' : 'targets'];

  const walk = (step: unknown): Json => {
    const shape = getShape(step);
    if (!shape || open.has(shape)) return {};
    open.add(shape);
    const schema = match(shape)
      .returnType<Json>()
      .with({ kind: 'schema' }, ({ schema }) => ask(schema) ?? {})
      .with({ kind: 'validated' }, (checked) => {
        if (!checked[side]) return walk(checked.step);
        // An output validator sees only the primary result, not those that `add` puts beside it.
        if (side === 'output' && listLinks(step).some(({ kind }) => kind === 'add')) {
          return pathSchema(listSidePaths(step));
        }
        // The validator may change the value, so what the step within demands need not hold outside
        // it.
        return ask(checked[side]) ?? pathSchema(listSidePaths(step));
      })
      .with({ kind: 'converter' }, ({ plan }) =>
        converterSchema(plan, listSidePaths(step), side, walk),
      )
      .with({ kind: 'each' }, ({ step }) => ({ type: 'array', items: walk(step) }))
      .with({ kind: 'record' }, ({ step }) => ({
        type: 'object',
        additionalProperties: walk(step),
      }))
      .with({ kind: 'optional' }, { kind: 'withContext' }, ({ step }) => walk(step))
      .with({ kind: 'nullable' }, ({ step }) => orNull(walk(step)))
      .with({ kind: 'nullAsUndefined' }, ({ step, nullIn }) => {
        const holdsNull = nullIn === (side === 'input' ? 'source' : 'target');
        return holdsNull ? orNull(walk(step)) : walk(step);
      })
      .with({ kind: 'lazy' }, ({ resolve }) => {
        // It refuses a `lazy` that makes a new converter each time, which this walk would follow
        // for ever.
        listSidePaths(step);
        return walk(resolve());
      })
      .with({ kind: 'enum' }, ({ table, fallback }) => {
        // A fallback that is a function is no JSON, so nothing is claimed of the result.
        const others = fallback === undefined ? [] : [fallback];
        return side === 'output' ? enumSchema([...table.values(), ...others]) : {};
      })
      .with({ kind: 'sequence' }, ({ parts }) => walk(parts.at(side === 'input' ? 0 : -1)))
      .otherwise(() => pathSchema(listSidePaths(step)));
    open.delete(shape);
    return schema;
  };
  return walk(root);
}

function orNull(schema: Json): Json {
  return Object.keys(schema).length ? { anyOf: [schema, { type: 'null' }] } : schema;
}

function enumSchema(values: readonly unknown[]): Json {
  const isJson = (value: unknown): boolean =>
    value === null ||
    typeof value === 'string' ||
    typeof value === 'boolean' ||
    Number.isFinite(value);
  return values.length && values.every(isJson) ? { enum: [...new Set(values)] } : {};
}

function converterSchema(
  plan: Plan,
  places: readonly DataPath[],
  side: Side,
  walk: (step: unknown) => Json,
): Json {
  const known = decidingFields(plan, side).flatMap(([place, { fn }]) => {
    const schema = walk(fn);
    return Object.keys(schema).length ? [[place, schema] as const] : [];
  });
  const described = ([outer]: readonly [DataPath, Json], place: DataPath): boolean =>
    sharedDepth(outer, place) === outer.length;
  const rest = places.filter((place) => !known.some((field) => described(field, place)));
  // A converter that names no key may work on an array, and `add` and `post` can make the result a
  // list.
  const keyed =
    places.length > 0 &&
    places.every(([, hop]) => typeof hop?.key === 'string' && hop.key !== 'length');
  const mayBeList =
    side === 'output' && allRules(plan.rules).some(({ kind }) => kind === 'add' || kind === 'post');
  return { ...(keyed && !mayBeList && { type: 'object' }), ...pathSchema(rest, known) };
}

/** The fields whose step always runs, and has the last word on the value at its place. */
function decidingFields(plan: Plan, side: Side): (readonly [DataPath, FieldRule])[] {
  const rules = allRules(plan.rules);
  const hooks = side === 'input' ? ['pre'] : ['obj', 'add', 'post'];
  if (plan.errorHandling !== 'throw' || rules.some(({ kind }) => hooks.includes(kind))) return [];
  if (side === 'output' && (plan.defaults || plan.mergeStrategy)) return [];

  const targets = rules.flatMap((rule) => (rule.kind === 'field' ? [toDataPath(rule.to)] : []));
  const overlaps = (one: DataPath, other: DataPath): boolean =>
    sharedDepth(one, other) === Math.min(one.length, other.length);
  return plan.rules.flatMap((rule) => {
    if (rule.kind !== 'field' || rule.several || !getShape(rule.fn)) return [];
    const path = side === 'input' ? rule.from[0] : rule.to;
    // What holds of one index does not hold of all `items`.
    if (!path?.length || path.some(({ key }) => typeof key === 'number')) return [];
    const place = toDataPath(path);
    if (side === 'output' && targets.filter((target) => overlaps(target, place)).length > 1) {
      return [];
    }
    return [[place, rule] as const];
  });
}
