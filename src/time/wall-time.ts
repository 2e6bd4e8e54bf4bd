// A wall time is what a clock shows, counted in milliseconds as if that clock were in UTC.
import { DAY } from '../codecs/instant.js';
import { refusal } from '../core/issues.js';
import { daysInMonth, isCalendarDay } from '../util/calendar.js';

export const MINUTE = 60_000;
export const HOUR = 3_600_000;

/** The calendar repeats after 400 years. */
const FOUR_CENTURIES = 146_097 * DAY;

/** The remainder that is never negative. */
export const modulo = (value: number, size: number): number => ((value % size) + size) % size;

export function assertInRange(time: number): void {
  if (!(Math.abs(time) <= 8.64e15)) throw refusal('lies outside the range of a Date');
}

/** A `Date` whose UTC fields are those of the wall time. */
export function toWallDate(wall: number): Date {
  assertInRange(wall);
  return new Date(wall);
}

/** The wall time at which a day starts. January is 1. */
export function midnightOn(year: number, month: number, day: number): number {
  if (!isCalendarDay(year, month, day)) throw refusal('names a day that does not exist');
  // `Date.UTC` takes the years 0 to 99 for 1900 to 1999, and gives up outside its range.
  const cycles = Math.floor(year / 400) - 5;
  return Date.UTC(year - cycles * 400, month - 1, day) + cycles * FOUR_CENTURIES;
}

/** Milliseconds from midnight. No argument is negative. */
export function millisFromMidnight(
  hour: number,
  minute: number,
  second: number,
  millisecond: number,
): number {
  if (hour > 23 || minute > 59 || second > 60) {
    throw refusal('names a time of day that does not exist');
  }
  if (second === 60) throw refusal('names a leap second, which a Date cannot hold');
  return hour * HOUR + minute * MINUTE + second * 1000 + millisecond;
}

/** Sunday is 0. */
export const dayOfWeek = (wall: number): number => modulo(Math.floor(wall / DAY) + 4, 7);

export function assertWeekday(wall: number, weekday: number): void {
  if (dayOfWeek(wall) !== weekday) throw refusal('has a weekday that contradicts the date');
}

/** The first of January is 1. */
export function dayOfYear(wall: number): number {
  return Math.floor((wall - midnightOn(toWallDate(wall).getUTCFullYear(), 1, 1)) / DAY) + 1;
}

/** Moves by months, stopping at the end of a shorter one, and then by days. */
export function addOnCalendar(wall: number, months: number, days: number): number {
  if (months === 0) return wall + days * DAY;
  const from = toWallDate(wall);
  const count = from.getUTCFullYear() * 12 + from.getUTCMonth() + months;
  const year = Math.floor(count / 12);
  const month = modulo(count, 12) + 1;
  const day = Math.min(from.getUTCDate(), daysInMonth(year, month));
  return midnightOn(year, month, day) + modulo(wall, DAY) + days * DAY;
}

export const pad = (value: number, width: number): string => `${value}`.padStart(width, '0');
