import * as field from './fields.js';
import {
  briefWeekdayNames,
  halfDayNames,
  monthNames,
  ordinalNames,
  weekdayNames,
} from './names.js';
import { createToken, type NameTable, type PatternToken } from './token.js';

// biome-ignore format: a line for each unit
const STRFTIME_TO_DAYJS: Record<string, string> = {
  '%y': 'YY', '%Y': 'YYYY',
  '%m': 'MM', '%-m': 'M', '%b': 'MMM', '%h': 'MMM', '%B': 'MMMM',
  '%d': 'DD', '%-d': 'D',
  '%w': 'd', '%a': 'ddd', '%A': 'dddd',
  '%H': 'HH', '%-H': 'H', '%I': 'hh', '%-I': 'h', '%p': 'A',
  '%M': 'mm', '%-M': 'm',
  '%S': 'ss', '%-S': 's',
  '%z': 'ZZ', '%:z': 'Z',
};

const digits = (id: number, minDigits: number, maxDigits = minDigits): PatternToken =>
  createToken('digits', { field: id, minDigits, maxDigits });
const fraction = (minDigits: number, maxDigits: number): PatternToken =>
  createToken('fraction', { field: field.MILLIS, minDigits, maxDigits });
const named = (id: number, names: NameTable): PatternToken =>
  createToken('name', { field: id, names });

/** The token that a code of either style stands for, if it is known. */
export function codeToToken(
  code: string,
  locale: string,
  hasDay: boolean,
): PatternToken | undefined {
  if (/^S{1,9}$/.test(code)) return fraction(code.length, code.length);
  // biome-ignore format: a line for each code
  switch (STRFTIME_TO_DAYJS[code] ?? code) {
    case 'YY': return digits(field.SHORT_YEAR, 2);
    case '%-y': return digits(field.SHORT_YEAR, 1, 2);
    case 'YYYY': return digits(field.YEAR, 4);
    case 'M': return digits(field.MONTH, 1, 2);
    case 'MM': return digits(field.MONTH, 2);
    case 'MMM': return named(field.MONTH, monthNames(locale, 'short', hasDay));
    case 'MMMM': return named(field.MONTH, monthNames(locale, 'long', hasDay));
    case 'D': return digits(field.DAY_OF_MONTH, 1, 2);
    case 'DD': return digits(field.DAY_OF_MONTH, 2);
    case 'Do': return named(field.DAY_OF_MONTH, ordinalNames(locale));
    case '%j': return digits(field.DAY_OF_YEAR, 3);
    case '%-j': return digits(field.DAY_OF_YEAR, 1, 3);
    case 'd': return digits(field.WEEKDAY, 1);
    case 'dd': return named(field.WEEKDAY, briefWeekdayNames(locale));
    case 'ddd': return named(field.WEEKDAY, weekdayNames(locale, 'short'));
    case 'dddd': return named(field.WEEKDAY, weekdayNames(locale, 'long'));
    case 'H': return digits(field.HOUR_24, 1, 2);
    case 'HH': return digits(field.HOUR_24, 2);
    case 'h': return digits(field.HOUR_12, 1, 2);
    case 'hh': return digits(field.HOUR_12, 2);
    case 'A': return named(field.AFTERNOON, halfDayNames(locale, true));
    case 'a': return named(field.AFTERNOON, halfDayNames(locale, false));
    case 'm': return digits(field.MINUTES, 1, 2);
    case 'mm': return digits(field.MINUTES, 2);
    case 's': return digits(field.SECONDS, 1, 2);
    case 'ss': return digits(field.SECONDS, 2);
    case '%f': return fraction(1, 6);
    case 'Z': return createToken('offset', { field: field.OFFSET, text: ':' });
    case 'ZZ': return createToken('offset', { field: field.OFFSET });
    default: return undefined;
  }
}
