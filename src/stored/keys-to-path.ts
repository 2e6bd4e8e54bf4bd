import { type Path, segment } from '../core/path.js';

/** The path through these keys. `optional` joins them with `?.`. */
export function keysToPath(keys: readonly string[], optional: boolean): Path {
  return keys.map((key, depth) => segment(key, optional && depth < keys.length - 1));
}
