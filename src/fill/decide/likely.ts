// Suggests sources for a field that has none. They go into the report, and never into a rule.

import { toCasing } from '../../util/casing.js';
import { countEdits } from '../../util/edit-distance.js';
import type { Keys } from '../model/definition.js';
import { spellPath } from '../model/paths.js';
import { type Field, mayBeAbsent, type Type } from '../model/type.js';
import { listReadableFields } from './fields.js';

const MOST_LEVELS = 3;
const MOST_SUGGESTIONS = 3;

/** The fields from the source down to one value. */
type Trail = readonly Field[];

/** The best come first: `owner.name` for `ownerName`, then `home.city` for `city`, then `nmae`. */
export function listLikelySources(target: Keys, source: Type): string[] {
  const ownKey = target.at(-1) ?? '';
  const trails = [
    ...listSpellings(source, target.map(toLetters).join('')),
    ...listNamesakes(source, toLetters(ownKey)),
    ...listReadableFields(source)
      .filter(({ key }) => isSimilar(key, ownKey))
      .map((field) => [field]),
  ];
  return [...new Set(trails.map(spellTrail))].slice(0, MOST_SUGGESTIONS);
}

/** The trails whose keys, put together, have these letters. */
function listSpellings(type: Type, letters: string): Trail[] {
  return listReadableFields(type).flatMap((field): Trail[] => {
    const own = toLetters(field.key);
    if (own === letters) return [[field]];
    if (!own || !letters.startsWith(own) || !isParent(field)) return [];
    return listSpellings(field.slot.type, letters.slice(own.length)).map((rest) => [
      field,
      ...rest,
    ]);
  });
}

/**
 * The trails whose last key has these letters. A type is entered only on the nearest level that has
 * it.
 */
function listNamesakes(source: Type, letters: string): Trail[] {
  const found: Trail[] = [];
  const entered = new Set([source]);
  let parents: { type: Type; trail: Trail }[] = [{ type: source, trail: [] }];
  for (let level = 1; level <= MOST_LEVELS && found.length < MOST_SUGGESTIONS; level++) {
    const children = parents.flatMap(({ type, trail }) =>
      listReadableFields(type).map((field) => ({
        field,
        type: field.slot.type,
        trail: [...trail, field],
      })),
    );
    found.push(
      ...children.filter(({ field }) => toLetters(field.key) === letters).map(({ trail }) => trail),
    );
    parents = children.filter(({ field, type }) => !entered.has(type) && isParent(field));
    for (const { type } of parents) entered.add(type);
  }
  return found;
}

function isParent({ slot }: Field): boolean {
  return slot.type.kind === 'object';
}

/** As `field` takes it, with `?.` after a parent that may be absent. */
function spellTrail(trail: Trail): string {
  const parts = trail.map(({ key, slot }, index) => {
    const mark = mayBeAbsent(slot) ? '?.' : '.';
    return spellPath([key]) + (index < trail.length - 1 ? mark : '');
  });
  return parts.join('');
}

function toLetters(key: string): string {
  return key.replace(/[-_. ]/g, '').toLowerCase();
}

/** One name has all the words of the other, or they differ by a slip of the hand. */
function isSimilar(oneKey: string, otherKey: string): boolean {
  const [one, other] = [toLetters(oneKey), toLetters(otherKey)];
  if (!one || !other) return false;
  if (hasAllWords(oneKey, otherKey) || hasAllWords(otherKey, oneKey)) return true;
  if ([...one].sort().join('') === [...other].sort().join('')) return true;
  const allowed = Math.min(2, Math.floor(Math.min(one.length, other.length) / 3));
  return countEdits(one, other) <= allowed;
}

function hasAllWords(key: string, part: string): boolean {
  const toWords = (name: string) => toCasing(name, 'snake').split(/[_.]/).filter(Boolean);
  const words = toWords(key);
  return toWords(part).every((word) => words.includes(word));
}
