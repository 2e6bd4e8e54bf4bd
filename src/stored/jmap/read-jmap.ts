import type { Keys } from '../../core/issues.js';
import type { Fields } from '../../util/objects.js';
import { copyMapping } from '../copy-mapping.js';
import { expectChoice, expectList, expectObject, expectText, malformed } from '../expect.js';
import type { StoredCode } from '../function-lookup.js';
import { createPathCounter } from '../limits.js';
import { type FieldTree, type JmapField, pathFromRoot, readFieldTree } from './read-fields.js';
import { TRANSFORMATIONS, type Transformation } from './transformations.js';

/** The fields on the way to a field, cut after each array: `a.b[].c` is `[[a, b], [c]]`. */
export type SplitPath = readonly (readonly JmapField[])[];

export interface FieldMapping {
  readonly from: SplitPath;
  readonly to: SplitPath;
  /** With neither this nor `code`, the value moves as it is. */
  readonly transformation: Transformation | undefined;
  readonly code: StoredCode | undefined;
  readonly fallback: unknown;
}

export interface Jmap {
  readonly source: FieldTree;
  readonly target: FieldTree;
  readonly mappings: readonly FieldMapping[];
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
  const file = expectObject(copyMapping(config), []);
  expectChoice(file.version, ['version'], ['1.0']);
  expectObject(file, [], ['version', 'exportedAt', 'source', 'target', 'mappings']);
  const source = readFieldTree(file.source, 'source');
  const target = readFieldTree(file.target, 'target');
  const countSteps = createPathCounter();
  const checkTarget = createTargetCheck();

  const mappings = expectList(file.mappings, ['mappings']).map((item, index): FieldMapping => {
    const at = ['mappings', index];
    const node = expectObject(item, at, MAPPING_KEYS);
    const sourceField = findField(source, node.sourceFieldId, [...at, 'sourceFieldId']);
    const targetField = findField(target, node.targetFieldId, [...at, 'targetFieldId']);
    const read = pathFromRoot(sourceField);
    const written = pathFromRoot(targetField);
    countSteps(read.length + written.length, at);
    checkTarget(written, index);
    const from = splitAtArrays(read);
    const to = splitAtArrays(written);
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

function findField(tree: FieldTree, id: unknown, at: Keys): JmapField {
  const field = tree.byId.get(expectText(id, at));
  if (!field) throw malformed('no field on that side has this id', at);
  return field;
}

/** Refuses a second mapping for a target field, or for a field above or below it. */
function createTargetCheck(): (path: readonly JmapField[], index: number) => void {
  // Each gives the index of a mapping: the one that sets the field, and one that sets it or a part.
  const setBy = new Map<JmapField, number>();
  const touchedBy = new Map<JmapField, number>();
  return (path, index) => {
    const refuseIfSet = (other: number | undefined, what: string): void => {
      if (other === undefined) return;
      const at = ['mappings', index, 'targetFieldId'];
      throw malformed(`mappings.${other} already sets ${what}`, at);
    };
    const field = path.at(-1) as JmapField;
    refuseIfSet(setBy.get(field), 'this target');
    refuseIfSet(touchedBy.get(field), 'a part of this target');
    for (const ancestor of path) refuseIfSet(setBy.get(ancestor), 'its parent');
    setBy.set(field, index);
    for (const ancestor of path) touchedBy.set(ancestor, index);
  };
}

function splitAtArrays(path: readonly JmapField[]): SplitPath {
  const runs: JmapField[][] = [];
  for (const field of path) {
    if (field.parent?.type === 'Object') runs.at(-1)?.push(field);
    else runs.push([field]);
  }
  return runs;
}

function readTransformation(node: Fields, place: Keys): Omit<FieldMapping, 'from' | 'to'> {
  const names = [
    'direct',
    ...(Object.keys(TRANSFORMATIONS) as Transformation[]),
    'custom',
  ] as const;
  const name = expectChoice(node.transformation ?? 'direct', [...place, 'transformation'], names);
  const at = [...place, 'transformationOptions'];
  const options = expectObject(node.transformationOptions ?? {}, at, [
    'defaultValue',
    'dateFormat',
    'customFunction',
  ]);
  if (name === 'dateFormat') {
    expectChoice(options.dateFormat ?? 'ISO', [...at, 'dateFormat'], ['ISO']);
  }
  const codeAt = [...at, 'customFunction'];
  // An editor may leave the code behind when another transformation is chosen, but then it names
  // that one.
  if (options.customFunction && node.transformation == null) {
    throw malformed('needs the transformation custom', codeAt);
  }
  const fallback = options.defaultValue;
  if (name === 'custom') {
    const code = { text: expectText(options.customFunction, codeAt), at: codeAt };
    return { transformation: undefined, code, fallback };
  }
  return { transformation: name === 'direct' ? undefined : name, code: undefined, fallback };
}
