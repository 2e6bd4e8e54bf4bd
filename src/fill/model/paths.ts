import type { Keys } from './definition.js';

/** Keys as the path that `field` and `skip` take. */
export function spellPath(keys: Keys): string {
  return keys.map((key) => (needsBrackets(key) ? `["${key}"]` : key)).join('.');
}

/** Written bare, such a key would be read as an index, or as syntax. */
function needsBrackets(key: string): boolean {
  return /^\d*$|^\["|\.|\?$/.test(key);
}
