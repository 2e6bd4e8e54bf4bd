import { assertText } from '../codecs/text.js';
import { wrongNumberText } from '../core/decimal-text.js';
import { refusal } from '../core/issues.js';
import { readExactNumber } from './decimal.js';
import { listForms, normalizeMarks } from './locale-forms.js';

/** Room for any finite number with its groups and a currency name. */
const MAX_LENGTH = 2000;

/** Makes the function that keeps only the digits of a text, as 0 to 9. */
function createDigitReader(digits: readonly string[]): (text: string) => string {
  if (digits[0] === '0') return (text) => text.replace(/\D/g, '');
  const values = new Map(digits.map((digit, value) => [digit, value]));
  return (text) => {
    let latin = '';
    for (const character of text) latin += values.get(character) ?? '';
    const typed = text.replace(/\D/g, '');
    if (latin && typed) throw refusal('mixes two kinds of digits');
    return latin || typed;
  };
}

function describeStyle({ style, currency }: Intl.ResolvedNumberFormatOptions): string {
  if (style === 'percent') return 'a percentage';
  return currency ? `an amount of ${currency}` : 'a number';
}

/** Learns once how a format writes numbers, and makes the function that reads them. */
export function createLocaleReader(
  locale: string,
  resolved: Intl.ResolvedNumberFormatOptions,
): (text: string) => number {
  const ungrouped = new Intl.NumberFormat(locale, {
    numberingSystem: resolved.numberingSystem,
    useGrouping: false,
  });
  const digits = [...normalizeMarks(ungrouped.format(9876543210))].reverse();
  const forms = listForms(locale, resolved, digits);
  const toLatinDigits = createDigitReader(digits);
  const isLatin = digits[0] === '0';
  const scale = resolved.style === 'percent' ? 'e-2' : '';
  const unit = resolved.unit ? ` with the unit ${resolved.unit}` : '';
  const expected = `expected ${describeStyle(resolved)}${unit}, as ${locale} writes it`;

  return (text) => {
    assertText(text);
    if (text.length > MAX_LENGTH) throw refusal(`is longer than ${MAX_LENGTH} characters`);
    const typed = normalizeMarks(text).trim();
    for (const { pattern, negative } of forms) {
      const match = pattern.exec(typed);
      if (!match) continue;
      const [, integer = '', fraction = ''] = match;
      const all = toLatinDigits(integer + fraction);
      // In some numbering systems, a digit takes two UTF-16 units.
      const places = isLatin ? fraction.length : [...fraction].length;
      const point = all.length - places;
      return readExactNumber(`${all.slice(0, point)}.${all.slice(point)}${scale}`, negative);
    }
    throw wrongNumberText(expected, text);
  };
}
