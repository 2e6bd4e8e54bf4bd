import { namedPair } from '../codecs/named-pair.js';
import type { Pair } from '../converter/types/pair.js';
import { assertFinite } from '../core/decimal-text.js';
import { asksToRound, createNumberFormat, type LocaleOptions } from './locale-options.js';
import { createLocaleReader } from './locale-reader.js';

type Write = (value: number) => string;

/**
 * Writes every digit, where `Intl` by itself would stop at three decimal places or at those of the
 * currency.
 */
function createExactWriter(
  locale: string,
  options: LocaleOptions,
  resolved: Intl.ResolvedNumberFormatOptions,
): Write {
  const allDigits = { ...options, maximumSignificantDigits: 21 };
  const bySignificance = new Intl.NumberFormat(locale, allDigits).format;
  if (options.minimumSignificantDigits !== undefined) return bySignificance;
  const { minimumFractionDigits = 0 } = resolved;
  const maximumFractionDigits = Math.max(minimumFractionDigits, 20);
  const byPlaces = new Intl.NumberFormat(locale, {
    ...options,
    minimumFractionDigits,
    maximumFractionDigits,
  }).format;
  const shift = resolved.style === 'percent' ? 2 : 0;
  return (value) => {
    // A number has 17 digits at most, so only a small one can need more than the 20 places that
    // each runtime allows.
    if (Math.abs(value) >= 0.001) return byPlaces(value);
    const [mantissa = '', exponent] = value.toExponential().split('e');
    const digitCount = mantissa.replace(/\D/g, '').length;
    const places = digitCount - 1 - Number(exponent) - shift;
    return places > maximumFractionDigits ? bySignificance(value) : byPlaces(value);
  };
}

/**
 * Text as a locale writes it, and a number. It takes the options of `Intl.NumberFormat`. Writing
 * keeps every digit unless an option such as `maximumFractionDigits` asks for rounding.
 *
 * The options that round are `maximumFractionDigits`, `maximumSignificantDigits`,
 * `roundingIncrement`, `roundingMode` and `roundingPriority`. Zero has no minus in either
 * direction.
 *
 * Reading never rounds, and takes at most 2,000 characters:
 * - Grouping may be absent, or have each separator in its place: `12,34,567` in `en-IN`, and `1234`
 *   or `1.234` in `es-ES`. `de-DE` refuses `1.5` and `0.123`, and `useGrouping: false` refuses any.
 * - Digits are the locale's or 0 to 9, but not both at once, and no more than a number keeps. A
 *   decimal mark needs a digit on each side.
 * - One sign (`+`, `-`, `−` or `–`) may stand where the locale puts it. Brackets are read if the
 *   locale uses them under `'accounting'`.
 * - A currency, percent or unit must be there, as it is written or as the currency's code.
 * - A plain space may stand for a no-break one, and a space next to a symbol is optional. Spaces at
 *   the ends and direction marks are ignored.
 *
 * These are errors when the pair is made:
 * - a locale or a numbering system that the runtime lacks, where `Intl` would use another;
 * - `currency` or `unit` without the matching `style`;
 * - a `notation` other than `'standard'`, or `signDisplay: 'never'`;
 * - a unit for which the locale writes some counts as words, as Arabic does for two metres.
 *
 * @example
 * ```ts
 * import { localeNumber } from 'mapwright/values';
 *
 * localeNumber('de-DE')('1.234,5'); // => 1234.5
 * localeNumber('de-DE').safe('1.5').ok; // => false
 * const dollars = localeNumber('en-US', { style: 'currency', currency: 'USD' });
 * dollars.reverse(-1234.5); // => '-$1,234.50'
 * ```
 */
export function localeNumber(locale: string, options: LocaleOptions = {}): Pair<string, number> {
  const format = createNumberFormat(locale, options);
  const resolved = format.resolvedOptions();
  const write = asksToRound(options) ? format.format : createExactWriter(locale, options, resolved);
  const zero = write(0);
  const negativeZero = write(-0);
  return namedPair('localeNumber', createLocaleReader(locale, resolved), (value: number) => {
    assertFinite(value);
    const text = write(value);
    return text === negativeZero ? zero : text;
  });
}
