import { DAY, readTime } from '../codecs/instant.js';
import { assertOptions, type ZoneOptions } from './options.js';
import { resolve } from './resolve.js';
import { type Span, spanOf, type TimeUnit } from './units.js';
import { shiftWall } from './wall.js';
import { type Zone, zoneOf } from './zone.js';

const DAYS_IN_MEAN_MONTH = 30.436875;

function countOnCalendar(zone: Zone, { months, days }: Span, start: number, end: number): number {
  const wall = start + zone(start);
  const sign = end < start ? -1 : 1;
  /** The time that elapses over a count of units, from the start towards the end. */
  const lengthOf = (count: number): number => {
    if (count === 0) return 0;
    const moved = shiftWall(wall, sign * count * months, sign * count * days);
    return sign * (resolve(zone, moved, 'later', 'earlier') - start);
  };
  const elapsed = Math.abs(end - start);
  let whole = Math.floor(elapsed / ((months * DAYS_IN_MEAN_MONTH + days) * DAY));
  while (lengthOf(whole) > elapsed) whole--;
  while (lengthOf(whole + 1) <= elapsed) whole++;
  const reached = lengthOf(whole);
  return sign * (whole + (elapsed - reached) / (lengthOf(whole + 1) - reached));
}

/**
 * Counts the units from one `Date` to another, with the fraction. Days and longer units follow the zone's calendar.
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
  assertOptions(options, 'zone');
  const span = spanOf(unit);
  const zone = zoneOf(options.zone);
  return function timeBetween(start, end) {
    const from = readTime(start);
    const to = readTime(end);
    if (from === to) return 0;
    return span.millis ? (to - from) / span.millis : countOnCalendar(zone, span, from, to);
  };
}
