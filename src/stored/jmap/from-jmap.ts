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
import { type FunctionFor, functionsFor } from '../functions-for.js';
import type { DescribedSchema } from '../json-schema/described-schema.js';
import type { JmapOptions } from '../options.js';
import { pathOf } from '../path-of.js';
import { refusingLists } from '../refusing-lists.js';
import { createStep } from './create-step.js';
import { type Layer, layersOf, namesOf } from './layers-of.js';
import type { Field } from './read-fields.js';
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
 * Makes a converter of the parsed JSON of a `.jmap` file. A malformed file fails here, with the place of the fault.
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
  const plain = converterOf(layersOf(mappings), functionsFor(codes, options.functions));
  const convert = withSafe(
    refusingLists(
      plain,
      mappings.map(({ from }) => from[0]?.[0]?.name),
    ),
  );
  const trees = {
    sourceSchema: sourceSchema(source.fields),
    sample: () => sampleOf(target.fields),
  };
  return Object.assign(convert, trees) as unknown as JmapConverter;
}

function converterOf([first = [], ...others]: readonly Layer[], functionFor: FunctionFor): OwnStep {
  const listStep = (items: readonly Layer[]): Callback => {
    const item: (value: unknown) => object = converterOf(items, functionFor) as (
      value: unknown,
    ) => object;
    return optional(nullable(each(item))) as Callback;
  };
  const fields = first.map(({ from, to, mapping, items = [] }): PlanRule => {
    const fn = mapping ? createStep(mapping, functionFor) : listStep(items);
    return {
      kind: 'field',
      to: pathOf(namesOf(to), true),
      from: [pathOf(namesOf(from), true)],
      fn,
    };
  });
  const joined = others.map(
    (layer): PlanRule => ({ kind: 'obj', fn: converterOf([layer], functionFor) as Callback }),
  );
  return compile(
    createPlan([...fields, ...joined], joined.length ? { mergeStrategy: joinByPosition } : {}),
  );
}

/** An object with every field of a tree. An array whose items are described has one item. */
function sampleOf(fields: readonly Field[]): Record<string, unknown> {
  return Object.fromEntries(fields.map((field) => [field.name, sampleValue(field)]));
}

function sampleValue({ type, children }: Field): unknown {
  if (type === 'Object') return sampleOf(children);
  if (type === 'Array') return children.length ? [sampleOf(children)] : [];
  return { String: '', Number: 0, Boolean: false }[type];
}

/**
 * Adds the result of a layer to the target, in place. No two layers set one leaf, so the two meet only in objects and
 * arrays that the converter has just built, never in the source's.
 */
function joinByPosition(target: Fields, part: Fields): Fields {
  for (const key of Object.keys(part)) {
    const held = getOwn(target, key);
    const value = part[key];
    target[key] = isObject(held) && isObject(value) ? joinByPosition(held, value) : (held ?? value);
  }
  return target;
}
