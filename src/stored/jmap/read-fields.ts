import type { Keys } from '../../core/issues.js';
import {
  expectChoice,
  expectList,
  expectName,
  expectObject,
  expectText,
  malformed,
} from '../expect.js';

const FIELD_TYPES = ['String', 'Number', 'Boolean', 'Object', 'Array'] as const;

export interface JmapField {
  readonly name: string;
  readonly type: (typeof FIELD_TYPES)[number];
  readonly parent: JmapField | undefined;
  /** The fields of an `Object`, or of each item of an `Array`. */
  readonly children: JmapField[];
}

/** One side of a `.jmap` file. */
export interface FieldTree {
  readonly name: string;
  readonly fields: readonly JmapField[];
  readonly byId: ReadonlyMap<string, JmapField>;
}

export function readFieldTree(value: unknown, side: 'source' | 'target'): FieldTree {
  const { name = '', fields } = expectObject(value, [side], ['name', 'fields']);
  const byId = new Map<string, JmapField>();

  const readSiblings = (list: unknown, place: Keys, parent?: JmapField): JmapField[] => {
    const names = new Set<string>();
    return expectList(list, place).map((item, index) => {
      const at = [...place, index];
      const node = expectObject(item, at, ['id', 'name', 'type', 'children', 'expanded']);
      const id = expectText(node.id, [...at, 'id']);
      const field: JmapField = {
        name: expectName(node.name, [...at, 'name']),
        type: expectChoice(node.type, [...at, 'type'], FIELD_TYPES),
        parent,
        children: [],
      };
      if (byId.has(id)) throw malformed(`another ${side} field has this id`, [...at, 'id']);
      if (names.has(field.name)) {
        throw malformed('another field of the same object has this name', [...at, 'name']);
      }
      byId.set(id, field);
      names.add(field.name);
      for (const child of readSiblings(node.children ?? [], [...at, 'children'], field)) {
        field.children.push(child);
      }
      if (field.children.length && field.type !== 'Object' && field.type !== 'Array') {
        throw malformed(`a ${field.type} cannot have children`, [...at, 'children']);
      }
      return field;
    });
  };

  return {
    name: expectText(name, [side, 'name']),
    fields: readSiblings(fields, [side, 'fields']),
    byId,
  };
}

/** The fields from the top of the tree down to this one. */
export function pathFromRoot(field: JmapField): JmapField[] {
  const line: JmapField[] = [];
  for (let next: JmapField | undefined = field; next; next = next.parent) line.push(next);
  return line.reverse();
}
