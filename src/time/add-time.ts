import { createDate, readTime } from '../codecs/instant.js';
import { definitionError } from '../core/issues.js';
import { assertOnlyKeys, assertTimeOptions, type WallClockOptions } from './options.js';
import { toInstant } from './to-instant.js';
import { type CalendarLength, type Duration, UNIT_LENGTHS } from './units.js';
import { addOnCalendar } from './wall-time.js';
import { createZone } from './zone.js';

function sumDuration(duration: Duration): CalendarLength {
  assertOnlyKeys(duration, Object.keys(UNIT_LENGTHS), 'duration');
  const total = { months: 0, days: 0, millis: 0 };
  for (const [unit, length] of Object.entries(UNIT_LENGTHS)) {
    const given = duration[unit as keyof Duration];
    const count = given === undefined ? 0 : given;
    if (!Number.isSafeInteger(count)) {
      throw definitionError(`the duration's ${unit} must be a whole number`);
    }
    for (const part of ['months', 'days', 'millis'] as const) {
      total[part] += count * length[part];
      if (!Number.isSafeInteger(total[part])) {
        throw definitionError('the duration is longer than the range of a Date');
      }
    }
  }
  return total;
}

/**
 * Moves a `Date`: by months and days on the zone's calendar, and then by hours and less as elapsed
 * time.
 *
 * @example
 * ```ts
 * import { addTime } from 'mapwright/time';
 *
 * addTime({ months: 1 })(new Date('2024-01-31')).toISOString(); // => '2024-02-29T00:00:00.000Z'
 * ```
 */
export function addTime(duration: Duration, options: WallClockOptions = {}): (date: Date) => Date {
  assertTimeOptions(options, 'zone', 'ambiguous');
  const { months, days, millis } = sumDuration(duration);
  const { ambiguous } = options;
  const zone = createZone(options.zone);
  return function addTime(date) {
    const time = readTime(date);
    if (!months && !days) return createDate(time + millis);
    const wall = addOnCalendar(time + zone(time), months, days);
    return createDate(toInstant(zone, wall, ambiguous) + millis);
  };
}
