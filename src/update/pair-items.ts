import { type Keys, refusal } from '../core/issues.js';
import { isObject, readKey } from '../util/objects.js';
import { hasJsonForm } from '../util/value-kind.js';
import type { KeyReader } from './key-reader.js';
import { isTextOrNumber } from './values.js';

/** Stands for the position of a key that several stored items have. */
const SEVERAL = -1;

/** Gives the stored position of each item of the body's list, or `undefined` for a new item. */
export function pairItems(
  stored: readonly unknown[],
  given: readonly unknown[],
  path: Keys,
  itemKey: string,
  keys: KeyReader,
): (number | undefined)[] {
  const positions = new Map<string | undefined, number>();
  for (const [index, item] of stored.entries()) {
    const text = toText(readKey(item, itemKey));
    positions.set(text, positions.has(text) ? SEVERAL : index);
  }
  const givenTexts = Array.from(given, (item) => toText(readKey(item, itemKey)));
  const allGiven = new Set(givenTexts);
  const seen = new Set<string>();
  return givenTexts.map((givenText, index) => {
    const refuse = (message: string): never => {
      throw refusal(message, 'VALIDATION', [...path, index, itemKey]);
    };
    const key = keys.read(given[index], [...path, index], [itemKey]);
    if (key == null) return undefined;
    const text = toText(key) ?? refuse('must be text or a number, since it tells the items apart');
    if (seen.has(text)) refuse('is the key of an earlier item too');
    if (text !== givenText && allGiven.has(text)) {
      refuse("is another item's key once it is validated: a matched list must keep its order");
    }
    seen.add(text);
    const position = positions.get(text);
    return position === SEVERAL ? refuse('is the key of several stored items') : position;
  });
}

/** A date or an ObjectId counts as the text that it is sent as. */
function toText(key: unknown): string | undefined {
  const sent = isObject(key) && hasJsonForm(key) ? (key.toJSON as () => unknown)() : key;
  return isTextOrNumber(sent) || typeof sent === 'boolean' ? `${sent}` : undefined;
}
