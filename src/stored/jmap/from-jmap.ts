import { createPlan } from '../../converter/create-plan.js';
import { each } from '../../converter/helpers/each.js';
import { nullable } from '../../converter/helpers/nullable.js';
import { optional } from '../../converter/helpers/optional.js';
import type { Converter } from '../../converter/types/converter.js';
import type { Callback, PlanRule } from '../../core/plan.js';
import type { OwnStep } from '../../core/shape.js';
import { compile } from '../../engine/compile.js';
import { withSafe } from '../../engine/safe.js';
import { type Fields, getOwn, isObject } from '../../util/objects.js';
import { createFunctionLookup, type FunctionLookup } from '../function-lookup.js';
import type { DescribedSchema } from '../json-schema/described-schema.js';
import { keysToPath } from '../keys-to-path.js';
import type { JmapOptions } from '../options.js';
import { refuseArrays } from '../refuse-arrays.js';
import { createMappingStep } from './create-step.js';
import { fieldNames, groupIntoLayers, type Layer } from './layers.js';
import type { JmapField } from './read-fields.js';
import { readJmap } from './read-jmap.js';
import { sourceSchema } from './source-schema.js';

/**
 * The converter of a `.jmap` file, with what the file's field trees tell.
 *
 * @example
 * ```ts
 * import type { JmapConverter } from 'mapwright/stored';
 *
 * const targetKeys = (convert: JmapConverter) => Object.keys(convert.sample());
 * ```
 */
export interface JmapConverter extends Converter<unknown, unknown> {
  /** A Standard Schema that checks a source against the declared field types. */
  readonly sourceSchema: DescribedSchema;
  /** Gives a new object with every declared target field. */
  readonly sample: () => Record<string, unknown>;
}

/**
 * Makes a converter of the parsed JSON of a `.jmap` file. A malformed file fails here, with the
 * place of the error.
 *
 * @example
 * ```ts
 * import { fromJmap } from 'mapwright/stored';
 *
 * const toLoad = fromJmap({
 *   version: '1.0',
 *   source: { name: 'Crate', fields: [{ id: 's', name: 'kg', type: 'String' }] },
 *   target: { name: 'Load', fields: [{ id: 't', name: 'weight', type: 'Number' }] },
 *   mappings: [{ id: 'm', sourceFieldId: 's', targetFieldId: 't', transformation: 'toNumber' }],
 * });
 * toLoad({ kg: '12.5' }); // => { weight: 12.5 }
 * ```
 */
export function fromJmap(config: unknown, options: JmapOptions = {}): JmapConverter {
  const { source, target, mappings } = readJmap(config);
  const codes = mappings.flatMap(({ code }) => code ?? []);
  const findFunction = createFunctionLookup(codes, options.functions);
  const compiled = compileLayers(groupIntoLayers(mappings), findFunction);
  const keysRead = mappings.map(({ from }) => from[0]?.[0]?.name);
  const convert = withSafe(refuseArrays(compiled, keysRead));
  const trees = {
    sourceSchema: sourceSchema(source.fields),
    sample: () => sampleObject(target.fields),
  };
  return Object.assign(convert, trees) as unknown as JmapConverter;
}

function compileLayers(
  [first = [], ...others]: readonly Layer[],
  findFunction: FunctionLookup,
): OwnStep {
  const listStep = (items: readonly Layer[]): Callback => {
    const item = compileLayers(items, findFunction) as (value: unknown) => object;
    return optional(nullable(each(item))) as Callback;
  };
  const fields = first.map(({ from, to, mapping, items = [] }): PlanRule => {
    const fn = mapping ? createMappingStep(mapping, findFunction) : listStep(items);
    return {
      kind: 'field',
      to: keysToPath(fieldNames(to), true),
      from: [keysToPath(fieldNames(from), true)],
      fn,
    };
  });
  const joined = others.map(
    (layer): PlanRule => ({ kind: 'obj', fn: compileLayers([layer], findFunction) as Callback }),
  );
  const options = joined.length ? { mergeStrategy: joinByPosition } : {};
  return compile(createPlan([...fields, ...joined], options));
}

/** An object with every field of a tree. An array whose items are described has one item. */
function sampleObject(fields: readonly JmapField[]): Record<string, unknown> {
  return Object.fromEntries(fields.map((field) => [field.name, sampleValue(field)]));
}

function sampleValue({ type, children }: JmapField): unknown {
  if (type === 'Object') return sampleObject(children);
  if (type === 'Array') return children.length ? [sampleObject(children)] : [];
  return { String: '', Number: 0, Boolean: false }[type];
}

/**
 * Adds the result of a layer to the target, in place. No two layers set one leaf, so the two meet
 * only in objects and arrays that the converter has just built, never in the source's.
 */
function joinByPosition(target: Fields, part: Fields): Fields {
  for (const key of Object.keys(part)) {
    const existing = getOwn(target, key);
    const value = part[key];
    if (isObject(existing) && isObject(value)) target[key] = joinByPosition(existing, value);
    else target[key] = existing ?? value;
  }
  return target;
}
