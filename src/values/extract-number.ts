import { assertText } from '../codecs/text.js';
import type { Converter } from '../converter/types/converter.js';
import { refusal } from '../core/issues.js';
import { exactNumber } from './decimal.js';
import { namedStep } from './named-step.js';

// A numeral of any other kind is matched too, so that it is refused and not passed over.
const FIRST = /(\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?|\p{N}/iu;
const CONTINUES = /^(?:[.,'’_/:⁄٫٬]?\p{N}|[ \u00a0\u2009\u202f](?:\d{3}(?!\d)|\d+\/\d|\p{No}))/u;
const MINUS = /[-−–](?:\p{Sc} ?)?$/u;
const UNSURE_MINUS = /\p{L}[-−–]\p{Sc}?$|(?<!\p{L})[-−–](?:[A-Z]{3}|[A-Z]{1,3}\p{Sc})\s?$/u;
const TRAILING_MINUS = /^[-−](?:\s|$)/;
const LEADING_COMMA = /(?<!\p{L}),$/u;
const ENDS_WORD = /[\p{L}.]$/u;

/** How far the patterns look to each side of the number. */
const REACH = 8;

function extract(text: string): number | undefined {
  assertText(text);
  const match = FIRST.exec(text);
  if (!match) return undefined;
  if (match[1] === undefined)
    throw refusal('its first numeral is not written with the digits 0 to 9');
  const [number] = match;
  const end = match.index + number.length;
  const before = text.slice(Math.max(match.index - REACH, 0), match.index);
  const after = text.slice(end, end + REACH);
  if (CONTINUES.test(after) || LEADING_COMMA.test(before)) {
    throw refusal(
      'its first number has a separator that can be read in several ways: use localeNumber',
    );
  }
  if (number.startsWith('.') && ENDS_WORD.test(before)) {
    throw refusal('its first number follows a point that may or may not be a decimal point');
  }
  if (UNSURE_MINUS.test(before) || TRAILING_MINUS.test(after)) {
    throw refusal('its first number has a dash that may or may not be a minus sign');
  }
  return exactNumber(number, MINUS.test(before));
}

/**
 * The first number in a text, or `undefined` if it has none. A number that can be read in several ways, as in
 * `'1,234'`, `'1.2.3'` and `'A-5'`, is an error.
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
