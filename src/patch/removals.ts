import type { Path } from '../core/path.js';
import { type Fields, getOwn, isObject } from '../util/objects.js';

/** A key of the target, with the keys that rules write below it. */
interface TargetKey {
  readonly key: string | number;
  readonly optional: boolean;
  readonly below: readonly TargetKey[];
}

/**
 * Makes the function that tidies the removals of a patch with these target paths: a `?.` parent
 * goes with the last of its leaves, and an array, which replaces the old one, holds no removals.
 */
export function createRemovalTidier(paths: readonly Path[]): (to: Fields) => void {
  const keys = groupByKey(paths);
  return (to) => {
    tidy(to, keys, false);
  };
}

function groupByKey(paths: readonly Path[]): TargetKey[] {
  const groups = new Map<string | number, { optional: boolean; rests: Path[] }>();
  for (const [head, ...rest] of paths) {
    if (!head) continue;
    const group = groups.get(head.key) ?? { optional: true, rests: [] };
    group.optional &&= head.optional;
    group.rests.push(rest);
    groups.set(head.key, group);
  }
  return [...groups].map(([key, { optional, rests }]) => ({
    key,
    optional,
    below: groupByKey(rests),
  }));
}

/** Tells whether every one of the keys was removed. */
function tidy(to: Fields, keys: readonly TargetKey[], inArray: boolean): boolean {
  let allRemoved = true;
  for (const { key, optional, below } of keys) {
    const value = getOwn(to, key);
    const isRemoved = value === undefined && Object.hasOwn(to, key);
    const isParent = below.length > 0 && isObject(value);
    const isEmptied = isParent && tidy(value, below, inArray || Array.isArray(value));
    if (isRemoved || (isEmptied && optional)) {
      if (inArray) delete to[key];
      else to[key] = undefined;
    } else if (!isEmptied) {
      allRemoved = false;
    }
  }
  if (Array.isArray(to)) trimTrailingHoles(to);
  return allRemoved;
}

function trimTrailingHoles(array: unknown[]): void {
  while (array.length > 0 && !(array.length - 1 in array)) array.length--;
}
