import { readTime } from '../../codecs/instant.js';
import { refusal } from '../../core/issues.js';
import { writeOffset } from '../offset.js';
import { dayOfYear, pad, toWallDate } from '../wall-time.js';
import type { Zone } from '../zone.js';
import * as field from './fields.js';
import { FIRST_SHORT_YEAR } from './fields.js';
import { hasField, type PatternToken } from './token.js';

function getField(wall: Date, id: number): number {
  // biome-ignore format: a line for each field
  switch (id) {
    case field.YEAR: return wall.getUTCFullYear();
    case field.SHORT_YEAR: return wall.getUTCFullYear() % 100;
    case field.MONTH: return wall.getUTCMonth() + 1;
    case field.DAY_OF_MONTH: return wall.getUTCDate();
    case field.DAY_OF_YEAR: return dayOfYear(wall.getTime());
    case field.WEEKDAY: return wall.getUTCDay();
    case field.HOUR_24: return wall.getUTCHours();
    case field.HOUR_12: return wall.getUTCHours() % 12 || 12;
    case field.AFTERNOON: return wall.getUTCHours() < 12 ? 0 : 1;
    case field.MINUTES: return wall.getUTCMinutes();
    case field.SECONDS: return wall.getUTCSeconds();
    default: return wall.getUTCMilliseconds();
  }
}

function writeToken(token: PatternToken, wall: Date, offset: number): string {
  if (token.kind === 'literal') return token.text;
  if (token.kind === 'offset') return writeOffset(offset, token.text);
  const value = getField(wall, token.field);
  if (token.kind === 'fraction') {
    return pad(value, 3).padEnd(token.maxDigits, '0').slice(0, token.maxDigits);
  }
  if (token.names) return token.names.written[value - token.names.first] as string;
  return pad(value, token.minDigits);
}

/** The first and last years that would be read back. */
function readableYears(tokens: readonly PatternToken[]): readonly [number, number] {
  if (hasField(tokens, field.YEAR)) return [0, 9999];
  if (hasField(tokens, field.SHORT_YEAR)) return [FIRST_SHORT_YEAR, FIRST_SHORT_YEAR + 99];
  return [-Infinity, Infinity];
}

export function createPatternWriter(
  tokens: readonly PatternToken[],
  zone: Zone,
): (date: Date) => string {
  const [first, last] = readableYears(tokens);
  return (date) => {
    const time = readTime(date);
    const offset = zone(time);
    const wall = toWallDate(time + offset);
    const year = wall.getUTCFullYear();
    if (year < first || year > last) {
      throw refusal(
        `lies outside the years ${first} to ${last}, which are all that the pattern reads back`,
      );
    }
    let text = '';
    for (const token of tokens) text += writeToken(token, wall, offset);
    return text;
  };
}
