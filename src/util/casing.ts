/**
 * The styles that join the words of a key. `casing-types.ts` holds the same rule for the compiler.
 */
export type Casing = 'camel' | 'snake' | 'kebab' | 'pascal';

/**
 * A word ends at a separator, before a capital that follows a small letter or a digit, and before
 * the last capital of an acronym that a word follows. A lone `s` after an acronym is its plural,
 * and no word: `imageURLs`.
 */
const BOUNDARY = /[-_ ]+|(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}(?!s(?!\p{Ll}))\p{Ll})/u;

const SEPARATORS: Record<Casing, string> = { camel: '', pascal: '', snake: '_', kebab: '-' };

/** All of a key but the separators at its two ends. */
const BODY = /[^-_ ](.*[^-_ ])?/s;

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** A UUID, or a key with no letter such as a date, is data and not a name. No style changes it. */
export function isDataKey(key: string): boolean {
  return UUID.test(key) || !/\p{L}/u.test(key);
}

/** Rewrites a key in a style. Separators at its two ends carry meaning, as in `_rev`, and stay. */
export function toCasing(key: string, casing: Casing): string {
  if (isDataKey(key)) return key;
  return key.replace(BODY, (body) => {
    const words = body.split(BOUNDARY).map((word, index) => recaseWord(word, index, casing));
    return words.join(SEPARATORS[casing]);
  });
}

function recaseWord(word: string, index: number, casing: Casing): string {
  const lowerCase = word.toLowerCase();
  const isCapitalised = casing === 'pascal' || (casing === 'camel' && index > 0);
  return isCapitalised ? lowerCase.replace(/./, (first) => first.toUpperCase()) : lowerCase;
}
