import { refusalWith } from '../core/issues.js';
import { isObject } from '../util/objects.js';
import { askFor } from './blanks.js';
import type { WithheldKey } from './prepare-document.js';

/**
 * What is tried for a write-only key that the schema requires: passwords of three lengths, PINs, an
 * address, and other types. No rule ever sees one. The passwords hold no word, since a refinement
 * may look for the user's name in them.
 */
export const STAND_INS: readonly unknown[] = [
  'Qz7-xK2_vW9!jZ4?',
  'Qz7xK2vW',
  'Qz7-xK2_vW9!jZ4?Qz7-xK2_vW9!jZ4?Qz7-xK2_vW9!jZ4?Qz7-xK2_vW9!jZ4?',
  '123456',
  '1234',
  'stand-in@example.org',
  true,
  1,
  [],
];

/** Asks for the real value of a key whose stand-in a transform has put into another field. */
export function assertNotSpread(
  withheld: readonly WithheldKey[],
  document: unknown,
  validated: unknown,
): void {
  const spread = withheld.filter(({ path, holder, value }) => {
    const filled = holder[path.at(-1) as string];
    if (typeof filled !== 'string' || filled === value) return false;
    return hasGained(document, validated, filled.toLowerCase());
  });
  if (spread.length > 0) throw refusalWith(spread.map(({ path }) => askFor(path)));
}

/** A key that only the validator adds is never a source, so it is not looked at. */
function hasGained(before: unknown, after: unknown, text: string): boolean {
  if (before === after) return false;
  if (isObject(before) && isObject(after)) {
    return Object.keys(before).some((key) => hasGained(before[key], after[key], text));
  }
  const holdsText = (value: unknown): boolean =>
    typeof value === 'string' && value.toLowerCase().includes(text);
  return holdsText(after) && !holdsText(before);
}
