import { toCasing } from '../../util/casing.js';
import type { Side } from '../model/definition.js';
import type { Filling } from '../model/filling.js';
import { findFreeName } from '../model/free-name.js';

/** What a nested converter is needed for. */
export interface Subject {
  readonly from: Side;
  readonly to: Side;
  /** What the field calls one value. */
  readonly noun: string;
  readonly parent: Filling;
}

/** `toAddress` or `addressPair`, after the target's type or else its field. */
export function nameConverter(
  { from, to, noun, parent }: Subject,
  isTaken: (name: string) => boolean,
): string {
  const thing = to.type.name ?? noun;
  const owner = parent.to.type.name ?? parent.name?.replace(/^to(?=\p{Lu})|Pair$/gu, '');
  const wordings = [thing];
  if (to.type.name && from.type.name) wordings.push(`${thing} from ${from.type.name}`);
  else if (owner) wordings.push(`${owner} ${thing}`);
  const names = wordings.map((words) =>
    toIdentifier(parent.definition.isPair ? `${words} pair` : `to ${words}`),
  );
  return findFreeName(names, isTaken);
}

function toIdentifier(words: string): string {
  const name = toCasing(words.replace(/[^\p{ID_Continue}]+|_+/gu, ' ').trim(), 'camel');
  return /^\p{ID_Start}/u.test(name) ? name : `_${name}`;
}

/** Only a name hangs on this, so the common English plurals are enough. */
export function toSingular(noun: string): string {
  if (/[^aeiou]ies$/.test(noun)) return noun.replace(/ies$/, 'y');
  if (/(ss|x|ch|sh|us)es$/.test(noun)) return noun.replace(/es$/, '');
  return /[^su]s$/.test(noun) ? noun.replace(/s$/, '') : noun;
}
