import { type Fields, getOwn, isObject } from '../../core/objects.js';

/**
 * Adds the result of a layer to the target, in place. No two layers set one leaf, so the two meet only in objects and
 * arrays that the converter has just built, never in the source's.
 */
export function joinByPosition(target: Fields, part: Fields): Fields {
  for (const key of Object.keys(part)) {
    const held = getOwn(target, key);
    const value = part[key];
    target[key] = isObject(held) && isObject(value) ? joinByPosition(held, value) : (held ?? value);
  }
  return target;
}
