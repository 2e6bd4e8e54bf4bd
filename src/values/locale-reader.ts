import { assertText } from '../codecs/text.js';
import { refusal } from '../core/issues.js';
import { exactNumber } from './decimal.js';
import { formsOf, plain } from './locale-forms.js';

/** Room for any finite number with its groups and a currency name. */
const MAX_LENGTH = 2000;

/** Makes the function that keeps only the digits of a text, as 0 to 9. */
function toLatin(digits: readonly string[]): (text: string) => string {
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

/** Learns once how a format writes numbers, and makes the function that reads them. */
export function localeReader(
  locale: string,
  own: Intl.ResolvedNumberFormatOptions,
): (text: string) => number {
  const bare = new Intl.NumberFormat(locale, {
    numberingSystem: own.numberingSystem,
    useGrouping: false,
  });
  const digits = [...plain(bare.format(9876543210))].reverse();
  const forms = formsOf(locale, own, digits);
  const latin = toLatin(digits);
  const scale = own.style === 'percent' ? 'e-2' : '';
  const kind =
    own.style === 'percent'
      ? 'a percentage'
      : own.currency
        ? `an amount of ${own.currency}`
        : 'a number';
  const expected = `expected ${kind}${own.unit ? ` with the unit ${own.unit}` : ''}, as ${locale} writes it`;

  return (text) => {
    assertText(text);
    if (text.length > MAX_LENGTH) throw refusal(`is longer than ${MAX_LENGTH} characters`);
    const typed = plain(text).trim();
    for (const { pattern, negative } of forms) {
      const match = pattern.exec(typed);
      if (!match) continue;
      const [, integer = '', fraction = ''] = match;
      const all = latin(integer + fraction);
      const point = all.length - (digits[0] === '0' ? fraction.length : [...fraction].length);
      return exactNumber(`${all.slice(0, point)}.${all.slice(point)}${scale}`, negative);
    }
    throw refusal(expected);
  };
}
