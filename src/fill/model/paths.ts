import { needsBrackets } from '../../core/path.js';
import type { Keys } from './definition.js';

/** Keys as the path that `field` and `skip` take. */
export function spellPath(keys: Keys): string {
  return keys.map((key) => (key === '' || needsBrackets(key) ? `["${key}"]` : key)).join('.');
}
