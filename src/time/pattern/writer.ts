import { readTime } from '../../codecs/instant.js';
import { refusal } from '../../core/issues.js';
import { writeOffset } from '../offset.js';
import { dayOfYear, fieldsOf, pad } from '../wall.js';
import type { Zone } from '../zone.js';
import * as field from './program.js';
import { FIRST_SHORT_YEAR, hasField, type Program } from './program.js';

function fieldOf(wall: Date, of: number): number {
  // biome-ignore format: a line for each field
  switch (of) {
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

/** The first and last years that would be read back. */
function yearsOf(program: Program): readonly [number, number] {
  if (hasField(program, field.YEAR)) return [0, 9999];
  return hasField(program, field.SHORT_YEAR)
    ? [FIRST_SHORT_YEAR, FIRST_SHORT_YEAR + 99]
    : [-Infinity, Infinity];
}

export function writerOf(program: Program, zone: Zone): (date: Date) => string {
  const [first, last] = yearsOf(program);
  return (date) => {
    const time = readTime(date);
    const offset = zone(time);
    const wall = fieldsOf(time + offset);
    const year = wall.getUTCFullYear();
    if (year < first || year > last) {
      throw refusal(
        `lies outside the years ${first} to ${last}, which are all that the pattern reads back`,
      );
    }
    let text = '';
    for (const part of program) {
      if (part.kind === 'literal') text += part.text;
      else if (part.kind === 'offset') text += writeOffset(offset, part.text);
      else if (part.names) text += part.names.written[fieldOf(wall, part.field) - part.names.first];
      else text += pad(fieldOf(wall, part.field), part.fewest);
    }
    return text;
  };
}
