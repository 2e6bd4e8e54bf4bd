// Suggests sources for a field that has none. They go into the report, and never into a rule.

import { toCasing } from '../../util/casing.js';
import { countEdits } from '../../util/edit-distance.js';
import type { Keys } from '../model/definition.js';
import { spellPath } from '../model/paths.js';
import type { Type } from '../model/type.js';
import { listDataFields } from './fields.js';

const MOST_LEVELS = 3;
const MOST_SUGGESTIONS = 3;

interface Candidate {
  readonly keys: Keys;
  /** As `field` takes it, with `?.` after a parent that may be absent. */
  readonly path: string;
}

/** The best come first: `owner.name` for `ownerName`, then `home.city` for `city`, then `nmae`. */
export function listLikelySources(target: Keys, source: Type): string[] {
  const words = target.flatMap(toWords);
  const ownWords = target.slice(-1).flatMap(toWords);
  const candidates = listCandidates(source, MOST_LEVELS);
  const tests = [
    ({ keys }: Candidate) => keys.flatMap(toWords).join('') === words.join(''),
    ({ keys }: Candidate) => keys.slice(-1).flatMap(toWords).join('') === ownWords.join(''),
    ({ keys }: Candidate) => keys.length === 1 && isSimilar(keys.flatMap(toWords), ownWords),
  ];
  const paths = tests.flatMap((test) => candidates.filter(test)).map(({ path }) => path);
  return [...new Set(paths)].slice(0, MOST_SUGGESTIONS);
}

function listCandidates(type: Type, levels: number): Candidate[] {
  const fields = listDataFields(type);
  const own = fields.map(({ key }) => ({ keys: [key], path: spellPath([key]) }));
  const parents = levels > 1 ? fields.filter(({ slot }) => slot.type.kind === 'object') : [];
  const nested = parents.flatMap(({ key, slot }) => {
    const mark = slot.mayBeNull || slot.mayBeUndefined ? '?.' : '.';
    return listCandidates(slot.type, levels - 1).map(({ keys, path }) => ({
      keys: [key, ...keys],
      path: `${spellPath([key])}${mark}${path}`,
    }));
  });
  return [...own, ...nested];
}

function toWords(key: string): string[] {
  return toCasing(key, 'snake').split(/[_.]/).filter(Boolean);
}

/** One name has all the words of the other, or they differ by a slip of the hand. */
function isSimilar(one: readonly string[], other: readonly string[]): boolean {
  if (one.length === 0 || other.length === 0) return false;
  if (one.every((word) => other.includes(word))) return true;
  if (other.every((word) => one.includes(word))) return true;
  const [oneText, otherText] = [one.join(''), other.join('')];
  if ([...oneText].sort().join() === [...otherText].sort().join()) return true;
  const allowed = Math.min(2, Math.floor(Math.min(oneText.length, otherText.length) / 3));
  return countEdits(oneText, otherText) <= allowed;
}
