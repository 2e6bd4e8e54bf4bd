// A `?.` parent is built only if some field in it has a value, and a default such as `null` stands
// for it otherwise. So the fields that were not asked for must say whether it is there. They are
// its "witnesses": their rules run, and their values are then removed.

import type { Keys } from '../core/issues.js';
import { listKeys } from '../core/path.js';
import type { FieldRule, PlanRule } from '../core/plan.js';
import { type Fields, isObject, isPlainObject, readKeys } from '../util/objects.js';
import { findSubtree, type KeyTree } from './key-tree.js';

/** Gives the outermost target paths that are not wanted, in each wanted parent with such a default. */
export function listWitnesses(
  rules: readonly FieldRule[],
  defaults: Fields | undefined,
  wanted: KeyTree,
): Keys[] {
  const isStoodFor = (parent: Keys): boolean => {
    const fallback = readKeys(defaults, parent);
    return fallback !== undefined && !isPlainObject(fallback);
  };
  return rules.flatMap(({ to }) => {
    const paths = to.map((_segment, depth) => listKeys(to.slice(0, depth + 1)));
    const unwanted = paths.find((path) => !findSubtree(wanted, path));
    if (!unwanted) return [];
    const parents = paths
      .slice(0, unwanted.length - 1)
      .filter((_path, depth) => to[depth]?.optional);
    return parents.some(isStoodFor) ? [unwanted] : [];
  });
}

export function removeWitnesses(witnesses: readonly Keys[]): PlanRule[] {
  const remove = (_from: unknown, _ctx: unknown, target: unknown): void => {
    for (const path of witnesses) {
      const parent = readKeys(target, path.slice(0, -1));
      if (isObject(parent)) delete parent[`${path.at(-1)}`];
    }
  };
  return witnesses.length > 0 ? [{ kind: 'post', fn: remove }] : [];
}
