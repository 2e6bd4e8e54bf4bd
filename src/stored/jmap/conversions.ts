import { booleanText } from '../../codecs/boolean-text.js';
import { isoDate } from '../../codecs/iso-date.js';
import { isoDateTime } from '../../codecs/iso-date-time.js';
import { numberText } from '../../codecs/number-text.js';
import { isDate } from '../../core/brands.js';
import { wrongKind } from '../../core/issues.js';

/** `null` and `undefined` pass through every conversion. */
function absent(value: unknown, expected: string): unknown {
  if (value == null) return value;
  throw wrongKind(expected, value);
}

/** Up to 15 digits and their power of ten are both exact, so one division gives the nearest number. */
function readNumber(text: string): number {
  const { length } = text;
  if (!length || length > 15) return numberText(text);
  let digits = 0;
  let scale = 0;
  for (let index = 0; index < length; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
      scale *= 10;
    } else if (digit === -2 && index && !scale) scale = 1;
    else return numberText(text);
  }
  return scale ? digits / scale : digits;
}

/** The built-in transformations. Each bears its name in the format, which is what `explain` shows. */
export const CONVERSIONS = {
  toString: (value: unknown): unknown => {
    if (typeof value === 'string') return value;
    if (typeof value === 'number') return value && Number.isFinite(value) ? `${value}` : numberText.reverse(value);
    if (typeof value === 'boolean' || typeof value === 'bigint') return `${value}`;
    return absent(value, 'text, a number or a boolean');
  },
  toNumber: (value: unknown): unknown => {
    if (typeof value === 'string') return readNumber(value);
    return Number.isFinite(value) ? value : absent(value, 'text or a finite number');
  },
  toBoolean: (value: unknown): unknown => {
    if (typeof value === 'boolean') return value;
    if (value === 'true' || value === 'false') return value === 'true';
    if (typeof value === 'string' || typeof value === 'number') return booleanText(`${value}`);
    return absent(value, 'a boolean, text or a number');
  },
  toUpperCase: (value: unknown): unknown => (typeof value === 'string' ? value.toUpperCase() : absent(value, 'text')),
  toLowerCase: (value: unknown): unknown => (typeof value === 'string' ? value.toLowerCase() : absent(value, 'text')),
  trim: (value: unknown): unknown => (typeof value === 'string' ? value.trim() : absent(value, 'text')),
  dateFormat: (value: unknown): unknown => {
    if (typeof value === 'string') return isoDateTime.reverse(value.length > 10 ? isoDateTime(value) : isoDate(value));
    return isDate(value) ? isoDateTime.reverse(value) : absent(value, 'text or a Date');
  },
};

export type Conversion = keyof typeof CONVERSIONS;
