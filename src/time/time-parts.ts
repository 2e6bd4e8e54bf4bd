import { createDate, DAY, readTime } from '../codecs/instant.js';
import { namedPair } from '../codecs/named-pair.js';
import type { Converter } from '../converter/types/converter.js';
import type { Pair } from '../converter/types/pair.js';
import { refusal, wrongKind } from '../core/issues.js';
import { isObject } from '../util/objects.js';
import { assertTimeOptions, type WallClockOptions } from './options.js';
import { dayToInstant, toInstant } from './to-instant.js';
import { dayOfWeek, dayOfYear, midnightOn, millisFromMidnight, toWallDate } from './wall-time.js';
import { createZone } from './zone.js';

/**
 * What a calendar and a clock show at an instant.
 *
 * @example
 * ```ts
 * import { type TimeParts, timeParts } from 'mapwright/time';
 *
 * const parts: TimeParts = timeParts()(new Date(0));
 * ```
 */
export interface TimeParts {
  year: number;
  /** January is 1. */
  month: number;
  day: number;
  hour: number;
  minute: number;
  second: number;
  millisecond: number;
  /** Monday is 1 and Sunday is 7. */
  weekday: number;
  quarter: number;
  isoWeek: number;
  isoWeekYear: number;
}

type GivenParts = Pick<TimeParts, 'year' | 'month' | 'day'> & {
  [Key in keyof TimeParts]?: number | undefined;
};

type PartsPair = { readonly reverse: Converter<GivenParts, Date> } & Pair<Date, TimeParts>;

const CLOCK_PARTS = ['hour', 'minute', 'second', 'millisecond'] as const;
const DERIVED_PARTS = ['weekday', 'quarter', 'isoWeek', 'isoWeekYear'] as const;

function splitWallTime(wall: number): TimeParts {
  const fields = toWallDate(wall);
  const weekday = dayOfWeek(wall) || 7;
  // A week belongs to the year that holds its Thursday.
  const thursday = wall + (4 - weekday) * DAY;
  return {
    year: fields.getUTCFullYear(),
    month: fields.getUTCMonth() + 1,
    day: fields.getUTCDate(),
    hour: fields.getUTCHours(),
    minute: fields.getUTCMinutes(),
    second: fields.getUTCSeconds(),
    millisecond: fields.getUTCMilliseconds(),
    weekday,
    quarter: Math.floor(fields.getUTCMonth() / 3) + 1,
    isoWeek: Math.ceil(dayOfYear(thursday) / 7),
    isoWeekYear: toWallDate(thursday).getUTCFullYear(),
  };
}

function joinWallTime(parts: GivenParts): number {
  if (!isObject(parts)) throw wrongKind('an object of date parts', parts);
  const readPart = (key: keyof TimeParts, min: number, max: number, fallback?: number): number => {
    const { [key]: value = fallback } = parts;
    const isWhole = value !== undefined && Number.isInteger(value);
    if (isWhole && value >= min && value <= max) return value;
    throw refusal(`expected a whole number from ${min} to ${max}`, 'FIELD_CONVERSION', [key]);
  };
  const year = readPart('year', -271_821, 275_760);
  const midnight = midnightOn(year, readPart('month', 1, 12), readPart('day', 1, 31));
  const clock = millisFromMidnight(
    readPart('hour', 0, 23, 0),
    readPart('minute', 0, 59, 0),
    readPart('second', 0, 59, 0),
    readPart('millisecond', 0, 999, 0),
  );
  const wall = midnight + clock;
  const actual = splitWallTime(wall);
  const wrong = DERIVED_PARTS.find((key) => parts[key] !== undefined && parts[key] !== actual[key]);
  if (wrong) throw refusal('contradicts the date', 'FIELD_CONVERSION', [wrong]);
  return wall;
}

/**
 * A `Date`, and its parts in a zone. `reverse` needs the year, month and day, and checks any
 * derived part it is given.
 *
 * @example
 * ```ts
 * import { timeParts } from 'mapwright/time';
 *
 * timeParts()(new Date('2022-07-28')).isoWeek; // => 30
 * const date = timeParts().reverse({ year: 2022, month: 7, day: 28, hour: 9 });
 * date.toISOString(); // => '2022-07-28T09:00:00.000Z'
 * ```
 */
export function timeParts(options: WallClockOptions = {}): PartsPair {
  assertTimeOptions(options, 'zone', 'ambiguous');
  const { ambiguous } = options;
  const zone = createZone(options.zone);
  const split = (date: Date): TimeParts => {
    const time = readTime(date);
    return splitWallTime(time + zone(time));
  };
  const build = (parts: GivenParts): Date => {
    const wall = joinWallTime(parts);
    const hasTime = CLOCK_PARTS.some((key) => parts[key] !== undefined);
    const findInstant = hasTime ? toInstant : dayToInstant;
    return createDate(findInstant(zone, wall, ambiguous));
  };
  return namedPair('timeParts', split, build) as PartsPair;
}
