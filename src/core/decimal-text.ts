import { isExactNumber } from '../util/exact-json.js';
import { refusal, wrongKind } from './issues.js';

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const MAX_EXACT_DIGITS = 15;

/**
 * Reads text that is one finite decimal number and nothing else. `Number` would also take `''`,
 * `' 1'` and `'0x1f'`.
 */
export function readDecimal(text: string): number | undefined {
  const value = DECIMAL.test(text) ? Number(text) : Number.NaN;
  return Number.isFinite(value) ? value : undefined;
}

/** Reads decimal text, and refuses any other text or a number that would be rounded. */
export function readNumber(text: string): number {
  const short = readShortDecimal(text);
  if (!Number.isNaN(short)) return short;
  const value = readDecimal(text);
  if (value === undefined) throw wrongPlainNumber('expected a finite decimal number', text);
  assertExact(text, value);
  return value;
}

/**
 * The fast path, which gives `NaN` for text that it cannot read. Up to 15 digits and their power of
 * ten are both exact, so one division gives the nearest number.
 */
function readShortDecimal(text: string): number {
  const { length } = text;
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  if (length === start || length > MAX_EXACT_DIGITS) return Number.NaN;
  let digits = 0;
  // It stays 0 until the point is read.
  let scale = 0;
  for (let index = start; index < length; index++) {
    const code = text.charCodeAt(index);
    const digit = code - ZERO;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
      scale *= 10;
    } else if (code === POINT && index > start && !scale) {
      scale = 1;
    } else {
      return Number.NaN;
    }
  }
  const magnitude = scale ? digits / scale : digits;
  return start ? -magnitude : magnitude;
}

/** Says so if the text is empty, as a blank cell of a table is. */
export function wrongNumberText(expected: string, text: string): Error {
  return refusal(text.trim() === '' ? `${expected}, but the text is empty` : expected);
}

/** Names `localeNumber` for text such as `1,5`, `1 200` or `1.200.000`. */
export function wrongPlainNumber(expected: string, text: string): Error {
  const isLocal = !/\p{L}/u.test(text) && /\d[,'’\s]\d|\.\d{3}\./.test(text);
  const advice = isLocal ? ': read a decimal comma or grouped digits with localeNumber' : '';
  return wrongNumberText(expected + advice, text);
}

export function assertExact(text: string, value: number): void {
  if (!isExactNumber(text, value)) throw refusal('would be rounded as a number');
}

export function assertFinite(value: unknown): asserts value is number {
  if (typeof value !== 'number') throw wrongKind('a number', value);
  if (!Number.isFinite(value)) throw refusal('expected a finite number');
}

/** Keeps the sign of zero, which `String` drops. */
export function writeNumber(value: number): string {
  return Object.is(value, -0) ? '-0' : `${value}`;
}
