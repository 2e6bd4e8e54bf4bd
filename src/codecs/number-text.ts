import type { Pair } from '../converter/types/pair.js';
import { assertFinite, readNumber, writeNumber } from '../core/decimal-text.js';
import { namedPair } from './named-pair.js';
import { assertText } from './text.js';

function read(text: string): number {
  assertText(text);
  return readNumber(text);
}

function write(value: number): string {
  assertFinite(value);
  return writeNumber(value);
}

/**
 * Decimal text, and a finite number. Text with more digits than a number keeps is refused.
 *
 * That is text whose significant digits would change if the number were written back, such as
 * `1e-400`. As the one exception, a fraction may have the 17 digits that C's `%.17g` prints for it,
 * as `0.10000000000000001` does.
 *
 * It also refuses empty text, white space, hexadecimal, `NaN` and infinities. It keeps the sign of
 * `-0`.
 *
 * @example
 * ```ts
 * import { numberText } from 'mapwright/codecs';
 *
 * numberText('12.50'); // => 12.5
 * numberText.safe('').ok; // => false
 * ```
 */
export const numberText: Pair<string, number> = /* @__PURE__ */ namedPair(
  'numberText',
  read,
  write,
);
