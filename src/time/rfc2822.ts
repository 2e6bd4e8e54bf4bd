import { readTime } from '../codecs/instant.js';
import { assertFourDigitYear } from '../codecs/iso-text.js';
import { namedPair } from '../codecs/named-pair.js';
import { assertText } from '../codecs/text.js';
import type { Pair } from '../converter/types/pair.js';
import { refusal } from '../core/issues.js';
import { toOffset } from './offset.js';
import { assertWeekday, HOUR, midnightOn, millisFromMidnight } from './wall-time.js';

const EXPECTED = 'expected a mail or HTTP date, as in Ddd, DD Mmm YYYY hh:mm:ss GMT';
/** The longest line that mail allows. */
const MAX_LENGTH = 998;
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const WEEKDAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'];
// biome-ignore format: one table
const ZONE_HOURS: Record<string, number> = {
  gmt: 0, ut: 0, utc: 0, z: 0,
  est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7,
};

/** The form of mail, which with hyphens in the date is also that of RFC 850. */
const MAIL = /* @__PURE__ */ joinPatterns(
  /^(?:(?<weekday>[a-z]+) ?, ?)?/,
  /(?<day>\d\d?)(?<gap>[ -])(?<month>[a-z]{3})\k<gap>(?<year>\d{2,4})/,
  / (?<clock>\d\d:\d\d(?::\d\d)?)/,
  / (?<zone>[+-]\d{4}|[a-z]{1,3})/,
  /(?: ?\([^()]*\))?$/,
);
const ASCTIME = /* @__PURE__ */ joinPatterns(
  /^(?<weekday>[a-z]{3}) (?<month>[a-z]{3}) (?<day>\d\d?)/,
  / (?<clock>\d\d:\d\d:\d\d) (?<year>\d{4})$/,
);

function joinPatterns(...pieces: RegExp[]): RegExp {
  return new RegExp(pieces.map((piece) => piece.source).join(''));
}

function readZone(zone: string): number {
  if (zone.length === 5) return toOffset(zone[0], Number(zone.slice(1, 3)), Number(zone.slice(3)));
  const hours = ZONE_HOURS[zone];
  if (hours === undefined) throw refusal('has a zone name whose offset RFC 2822 does not define');
  return hours * HOUR;
}

function readYear(digits: string): number {
  const year = Number(digits);
  if (digits.length === 4) return year;
  return year + (digits.length === 2 && year < 50 ? 2000 : 1900);
}

function read(text: string): Date {
  assertText(text);
  if (text.length > MAX_LENGTH) throw refusal(EXPECTED);
  const plain = text
    .replace(/[ \t\r\n]+/g, ' ')
    .trim()
    .toLowerCase();
  const found = (MAIL.exec(plain) ?? ASCTIME.exec(plain))?.groups;
  const { weekday, day, month = '', year = '', clock = '', zone = 'gmt' } = found ?? {};
  const named = WEEKDAYS.findIndex((name) => name === weekday || name.slice(0, 3) === weekday);
  if (!MONTHS.includes(month) || (weekday && named < 0)) throw refusal(EXPECTED);
  const midnight = midnightOn(readYear(year), MONTHS.indexOf(month) + 1, Number(day));
  if (weekday) assertWeekday(midnight, named);
  const [hour = 0, minute = 0, second = 0] = clock.split(':').map(Number);
  const time = midnight + millisFromMidnight(hour, minute, second, 0) - readZone(zone);
  assertFourDigitYear(time);
  return new Date(time);
}

function write(date: Date): string {
  const time = readTime(date);
  assertFourDigitYear(time);
  return new Date(time).toUTCString();
}

/**
 * The date of a mail or HTTP header, and a `Date`. It writes GMT, to the second.
 *
 * Two-digit years follow mail's rule, and are 1950 to 2049. It reads `GMT`, `UT`, `UTC`, `Z`, the
 * eight names from `EST` to `PDT`, and one comment at the end.
 *
 * @example
 * ```ts
 * import { rfc2822 } from 'mapwright/time';
 *
 * rfc2822.reverse(rfc2822('26 Mar 2024 18:00 +0200')); // => 'Tue, 26 Mar 2024 16:00:00 GMT'
 * ```
 */
export const rfc2822: Pair<string, Date> = /* @__PURE__ */ namedPair('rfc2822', read, write);
