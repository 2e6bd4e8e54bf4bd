import type { Keys } from '../core/issues.js';
import { getOwn, setOwn } from '../util/objects.js';

/** Some paths of an object. `true` stands for a whole value. */
export type KeyTree = true | { readonly [key: string]: KeyTree };

/** The tree of one path, with another tree at its end. */
export function treeAt([key, ...rest]: Keys, end: KeyTree = true): KeyTree {
  return key === undefined ? end : Object.freeze({ [key]: treeAt(rest, end) });
}

/** Trees are frozen, since each projection hands the same one to all of its callers. */
export function joinTrees(trees: readonly KeyTree[]): KeyTree {
  const groups = new Map<string, KeyTree[]>();
  for (const tree of trees) {
    if (tree === true) return true;
    for (const [key, inner] of Object.entries(tree))
      groups.set(key, [...(groups.get(key) ?? []), inner]);
  }
  const joined = {};
  for (const [key, group] of groups) setOwn(joined, key, joinTrees(group));
  return Object.freeze(joined);
}

/** What a tree holds of the value at a path, if anything. */
export function findSubtree(tree: KeyTree | undefined, [key, ...rest]: Keys): KeyTree | undefined {
  if (key === undefined || tree === undefined || tree === true) return tree;
  return findSubtree(getOwn(tree, key) as KeyTree | undefined, rest);
}

/** A list is whole or absent, so a path ends before an index. */
export function untilIndex(keys: Keys): Keys {
  const end = keys.findIndex((key, depth) => depth > 0 && typeof key === 'number');
  return end < 0 ? keys : keys.slice(0, end);
}

/** The `length` of a text or a list is not stored, and nothing tells it from a key of that name. */
export function endsInLength(keys: Keys): boolean {
  return keys.length > 1 && keys.at(-1) === 'length';
}

/** The part of a source path that a query can select. */
export function toSelectable(keys: Keys): Keys {
  return untilIndex(endsInLength(keys) ? keys.slice(0, -1) : keys);
}
