import { isObject } from '../core/objects.js';
import { Refused } from './problem.js';

/** How many times the body limit a mapping's length times its data's weight may be. */
const FACTOR = 128;
/** A rule takes about this many characters to write, and can copy a value whole. */
const RULE_LENGTH = 32;

/** Every rule may run on every item, so a small request could otherwise ask for gigabytes. */
export function assertAffordable(mappingLength: number, data: unknown, bodySize: number): void {
  if (mappingLength * weightOf(data) > FACTOR * bodySize) {
    throw new Refused(413, 'the mapping and the data are too large together: send fewer records at a time');
  }
}

/** One for each item of an array, and a share for each character. The parser has bounded the depth. */
function weightOf(value: unknown): number {
  if (!isObject(value)) return String(value).length / RULE_LENGTH;
  const isList = Array.isArray(value);
  let weight = 0;
  for (const key of Object.keys(value)) weight += (isList ? 1 : key.length / RULE_LENGTH) + weightOf(value[key]);
  return weight;
}
