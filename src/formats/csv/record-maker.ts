import { type Fields, setOwn } from '../../core/objects.js';
import { generate } from '../../engine/codegen.js';

/** For each key, the index of its cell, or the keys below it. */
type Tree = Map<string, number | Tree>;

export interface Column {
  readonly keys: readonly string[];
  readonly index: number;
}

/** Gives the function that makes a record of a row's cells. No column's keys may start with all those of another. */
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
  return generate(() => `(cells) => (${literalOf(tree)})`) ?? ((cells) => build(tree, cells));
}

function literalOf(tree: Tree): string {
  const members = Array.from(tree, ([key, part]) => {
    // In a literal, only a computed `__proto__` is an ordinary key.
    const name = key === '__proto__' ? '["__proto__"]' : JSON.stringify(key);
    return `${name}: ${typeof part === 'number' ? `cells[${part}]` : literalOf(part)}`;
  });
  return `{${members.join()}}`;
}

function build(tree: Tree, cells: readonly string[]): Fields {
  const record: Fields = {};
  for (const [key, part] of tree) setOwn(record, key, typeof part === 'number' ? cells[part] : build(part, cells));
  return record;
}
