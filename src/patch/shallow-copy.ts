import { WHOLE } from '../core/marks.js';
import { adoptClass } from '../util/clone.js';
import type { Fields } from '../util/objects.js';

/** Gives an object that looks as the original does, and that is ours to mark. */
export function shallowCopy(original: Fields): Fields {
  const copy = adoptClass({ ...original }, original);
  delete copy[WHOLE];
  return copy;
}
