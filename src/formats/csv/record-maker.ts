import { writePropertyName } from '../../engine/codegen/syntax.js';
import { findGenerator } from '../../engine/find-generator.js';
import { type Fields, setOwn } from '../../util/objects.js';

/** For each key, the index of its cell, or the keys below it. */
type Tree = Map<string, number | Tree>;

export interface Column {
  readonly keys: readonly string[];
  readonly index: number;
}

/**
 * Gives the function that makes a record of a row's cells. No column's keys may start with all
 * those of another.
 */
export function recordMaker(columns: readonly Column[]): (cells: readonly string[]) => Fields {
  const tree: Tree = new Map();
  for (const { keys, index } of columns) {
    let parent = tree;
    for (const key of keys.slice(0, -1)) {
      if (!parent.has(key)) parent.set(key, new Map());
      parent = parent.get(key) as Tree;
    }
    parent.set(keys.at(-1) as string, index);
  }
  const write = (): string => `
    return function makeRecord(cells) {
      return ${writeObject(tree)};
    };`;
  return (
    findGenerator()?.generate({ name: 'makeRecord', write }) ?? ((cells) => build(tree, cells))
  );
}

function writeObject(tree: Tree): string {
  const members = Array.from(tree, ([key, part]) => {
    const value = typeof part === 'number' ? `cells[${part}]` : writeObject(part);
    return `${writePropertyName(key)}: ${value},`;
  });
  return `{\n${members.join('\n')}\n}`;
}

function build(tree: Tree, cells: readonly string[]): Fields {
  const record: Fields = {};
  for (const [key, part] of tree)
    setOwn(record, key, typeof part === 'number' ? cells[part] : build(part, cells));
  return record;
}
