import { type Keys, refusal } from '../core/issues.js';
import { isObject, readKey } from '../util/objects.js';
import { hasJsonForm } from '../util/value-kind.js';
import type { KeyReader } from './key-reader.js';
import { findChild, type Layout } from './layout.js';
import type { Matches } from './matches.js';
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

interface Position {
  readonly path: Keys;
  readonly layout: Layout;
  readonly matches: Matches | undefined;
}

/** Refuses a repeated key in each matched list of a new value, which no later update could pair. */
export function assertDistinctItems(value: unknown, position: Position, keys: KeyReader): void {
  const { path, layout, matches } = position;
  if (!matches || !isObject(value)) return;
  if (layout.kind === 'union') {
    const member = layout.member(readKey(value, layout.tag));
    assertDistinctItems(value, { ...position, layout: member }, keys);
    return;
  }
  const isList = Array.isArray(value);
  if (isList && matches.itemKey !== undefined) pairItems([], value, path, matches.itemKey, keys);
  const findInner = (key: string): Matches | undefined => {
    if (isList) return { below: matches.below };
    return layout.kind === 'object' ? matches.below.get(key) : matches;
  };
  for (const [key, inner] of Object.entries(value)) {
    const innerPath = [...path, isList ? Number(key) : key];
    const below = { path: innerPath, layout: findChild(layout, key), matches: findInner(key) };
    assertDistinctItems(inner, below, keys);
  }
}

/** A date or an ObjectId counts as the text that it is sent as. */
function toText(key: unknown): string | undefined {
  const sent = isObject(key) && hasJsonForm(key) ? (key.toJSON as () => unknown)() : key;
  return isTextOrNumber(sent) || typeof sent === 'boolean' ? `${sent}` : undefined;
}
