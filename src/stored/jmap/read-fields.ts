import type { Keys } from '../../core/issues.js';
import {
  expectChoice,
  expectList,
  expectName,
  expectObject,
  expectText,
  malformed,
} from '../expect.js';

const TYPES = ['String', 'Number', 'Boolean', 'Object', 'Array'] as const;

export interface Field {
  readonly name: string;
  readonly type: (typeof TYPES)[number];
  readonly parent: Field | undefined;
  /** The fields of an `Object`, or of each item of an `Array`. */
  readonly children: Field[];
}

/** One side of a `.jmap` file. */
export interface Tree {
  readonly name: string;
  readonly fields: readonly Field[];
  readonly byId: ReadonlyMap<string, Field>;
}

export function readFields(value: unknown, side: 'source' | 'target'): Tree {
  const { name = '', fields } = expectObject(value, [side], ['name', 'fields']);
  const byId = new Map<string, Field>();

  const level = (list: unknown, place: Keys, parent?: Field): Field[] => {
    const names = new Set<string>();
    return expectList(list, place).map((item, index) => {
      const at = [...place, index];
      const node = expectObject(item, at, ['id', 'name', 'type', 'children', 'expanded']);
      const id = expectText(node.id, [...at, 'id']);
      const field: Field = {
        name: expectName(node.name, [...at, 'name']),
        type: expectChoice(node.type, [...at, 'type'], TYPES),
        parent,
        children: [],
      };
      if (byId.has(id)) throw malformed(`another ${side} field has this id`, [...at, 'id']);
      if (names.has(field.name))
        throw malformed('another field of the same object has this name', [...at, 'name']);
      byId.set(id, field);
      names.add(field.name);
      for (const child of level(node.children ?? [], [...at, 'children'], field))
        field.children.push(child);
      if (field.children.length && field.type !== 'Object' && field.type !== 'Array') {
        throw malformed(`a ${field.type} cannot have children`, [...at, 'children']);
      }
      return field;
    });
  };

  return { name: expectText(name, [side, 'name']), fields: level(fields, [side, 'fields']), byId };
}

/** The fields from the top of the tree down to this one. */
export function lineOf(field: Field): Field[] {
  const line: Field[] = [];
  for (let next: Field | undefined = field; next; next = next.parent) line.push(next);
  return line.reverse();
}
