import { refusal } from '../core/issues.js';
import { isCalendarDay } from '../util/calendar.js';
import { DAY } from './instant.js';

const HYPHEN = 45;
const ZERO = 48;

// Days are counted from 1 March of the year -400. Each leap day then ends its year, and no count is
// negative.
const YEAR_SHIFT = 400;
const EPOCH_DAY = 865_565;

const daysBeforeYear = (year: number): number =>
  year * 365 + (year >> 2) - ((year / 100) | 0) + ((year / 400) | 0);

/** March is 0. From there, each five months hold 153 days. */
const daysBeforeMonth = (month: number): number => ((153 * month + 2) / 5) | 0;

/**
 * The number that two digits spell. For any other characters it is so far below zero that a sum
 * with it is too.
 */
export function twoDigits(text: string, at: number): number {
  const tens = text.charCodeAt(at) - ZERO;
  const ones = text.charCodeAt(at + 1) - ZERO;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? tens * 10 + ones : -10_000;
}

/**
 * Reads the `YYYY-MM-DD` that starts the text, as days since 1970. `expected` is the message for
 * any other form.
 */
export function readDay(text: string, expected: string): number {
  const year = twoDigits(text, 0) * 100 + twoDigits(text, 2);
  const month = twoDigits(text, 5);
  const day = twoDigits(text, 8);
  const hasDigits = year >= 0 && month >= 0 && day >= 0;
  const hasHyphens = text.charCodeAt(4) === HYPHEN && text.charCodeAt(7) === HYPHEN;
  if (!hasDigits || !hasHyphens) throw refusal(expected);
  if (!isCalendarDay(year, month, day)) throw refusal('names a day that does not exist');
  const years = year + YEAR_SHIFT - (month < 3 ? 1 : 0);
  const monthsSinceMarch = (month + 9) % 12;
  return daysBeforeYear(years) + daysBeforeMonth(monthsSinceMarch) + day - 1 - EPOCH_DAY;
}

const START_OF_YEAR_0 = -62_167_219_200_000;
const START_OF_YEAR_10000 = 253_402_300_800_000;

export function assertFourDigitYear(time: number): void {
  if (time < START_OF_YEAR_0 || time >= START_OF_YEAR_10000) {
    throw refusal('lies outside the years 0000 to 9999 in UTC');
  }
}

/** The character code of the digit of `value` in the place of `unit`. */
const digit = (value: number, unit: number): number => ZERO + (((value / unit) | 0) % 10);

/** Writes what `toISOString` does, in a fraction of its time. */
export function writeInstant(time: number): string {
  assertFourDigitYear(time);
  const sinceEpoch = Math.floor(time / DAY) | 0;
  const days = sinceEpoch + EPOCH_DAY;
  let years = ((days / 365.2425) | 0) + 1;
  while (daysBeforeYear(years) > days) years--;
  const dayOfYear = days - daysBeforeYear(years);
  const monthsSinceMarch = ((5 * dayOfYear + 2) / 153) | 0;
  const day = dayOfYear - daysBeforeMonth(monthsSinceMarch) + 1;
  const month = ((monthsSinceMarch + 2) % 12) + 1;
  const year = years - YEAR_SHIFT + (month < 3 ? 1 : 0);
  const millis = (time - sinceEpoch * DAY) | 0;
  const hour = (millis / 3_600_000) | 0;
  const minute = ((millis / 60_000) | 0) % 60;
  const second = ((millis / 1000) | 0) % 60;
  // biome-ignore format: a line for each part of the text, ending in the mark that follows it
  return String.fromCharCode(
    digit(year, 1000), digit(year, 100), digit(year, 10), digit(year, 1), HYPHEN,
    digit(month, 10), digit(month, 1), HYPHEN,
    digit(day, 10), digit(day, 1), 84, // T
    digit(hour, 10), digit(hour, 1), 58, // :
    digit(minute, 10), digit(minute, 1), 58, // :
    digit(second, 10), digit(second, 1), 46, // .
    digit(millis, 100), digit(millis, 10), digit(millis, 1), 90, // Z
  );
}
