import { createDate, DAY, readTime } from '../codecs/instant.js';
import { assertTimeOptions, type ZoneOptions } from './options.js';
import { firstInstant } from './to-instant.js';
import { type CalendarLength, getUnitLength, type TimeUnit } from './units.js';
import { midnightOn, modulo, toWallDate } from './wall-time.js';
import { createZone } from './zone.js';

function floorToUnit(wall: number, { months, days, millis }: CalendarLength): number {
  if (millis) return wall - modulo(wall, millis);
  // 1970 began three days after a Monday.
  if (days) return wall - modulo(wall + 3 * DAY, days * DAY);
  const fields = toWallDate(wall);
  const month = fields.getUTCMonth();
  return midnightOn(fields.getUTCFullYear(), month - (month % months) + 1, 1);
}

/**
 * Gives the first instant of the year, month, day or other unit that holds a `Date`. A week starts
 * on Monday.
 *
 * A day without a midnight starts when the clocks jump, and each pass of a repeated hour has its
 * own start.
 *
 * @example
 * ```ts
 * import { startOf } from 'mapwright/time';
 *
 * const dayInTokyo = startOf('day', { zone: 'Asia/Tokyo' });
 * dayInTokyo(new Date('2024-03-26T16:00:00Z')).toISOString(); // => '2024-03-26T15:00:00.000Z'
 * ```
 */
export function startOf(unit: TimeUnit, options: ZoneOptions = {}): (date: Date) => Date {
  assertTimeOptions(options, 'zone');
  const length = getUnitLength(unit);
  const zone = createZone(options.zone);
  return function startOf(date) {
    const time = readTime(date);
    const offset = zone(time);
    const wall = floorToUnit(time + offset, length);
    // An hour that the clocks repeat has two starts, and the offset tells which is this one's.
    const keepsOffset = length.millis > 0 && zone(wall - offset) === offset;
    return createDate(keepsOffset ? wall - offset : firstInstant(zone, wall));
  };
}
