import { DAY, readTime } from '../codecs/instant.js';
import { assertTimeOptions, type ZoneOptions } from './options.js';
import { toInstant } from './to-instant.js';
import { type CalendarLength, getUnitLength, type TimeUnit } from './units.js';
import { addOnCalendar } from './wall-time.js';
import { createZone, type Zone } from './zone.js';

const DAYS_IN_MEAN_MONTH = 30.436875;

function countOnCalendar(
  zone: Zone,
  { months, days }: CalendarLength,
  start: number,
  end: number,
): number {
  const wall = start + zone(start);
  const sign = end < start ? -1 : 1;
  /** The time that elapses over a count of units, from the start towards the end. */
  const elapsedAfter = (count: number): number => {
    if (count === 0) return 0;
    const moved = addOnCalendar(wall, sign * count * months, sign * count * days);
    return sign * (toInstant(zone, moved, 'later', 'earlier') - start);
  };
  const elapsed = Math.abs(end - start);
  let whole = Math.floor(elapsed / ((months * DAYS_IN_MEAN_MONTH + days) * DAY));
  while (elapsedAfter(whole) > elapsed) whole--;
  while (elapsedAfter(whole + 1) <= elapsed) whole++;
  const reached = elapsedAfter(whole);
  return sign * (whole + (elapsed - reached) / (elapsedAfter(whole + 1) - reached));
}

/**
 * Counts the units from one `Date` to another, with the fraction. Days and longer units follow the
 * zone's calendar.
 *
 * For `(start, end)`, it gives the whole units counted from `start`, plus the elapsed share of the
 * next. That is negative if `end` is earlier. At a clock change, a unit ends at the later reading
 * of a skipped time and the earlier of a repeated one.
 *
 * @example
 * ```ts
 * import { timeBetween } from 'mapwright/time';
 *
 * timeBetween('months')(new Date('2020-07-25'), new Date('2022-07-25')); // => 24
 * ```
 */
export function timeBetween(
  unit: TimeUnit,
  options: ZoneOptions = {},
): (start: Date, end: Date) => number {
  assertTimeOptions(options, 'zone');
  const length = getUnitLength(unit);
  const zone = createZone(options.zone);
  return function timeBetween(start, end) {
    const from = readTime(start);
    const to = readTime(end);
    if (from === to) return 0;
    return length.millis ? (to - from) / length.millis : countOnCalendar(zone, length, from, to);
  };
}
