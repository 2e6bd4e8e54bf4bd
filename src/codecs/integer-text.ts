import type { Pair } from '../converter/types/pair.js';
import { writeNumber } from '../core/decimal-text.js';
import { refusal, wrongKind } from '../core/issues.js';
import { namedPair } from './named-pair.js';
import { assertIntegerText } from './text.js';

function read(text: string): number {
  assertIntegerText(text);
  const value = Number(text);
  if (!Number.isSafeInteger(value)) {
    throw refusal('lies outside the safe integers: read it with bigintText');
  }
  return value;
}

function write(value: number): string {
  if (typeof value !== 'number') throw wrongKind('a number', value);
  if (!Number.isSafeInteger(value)) throw refusal('expected a safe integer');
  return writeNumber(value);
}

/**
 * Decimal digits with an optional sign, and a safe integer.
 *
 * It refuses white space, a point and an exponent. It keeps the sign of `-0`.
 *
 * @example
 * ```ts
 * import { integerText } from 'mapwright/codecs';
 *
 * integerText('-42'); // => -42
 * integerText.safe('9007199254740993').ok; // => false
 * ```
 */
export const integerText: Pair<string, number> = /* @__PURE__ */ namedPair(
  'integerText',
  read,
  write,
);
