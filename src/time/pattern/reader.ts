import { DAY } from '../../codecs/instant.js';
import { assertText } from '../../codecs/text.js';
import { refusal } from '../../core/issues.js';
import type { Ambiguous } from '../options.js';
import { dayToInstant, toInstant } from '../to-instant.js';
import { assertWeekday, midnightOn, millisFromMidnight, modulo, toWallDate } from '../wall-time.js';
import type { Zone } from '../zone.js';
import * as field from './fields.js';
import { FIELD_NAMES, FIRST_SHORT_YEAR } from './fields.js';
import { contradictionError, scanFields, UNSET } from './scan.js';
import { hasField, type PatternToken } from './token.js';

/**
 * What a pattern lacks to name an instant. Smaller units may be left out, but a larger one would be
 * a guess.
 */
function findMissingUnit(tokens: readonly PatternToken[]): string | undefined {
  const has = (...fields: number[]): boolean => hasField(tokens, ...fields);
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

function valueOr(values: Int32Array, id: number, absent: number): number {
  const value = values[id] as number;
  return value === UNSET ? absent : value;
}

function assertAgrees(values: Int32Array, id: number, actual: number): void {
  if (valueOr(values, id, actual) !== actual) throw contradictionError(id);
}

function readMidnight(values: Int32Array): number {
  const shortYear = valueOr(values, field.SHORT_YEAR, 0);
  const impliedYear = FIRST_SHORT_YEAR + modulo(shortYear - FIRST_SHORT_YEAR, 100);
  const year = valueOr(values, field.YEAR, impliedYear);
  assertAgrees(values, field.SHORT_YEAR, year % 100);
  const ordinal = valueOr(values, field.DAY_OF_YEAR, UNSET);
  if (ordinal === UNSET) {
    const month = valueOr(values, field.MONTH, 1);
    return midnightOn(year, month, valueOr(values, field.DAY_OF_MONTH, 1));
  }
  const midnight = midnightOn(year, 1, 1) + (ordinal - 1) * DAY;
  const fields = toWallDate(midnight);
  if (fields.getUTCFullYear() !== year) throw refusal('names a day that does not exist');
  assertAgrees(values, field.MONTH, fields.getUTCMonth() + 1);
  assertAgrees(values, field.DAY_OF_MONTH, fields.getUTCDate());
  return midnight;
}

function readClock(values: Int32Array): number {
  const hour12 = valueOr(values, field.HOUR_12, 12);
  if (hour12 < 1 || hour12 > 12) throw refusal('names a time of day that does not exist');
  const impliedHour = (hour12 % 12) + 12 * valueOr(values, field.AFTERNOON, 0);
  const hour = valueOr(values, field.HOUR_24, impliedHour);
  assertAgrees(values, field.HOUR_12, hour % 12 || 12);
  assertAgrees(values, field.AFTERNOON, hour < 12 ? 0 : 1);
  const minute = valueOr(values, field.MINUTES, 0);
  const second = valueOr(values, field.SECONDS, 0);
  return millisFromMidnight(hour, minute, second, valueOr(values, field.MILLIS, 0));
}

export function createPatternReader(
  tokens: readonly PatternToken[],
  zone: Zone,
  ambiguous: Ambiguous | undefined,
): (text: string) => Date {
  const missing = findMissingUnit(tokens);
  const findInstant = hasField(tokens, field.HOUR_24, field.HOUR_12) ? toInstant : dayToInstant;
  // No user's code runs during a read, so all reads can share this.
  const values = new Int32Array(FIELD_NAMES.length);
  return (text) => {
    if (missing) {
      throw refusal(`cannot be read: the pattern has no ${missing}, so it can only write`);
    }
    assertText(text);
    scanFields(tokens, text, values);
    const wall = readMidnight(values) + readClock(values);
    const weekday = valueOr(values, field.WEEKDAY, UNSET);
    if (weekday !== UNSET) assertWeekday(wall, weekday);
    const offset = valueOr(values, field.OFFSET, UNSET);
    return new Date(offset === UNSET ? findInstant(zone, wall, ambiguous) : wall - offset);
  };
}
