import { createDate, readTime } from '../codecs/instant.js';
import { definitionError } from '../core/issues.js';
import { assertKeys, assertOptions, type WallClockOptions } from './options.js';
import { resolve } from './resolve.js';
import { type Duration, SPANS, type Span } from './units.js';
import { shiftWall } from './wall.js';
import { zoneOf } from './zone.js';

function totalOf(duration: Duration): Span {
  assertKeys(duration, Object.keys(SPANS), 'duration');
  const total = { months: 0, days: 0, millis: 0 };
  for (const [unit, span] of Object.entries(SPANS)) {
    const { [unit as keyof Duration]: count = 0 } = duration;
    if (!Number.isSafeInteger(count))
      throw definitionError(`the duration's ${unit} must be a whole number`);
    for (const part of ['months', 'days', 'millis'] as const) {
      total[part] += count * span[part];
      if (!Number.isSafeInteger(total[part]))
        throw definitionError('the duration is longer than the range of a Date');
    }
  }
  return total;
}

/**
 * Moves a `Date`: by months and days on the zone's calendar, and then by hours and less as elapsed time.
 *
 * @example
 * ```ts
 * import { addTime } from 'mapwright/time';
 *
 * addTime({ months: 1 })(new Date('2024-01-31')).toISOString(); // => '2024-02-29T00:00:00.000Z'
 * ```
 */
export function addTime(duration: Duration, options: WallClockOptions = {}): (date: Date) => Date {
  assertOptions(options, 'zone', 'ambiguous');
  const { months, days, millis } = totalOf(duration);
  const { ambiguous } = options;
  const zone = zoneOf(options.zone);
  return function addTime(date) {
    const time = readTime(date);
    const moved =
      months || days ? resolve(zone, shiftWall(time + zone(time), months, days), ambiguous) : time;
    return createDate(moved + millis);
  };
}
