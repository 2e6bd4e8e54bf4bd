import { assertText } from '../codecs/text.js';
import type { Converter } from '../converter/types/converter.js';
import { refusal } from '../core/issues.js';
import { readExactNumber } from './decimal.js';
import { namedStep } from './named-step.js';

// A numeral of any other kind is matched too, so that it is refused and not passed over.
const FIRST_NUMBER = /(\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?|\p{N}/iu;
/** After the number: a separator and further digits, as in `1,234`, `1 234` and `1 1/2`. */
const MORE_DIGITS = /^(?:[.,'’_/:⁄٫٬]?\p{N}|[ \u00a0\u2009\u202f](?:\d{3}(?!\d)|\d+\/\d|\p{No}))/u;
/** Before the number: a minus, and perhaps a currency symbol, as in `-$5`. */
const MINUS = /[-−–](?:\p{Sc} ?)?$/u;
/** Before the number: a dash that may be a hyphen, as in `A-5` and `-USD 5`. */
const AMBIGUOUS_DASH = /\p{L}[-−–]\p{Sc}?$|(?<!\p{L})[-−–](?:[A-Z]{3}|[A-Z]{1,3}\p{Sc})\s?$/u;
const TRAILING_MINUS = /^[-−](?:\s|$)/;
const LEADING_COMMA = /(?<!\p{L}),$/u;
const ENDS_WORD = /[\p{L}.]$/u;

/** How far the patterns look to each side of the number. */
const REACH = 8;

function extract(text: string): number | undefined {
  assertText(text);
  const match = FIRST_NUMBER.exec(text);
  if (!match) return undefined;
  if (match[1] === undefined) {
    throw refusal('its first numeral is not written with the digits 0 to 9');
  }
  const [number] = match;
  const end = match.index + number.length;
  const before = text.slice(Math.max(match.index - REACH, 0), match.index);
  const after = text.slice(end, end + REACH);
  if (MORE_DIGITS.test(after) || LEADING_COMMA.test(before)) {
    throw refusal(
      'its first number has a separator that can be read in several ways: use localeNumber',
    );
  }
  if (number.startsWith('.') && ENDS_WORD.test(before)) {
    throw refusal('its first number follows a point that may or may not be a decimal point');
  }
  if (AMBIGUOUS_DASH.test(before) || TRAILING_MINUS.test(after)) {
    throw refusal('its first number has a dash that may or may not be a minus sign');
  }
  return readExactNumber(number, MINUS.test(before));
}

/**
 * The first number in a text, or `undefined` if it has none. A number that can be read in several
 * ways, as in `'1,234'`, `'1.2.3'` and `'A-5'`, is an error.
 *
 * It reads `'$.50'` as 0.5, `'1.5e3 m'` as 1500, `'low: -5'` and `'−$5'` as -5, and `'5-10 days'`,
 * `'Pens - 5'` and `'A5'` as 5. It refuses:
 * - grouping or a decimal comma, which need `localeNumber`: `'1,234'`, `'1 234'`, `',5'`;
 * - digits that are part of something longer: `'1.2.3'`, `'1/2'`, `'10:30'`, `'1½'`;
 * - a dash that may or may not be a minus: `'A-5'`, `'5-'`, `'-USD5'`;
 * - a point that may end a word: `'No.5'`;
 * - other digits than 0 to 9, or more than a number keeps.
 *
 * @example
 * ```ts
 * import { extractNumber } from 'mapwright/values';
 *
 * extractNumber('Price: 100 USD'); // => 100
 * extractNumber('sold out'); // => undefined
 * ```
 */
export const extractNumber: Converter<string, number | undefined> = /* @__PURE__ */ namedStep(
  'extractNumber',
  extract,
);
