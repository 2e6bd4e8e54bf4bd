import type { Keys } from '../../core/issues.js';
import type { Fields } from '../../util/objects.js';
import { expectChoice, expectList, expectObject, expectText, malformed } from '../expect.js';
import type { Code } from '../functions-for.js';
import { stepCounter } from '../limits.js';
import { snapshot } from '../snapshot.js';
import { CONVERSIONS, type Conversion } from './conversions.js';
import { type Field, lineOf, readFields, type Tree } from './read-fields.js';

/** The fields on the way to a field, cut after each array that it lies in. */
export type Legs = readonly (readonly Field[])[];

export interface Mapping {
  readonly from: Legs;
  readonly to: Legs;
  /** With neither this nor `code`, the value moves as it is. */
  readonly conversion: Conversion | undefined;
  readonly code: Code | undefined;
  readonly fallback: unknown;
}

export interface Jmap {
  readonly source: Tree;
  readonly target: Tree;
  readonly mappings: readonly Mapping[];
}

const MAPPING_KEYS = [
  'id',
  'sourceFieldId',
  'targetFieldId',
  'transformation',
  'transformationOptions',
];

/** Checks a `.jmap` file, and resolves its ids. */
export function readJmap(config: unknown): Jmap {
  const file = expectObject(snapshot(config), []);
  expectChoice(file.version, ['version'], ['1.0']);
  expectObject(file, [], ['version', 'exportedAt', 'source', 'target', 'mappings']);
  const source = readFields(file.source, 'source');
  const target = readFields(file.target, 'target');
  const count = stepCounter();
  const claim = targetClaims();

  const mappings = expectList(file.mappings, ['mappings']).map((item, index): Mapping => {
    const at = ['mappings', index];
    const node = expectObject(item, at, MAPPING_KEYS);
    const read = lineOf(find(source, node.sourceFieldId, [...at, 'sourceFieldId']));
    const written = lineOf(find(target, node.targetFieldId, [...at, 'targetFieldId']));
    count(read.length + written.length, at);
    claim(written, index);
    const from = legsOf(read);
    const to = legsOf(written);
    if (from.length !== to.length) {
      const depths = `${from.length - 1} and ${to.length - 1}`;
      throw malformed(
        `the source and the target lie under different numbers of arrays: ${depths}`,
        at,
      );
    }
    return { from, to, ...readTransformation(node, at) };
  });
  return { source, target, mappings };
}

function find(tree: Tree, id: unknown, at: Keys): Field {
  const field = tree.byId.get(expectText(id, at));
  if (!field) throw malformed('no field on that side has this id', at);
  return field;
}

/** Refuses a second mapping for a target field, or for a field above or below it. */
function targetClaims(): (line: readonly Field[], index: number) => void {
  const set = new Map<Field, number>();
  const entered = new Map<Field, number>();
  return (line, index) => {
    const field = line.at(-1) as Field;
    const rival =
      entered.get(field) ?? line.map((step) => set.get(step)).find((other) => other !== undefined);
    if (rival !== undefined) {
      const what = set.has(field)
        ? 'this target'
        : entered.has(field)
          ? 'a part of this target'
          : 'its parent';
      throw malformed(`mappings.${rival} already sets ${what}`, [
        'mappings',
        index,
        'targetFieldId',
      ]);
    }
    set.set(field, index);
    for (const step of line) entered.set(step, index);
  };
}

function legsOf(line: readonly Field[]): Legs {
  const legs: Field[][] = [];
  for (const field of line) {
    if (field.parent?.type === 'Object') legs.at(-1)?.push(field);
    else legs.push([field]);
  }
  return legs;
}

function readTransformation(node: Fields, place: Keys): Omit<Mapping, 'from' | 'to'> {
  const names = ['direct', ...(Object.keys(CONVERSIONS) as Conversion[]), 'custom'] as const;
  const name = expectChoice(node.transformation ?? 'direct', [...place, 'transformation'], names);
  const at = [...place, 'transformationOptions'];
  const options = expectObject(node.transformationOptions ?? {}, at, [
    'defaultValue',
    'dateFormat',
    'customFunction',
  ]);
  if (name === 'dateFormat')
    expectChoice(options.dateFormat ?? 'ISO', [...at, 'dateFormat'], ['ISO']);
  const codeAt = [...at, 'customFunction'];
  // An editor may leave the code behind when another transformation is chosen, but then it names that one.
  if (options.customFunction && node.transformation == null)
    throw malformed('needs the transformation custom', codeAt);
  return {
    conversion: name === 'direct' || name === 'custom' ? undefined : name,
    code:
      name === 'custom'
        ? { text: expectText(options.customFunction, codeAt), at: codeAt }
        : undefined,
    fallback: options.defaultValue,
  };
}
