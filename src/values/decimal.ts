import { assertExact } from '../core/decimal-text.js';

/** Reads unsigned decimal text, unless a number cannot keep its digits. Zero gets no sign. */
export function readExactNumber(text: string, negative: boolean): number {
  const magnitude = Number(text);
  assertExact(text, magnitude);
  return negative ? 0 - magnitude : magnitude;
}

/** Writes a count of units of the last decimal place as decimal text. Zero gets no sign. */
export function writeDecimal(units: string, digits: number, negative: boolean): string {
  const sign = negative && units !== '0' ? '-' : '';
  if (digits <= 0) return units === '0' ? units : sign + units + '0'.repeat(-digits);
  const padded = units.padStart(digits + 1, '0');
  return `${sign}${padded.slice(0, -digits)}.${padded.slice(-digits)}`;
}
