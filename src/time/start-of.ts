import { createDate, DAY, readTime } from '../codecs/instant.js';
import { assertOptions, type ZoneOptions } from './options.js';
import { firstInstant } from './resolve.js';
import { type Span, spanOf, type TimeUnit } from './units.js';
import { fieldsOf, midnightOf, modulo } from './wall.js';
import { zoneOf } from './zone.js';

function floorWall(wall: number, { months, days, millis }: Span): number {
  if (millis) return wall - modulo(wall, millis);
  // 1970 began three days after a Monday.
  if (days) return wall - modulo(wall + 3 * DAY, days * DAY);
  const fields = fieldsOf(wall);
  const month = fields.getUTCMonth();
  return midnightOf(fields.getUTCFullYear(), month - (month % months) + 1, 1);
}

/**
 * Gives the first instant of the year, month, day or other unit that holds a `Date`. A week starts on Monday.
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
  assertOptions(options, 'zone');
  const span = spanOf(unit);
  const zone = zoneOf(options.zone);
  return function startOf(date) {
    const time = readTime(date);
    const offset = zone(time);
    const wall = floorWall(time + offset, span);
    // An hour that the clocks repeat has two starts, and the offset tells which is this one's.
    return createDate(
      span.millis && zone(wall - offset) === offset ? wall - offset : firstInstant(zone, wall),
    );
  };
}
