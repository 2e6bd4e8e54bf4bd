import { DAY } from '../../codecs/instant.js';
import { assertText } from '../../codecs/text.js';
import { refusal } from '../../core/issues.js';
import type { Ambiguous } from '../options.js';
import { resolve, resolveDay } from '../resolve.js';
import { assertWeekday, clockOf, fieldsOf, midnightOf, modulo } from '../wall.js';
import type { Zone } from '../zone.js';
import * as field from './program.js';
import { FIELD_NAMES, FIRST_SHORT_YEAR, hasField, type Program } from './program.js';
import { scan, UNSET } from './scan.js';

/** What a pattern lacks to name an instant. Smaller units may be left out, but a larger one would be a guess. */
function lackOf(program: Program): string | undefined {
  const has = (...fields: number[]): boolean => hasField(program, ...fields);
  const hasHour = has(field.HOUR_24, field.HOUR_12);
  if (!has(field.YEAR, field.SHORT_YEAR)) return 'year';
  if (!has(field.DAY_OF_YEAR)) {
    if (has(field.DAY_OF_MONTH) && !has(field.MONTH)) return 'month';
    if ((hasHour || has(field.WEEKDAY)) && !has(field.DAY_OF_MONTH)) return 'day';
  }
  if (has(field.MINUTES, field.AFTERNOON) && !hasHour) return 'hour';
  if (has(field.HOUR_12) && !has(field.AFTERNOON, field.HOUR_24)) return 'AM or PM';
  if (has(field.SECONDS) && !has(field.MINUTES)) return 'minute';
  return has(field.MILLIS) && !has(field.SECONDS) ? 'second' : undefined;
}

function given(values: Int32Array, of: number, absent: number): number {
  const value = values[of] as number;
  return value === UNSET ? absent : value;
}

function assertAgrees(values: Int32Array, of: number, actual: number): void {
  if (given(values, of, actual) !== actual) {
    throw refusal(`has two values for the ${FIELD_NAMES[of]} that contradict each other`);
  }
}

function midnightIn(values: Int32Array): number {
  const short = given(values, field.SHORT_YEAR, 0);
  const year = given(values, field.YEAR, FIRST_SHORT_YEAR + modulo(short - FIRST_SHORT_YEAR, 100));
  assertAgrees(values, field.SHORT_YEAR, year % 100);
  const ordinal = given(values, field.DAY_OF_YEAR, UNSET);
  if (ordinal === UNSET)
    return midnightOf(year, given(values, field.MONTH, 1), given(values, field.DAY_OF_MONTH, 1));
  const midnight = midnightOf(year, 1, 1) + (ordinal - 1) * DAY;
  const fields = fieldsOf(midnight);
  if (fields.getUTCFullYear() !== year) throw refusal('names a day that does not exist');
  assertAgrees(values, field.MONTH, fields.getUTCMonth() + 1);
  assertAgrees(values, field.DAY_OF_MONTH, fields.getUTCDate());
  return midnight;
}

function clockIn(values: Int32Array): number {
  const onDial = given(values, field.HOUR_12, 12);
  if (onDial < 1 || onDial > 12) throw refusal('names a time of day that does not exist');
  const hour = given(values, field.HOUR_24, (onDial % 12) + 12 * given(values, field.AFTERNOON, 0));
  assertAgrees(values, field.HOUR_12, hour % 12 || 12);
  assertAgrees(values, field.AFTERNOON, hour < 12 ? 0 : 1);
  const minute = given(values, field.MINUTES, 0);
  return clockOf(hour, minute, given(values, field.SECONDS, 0), given(values, field.MILLIS, 0));
}

export function readerOf(
  program: Program,
  zone: Zone,
  ambiguous: Ambiguous | undefined,
): (text: string) => Date {
  const lack = lackOf(program);
  const instantOf = hasField(program, field.HOUR_24, field.HOUR_12) ? resolve : resolveDay;
  // No user's code runs during a read, so all reads can share this.
  const values = new Int32Array(FIELD_NAMES.length);
  return (text) => {
    if (lack) throw refusal(`cannot be read: the pattern has no ${lack}, so it can only write`);
    assertText(text);
    scan(program, text, values);
    const wall = midnightIn(values) + clockIn(values);
    const weekday = given(values, field.WEEKDAY, UNSET);
    if (weekday !== UNSET) assertWeekday(wall, weekday);
    const offset = given(values, field.OFFSET, UNSET);
    return new Date(offset === UNSET ? instantOf(zone, wall, ambiguous) : wall - offset);
  };
}
