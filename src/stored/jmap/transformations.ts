import { booleanText } from '../../codecs/boolean-text.js';
import { isoDate } from '../../codecs/iso-date.js';
import { isoDateTime } from '../../codecs/iso-date-time.js';
import { numberText } from '../../codecs/number-text.js';
import { readNumber } from '../../core/decimal-text.js';
import { wrongKind } from '../../core/issues.js';
import { isDate } from '../../util/brands.js';

/** `null` and `undefined` pass through every transformation. */
function passNullish(value: unknown, expected: string): unknown {
  if (value == null) return value;
  throw wrongKind(expected, value);
}

/**
 * The built-in transformations. Each bears its name in the format, which is what `explain` shows.
 */
export const TRANSFORMATIONS = {
  toString: (value: unknown): unknown => {
    if (typeof value === 'string') return value;
    if (typeof value === 'number') {
      // `numberText` is slower, but keeps the sign of -0 and refuses what is not finite.
      const isOrdinary = value !== 0 && Number.isFinite(value);
      return isOrdinary ? `${value}` : numberText.reverse(value);
    }
    if (typeof value === 'boolean' || typeof value === 'bigint') return `${value}`;
    return passNullish(value, 'text, a number or a boolean');
  },
  toNumber: (value: unknown): unknown => {
    if (typeof value === 'string') return readNumber(value);
    return Number.isFinite(value) ? value : passNullish(value, 'text or a finite number');
  },
  toBoolean: (value: unknown): unknown => {
    if (typeof value === 'boolean') return value;
    if (value === 'true' || value === 'false') return value === 'true';
    if (typeof value === 'string' || typeof value === 'number') return booleanText(`${value}`);
    return passNullish(value, 'a boolean, text or a number');
  },
  toUpperCase: (value: unknown): unknown =>
    typeof value === 'string' ? value.toUpperCase() : passNullish(value, 'text'),
  toLowerCase: (value: unknown): unknown =>
    typeof value === 'string' ? value.toLowerCase() : passNullish(value, 'text'),
  trim: (value: unknown): unknown =>
    typeof value === 'string' ? value.trim() : passNullish(value, 'text'),
  dateFormat: (value: unknown): unknown => {
    if (typeof value === 'string') {
      return isoDateTime.reverse(value.length > 10 ? isoDateTime(value) : isoDate(value));
    }
    return isDate(value) ? isoDateTime.reverse(value) : passNullish(value, 'text or a Date');
  },
};

export type Transformation = keyof typeof TRANSFORMATIONS;
