import type { Pair } from '../converter/types/pair.js';
import { refusal } from '../core/issues.js';
import { DAY, readTime } from './instant.js';
import { assertFourDigitYear, readDay, twoDigits, writeInstant } from './iso-text.js';
import { namedPair } from './named-pair.js';
import { assertText } from './text.js';

const EXPECTED = 'expected an RFC 3339 date and time with an offset, as in YYYY-MM-DDThh:mm:ssZ';
// Character codes: comparing them is faster than a regular expression.
const ZERO = 48;
const COLON = 58;
const POINT = 46;
const LOWER_T = 116;
const LOWER_Z = 122;
/** The bit that makes a letter lower case. */
const LOWER_CASE_BIT = 32;

/** The index after `YYYY-MM-DDThh:mm:ss.`. */
const FRACTION_START = 20;

/** Reads the offset that must end the text, in minutes east of UTC. */
function readOffset(text: string, at: number): number {
  const isUtc = text.length === at + 1 && (text.charCodeAt(at) | LOWER_CASE_BIT) === LOWER_Z;
  if (isUtc) return 0;
  if (text.length !== at + 6) throw refusal(EXPECTED);
  const sign = text[at];
  const hours = twoDigits(text, at + 1);
  const minutes = twoDigits(text, at + 4);
  const hasSign = sign === '+' || sign === '-';
  const hasDigits = hours >= 0 && minutes >= 0;
  if (!hasSign || !hasDigits || text.charCodeAt(at + 3) !== COLON) throw refusal(EXPECTED);
  if (hours > 23 || minutes > 59) throw refusal('names an offset that does not exist');
  return sign === '+' ? hours * 60 + minutes : 0 - hours * 60 - minutes;
}

function read(text: string): Date {
  assertText(text);
  if (text.length < 20) throw refusal(EXPECTED);
  const days = readDay(text, EXPECTED);
  const hour = twoDigits(text, 11);
  const minute = twoDigits(text, 14);
  const second = twoDigits(text, 17);
  const hasSeparators =
    (text.charCodeAt(10) | LOWER_CASE_BIT) === LOWER_T &&
    text.charCodeAt(13) === COLON &&
    text.charCodeAt(16) === COLON;
  const hasDigits = hour >= 0 && minute >= 0 && second >= 0;
  if (!hasSeparators || !hasDigits) throw refusal(EXPECTED);
  if (hour > 23 || minute > 59 || second > 60) {
    throw refusal('names a time of day that does not exist');
  }
  if (second === 60) throw refusal('names a leap second, which a Date cannot hold');

  let at = FRACTION_START - 1;
  let millis = 0;
  if (text.charCodeAt(at) === POINT) {
    for (at++; at < text.length; at++) {
      const digit = text.charCodeAt(at) - ZERO;
      if (digit < 0 || digit > 9) break;
      if (at === FRACTION_START) millis += digit * 100;
      else if (at === FRACTION_START + 1) millis += digit * 10;
      else if (at === FRACTION_START + 2) millis += digit;
    }
    if (at === FRACTION_START) throw refusal(EXPECTED);
  }
  const utcMinutes = hour * 60 + minute - readOffset(text, at);
  const time = days * DAY + (utcMinutes * 60 + second) * 1000 + millis;
  assertFourDigitYear(time);
  return new Date(time);
}

function write(date: Date): string {
  return writeInstant(readTime(date));
}

/**
 * RFC 3339 text with an offset, and a `Date`. It drops digits past the millisecond, and writes UTC.
 *
 * It refuses a space for `T`, a day or time that does not exist, a leap second, an invalid `Date`,
 * and a UTC year outside 0000 to 9999. It writes what `toISOString` does.
 *
 * @example
 * ```ts
 * import { isoDateTime } from 'mapwright/codecs';
 *
 * const date = isoDateTime('2023-02-28T10:00:00+02:00');
 * isoDateTime.reverse(date); // => '2023-02-28T08:00:00.000Z'
 * ```
 */
export const isoDateTime: Pair<string, Date> = /* @__PURE__ */ namedPair(
  'isoDateTime',
  read,
  write,
);
