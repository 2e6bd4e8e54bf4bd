import { type Fields, getOwn, isObject } from '../core/objects.js';
import type { Path } from '../core/path.js';

/** Stands for `undefined` until the target is built, since the engine writes no key for that. */
const REMOVE = {};

export const orRemove = (value: unknown): unknown => (value === undefined ? REMOVE : value);

/** A key of the target, with the keys that rules write below it. */
interface Place {
  readonly key: string | number;
  readonly optional: boolean;
  readonly below: readonly Place[];
}

/** Makes the function that finishes a patch: it turns what `orRemove` left at these target paths into removals. */
export function removals(paths: readonly Path[]): (to: Fields) => void {
  const places = placesOf(paths);
  return (to) => {
    mark(to, places, false);
  };
}

function placesOf(paths: readonly Path[]): Place[] {
  const groups = new Map<string | number, { optional: boolean; rests: Path[] }>();
  for (const [head, ...rest] of paths) {
    if (!head) continue;
    const group = groups.get(head.key) ?? { optional: true, rests: [] };
    group.optional &&= head.optional;
    group.rests.push(rest);
    groups.set(head.key, group);
  }
  return [...groups].map(([key, { optional, rests }]) => ({ key, optional, below: placesOf(rests) }));
}

/** Tells whether every place was removed: a `?.` parent then goes too. What lies in an array is whole, and needs no mark. */
function mark(to: Fields, places: readonly Place[], whole: boolean): boolean {
  let all = true;
  for (const { key, optional, below } of places) {
    const value = getOwn(to, key);
    const emptied = below.length > 0 && isObject(value) && mark(value, below, whole || Array.isArray(value));
    if (value === REMOVE || (emptied && optional)) {
      if (whole) delete to[key];
      else to[key] = undefined;
    } else if (!emptied) all = false;
  }
  if (Array.isArray(to)) while (to.length > 0 && !(to.length - 1 in to)) to.length--;
  return all;
}
