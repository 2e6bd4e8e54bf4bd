import { createDate, DAY, readTime } from '../codecs/instant.js';
import { namedPair } from '../codecs/named-pair.js';
import type { Converter } from '../converter/types/converter.js';
import type { Pair } from '../converter/types/pair.js';
import { refusal, wrongKind } from '../core/issues.js';
import { isObject } from '../util/objects.js';
import { assertOptions, type WallClockOptions } from './options.js';
import { resolve, resolveDay } from './resolve.js';
import { clockOf, dayOfYear, fieldsOf, midnightOf, weekdayOf } from './wall.js';
import { zoneOf } from './zone.js';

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

const CLOCK = ['hour', 'minute', 'second', 'millisecond'] as const;
const DERIVED = ['weekday', 'quarter', 'isoWeek', 'isoWeekYear'] as const;

function partsOf(wall: number): TimeParts {
  const fields = fieldsOf(wall);
  const weekday = weekdayOf(wall) || 7;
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
    isoWeekYear: fieldsOf(thursday).getUTCFullYear(),
  };
}

function wallOf(parts: GivenParts): number {
  if (!isObject(parts)) throw wrongKind('an object of date parts', parts);
  const part = (key: keyof TimeParts, least: number, most: number, absent?: number): number => {
    const { [key]: value = absent } = parts;
    if (value !== undefined && Number.isInteger(value) && value >= least && value <= most)
      return value;
    throw refusal(`expected a whole number from ${least} to ${most}`, 'FIELD_CONVERSION', [key]);
  };
  const wall =
    midnightOf(part('year', -271_821, 275_760), part('month', 1, 12), part('day', 1, 31)) +
    clockOf(
      part('hour', 0, 23, 0),
      part('minute', 0, 59, 0),
      part('second', 0, 59, 0),
      part('millisecond', 0, 999, 0),
    );
  const actual = partsOf(wall);
  const wrong = DERIVED.find((key) => parts[key] !== undefined && parts[key] !== actual[key]);
  if (wrong) throw refusal('contradicts the date', 'FIELD_CONVERSION', [wrong]);
  return wall;
}

/**
 * A `Date`, and its parts in a zone. `reverse` needs the year, month and day, and checks any derived part it is given.
 *
 * @example
 * ```ts
 * import { timeParts } from 'mapwright/time';
 *
 * timeParts()(new Date('2022-07-28')).isoWeek; // => 30
 * timeParts().reverse({ year: 2022, month: 7, day: 28, hour: 9 }).toISOString(); // => '2022-07-28T09:00:00.000Z'
 * ```
 */
export function timeParts(options: WallClockOptions = {}): PartsPair {
  assertOptions(options, 'zone', 'ambiguous');
  const { ambiguous } = options;
  const zone = zoneOf(options.zone);
  const split = (date: Date): TimeParts => {
    const time = readTime(date);
    return partsOf(time + zone(time));
  };
  const build = (parts: GivenParts): Date => {
    const wall = wallOf(parts);
    const timed = CLOCK.some((key) => parts[key] !== undefined);
    return createDate((timed ? resolve : resolveDay)(zone, wall, ambiguous));
  };
  return namedPair('timeParts', split, build) as PartsPair;
}
