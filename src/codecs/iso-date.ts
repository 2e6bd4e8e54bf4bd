import type { Pair } from '../converter/types/pair.js';
import { refusal } from '../core/issues.js';
import { DAY, readTime } from './instant.js';
import { readDay, writeInstant } from './iso-text.js';
import { namedPair } from './named-pair.js';
import { assertText } from './text.js';

const EXPECTED = 'expected a date as YYYY-MM-DD';

function read(text: string): Date {
  assertText(text);
  if (text.length !== 10) throw refusal(EXPECTED);
  return new Date(readDay(text, EXPECTED) * DAY);
}

function write(date: Date): string {
  const time = readTime(date);
  if (time % DAY !== 0) throw refusal('expected a Date at midnight UTC');
  return writeInstant(time).slice(0, 10);
}

/**
 * `YYYY-MM-DD`, and a `Date` at UTC midnight. Any other `Date` is refused, since its day depends on
 * a time zone.
 *
 * It also refuses text with a time, a day that does not exist, an invalid `Date`, and a year
 * outside 0000 to 9999.
 *
 * @example
 * ```ts
 * import { isoDate } from 'mapwright/codecs';
 *
 * isoDate('2024-06-01').toISOString(); // => '2024-06-01T00:00:00.000Z'
 * ```
 */
export const isoDate: Pair<string, Date> = /* @__PURE__ */ namedPair('isoDate', read, write);
