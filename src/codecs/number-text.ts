import type { Pair } from '../converter/types/pair.js';
import { readDecimal } from '../core/decimal-text.js';
import { isExactNumber } from '../core/exact-json.js';
import { refusal, wrongKind } from '../core/issues.js';
import { namedPair } from './named-pair.js';
import { assertText } from './text.js';

function read(text: string): number {
  assertText(text);
  const value = readDecimal(text);
  if (value === undefined) throw refusal('expected a finite decimal number');
  if (!isExactNumber(text, value)) throw refusal('would be rounded as a number');
  return value;
}

function write(value: number): string {
  if (typeof value !== 'number') throw wrongKind('a number', value);
  if (!Number.isFinite(value)) throw refusal('expected a finite number');
  return Object.is(value, -0) ? '-0' : `${value}`;
}

/**
 * Decimal text, and a finite number. Text with more digits than a number keeps is refused.
 *
 * @example
 * ```ts
 * import { numberText } from 'mapwright/codecs';
 *
 * numberText('12.50'); // => 12.5
 * numberText.safe('').ok; // => false
 * ```
 */
export const numberText: Pair<string, number> = /* @__PURE__ */ namedPair('numberText', read, write);
