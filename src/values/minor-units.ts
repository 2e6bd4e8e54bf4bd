import { namedPair } from '../codecs/named-pair.js';
import { assertText } from '../codecs/text.js';
import type { Pair } from '../converter/types/pair.js';
import { assertFinite, wrongNumberText } from '../core/decimal-text.js';
import { refusal } from '../core/issues.js';
import { assertBetween } from './assert-between.js';
import { writeDecimal } from './decimal.js';

const AMOUNT = /^([+-]?)(\d+)(?:\.(\d+))?$/;

function read(text: string, digits: number): number {
  assertText(text);
  const [, sign, integer, fraction = ''] = AMOUNT.exec(text) ?? [];
  if (integer === undefined) {
    throw wrongNumberText('expected a decimal amount, with no grouping or exponent', text);
  }
  if (/[1-9]/.test(fraction.slice(digits))) {
    throw refusal(`has more decimal places than the ${digits} allowed`);
  }
  const units = Number(integer + fraction.slice(0, digits).padEnd(digits, '0'));
  if (!Number.isSafeInteger(units)) throw refusal('has too many minor units for a safe integer');
  return sign === '-' ? 0 - units : units;
}

function write(units: number, digits: number): string {
  assertFinite(units);
  if (!Number.isSafeInteger(units)) throw refusal('expected a safe integer of minor units');
  return writeDecimal(`${Math.abs(units)}`, digits, units < 0);
}

/**
 * Decimal text, and a whole number of minor units such as cents. An amount that is finer than one
 * unit is refused.
 *
 * `digits` runs from 0 to 15, and any decimal places beyond it must be zeros. Grouping and
 * exponents are refused, and so is a result that is not a safe integer.
 *
 * @example
 * ```ts
 * import { minorUnits } from 'mapwright/values';
 *
 * minorUnits(2)('19.99'); // => 1999
 * minorUnits(2).reverse(-5); // => '-0.05'
 * ```
 */
export function minorUnits(digits: number): Pair<string, number> {
  assertBetween(digits, 0, 15, 'the digits of minorUnits');
  return namedPair(
    'minorUnits',
    (text: string) => read(text, digits),
    (units: number) => write(units, digits),
  );
}
