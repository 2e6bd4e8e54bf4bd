import fc from 'fast-check';
import { localeNumber } from 'mapwright/values';
import { expect, test, vi } from 'vitest';
import { thrownBy } from '../support/faults.js';

const usd = { style: 'currency', currency: 'USD' };
const accounting = { ...usd, currencySign: 'accounting' };
const percent = { style: 'percent' };

test.each([
  ['de-DE', {}, '1.234,5', 1234.5],
  ['de-DE', {}, ' +1234,5 ', 1234.5],
  ['en-US', usd, '-USD45,677.7', -45677.7],
  ['en-US', { ...usd, currencyDisplay: 'code' }, '-USD45,677.7', -45677.7],
  ['en-US', accounting, '($1,234.50)', -1234.5],
  ['en-US', accounting, '-$5', -5],
  ['en-US', percent, '1.1%', 0.011],
  ['en-US', {}, '−0', 0],
  ['en-IN', {}, '12,34,567.8', 1234567.8],
  ['es-ES', {}, '1.234', 1234],
  ['fr-FR', { style: 'currency', currency: 'EUR' }, '1 234,50 €', 1234.5],
  ['de-CH', {}, '1’234.5', 1234.5],
  ['sv-SE', {}, '-1 234', -1234],
  ['ar-EG', {}, '-١٬٢٣٤٫٥', -1234.5],
  ['fa-IR', {}, '12', 12],
  ['tr-TR', percent, '-%7', -0.07],
])('%s with %j reads %s', (locale, options, text, value) => {
  expect(localeNumber(locale, options)(text)).toBe(value);
});

test.each([
  [
    'de-DE',
    {},
    [
      '1.5',
      '0.123',
      '1,234.5',
      '1234.567',
      '1.2345',
      '',
      '-',
      '1,',
      '--1',
      '1e3',
      'NaN',
      '∞',
      '5 €',
      5,
    ],
  ],
  ['en-US', {}, ['12,34,567', '(5)', '9,007,199,254,740,993', '9'.repeat(400), '0'.repeat(2001)]],
  ['en-US', { useGrouping: false }, ['1,234']],
  ['en-IN', {}, ['1,234,567']],
  ['en-US', usd, ['5', '€5', 'EUR 5', '($5)']],
  ['en-US', accounting, ['($5', '(-$5)']],
  ['en-US', percent, ['50']],
  ['ar-EG', {}, ['١2', '١٫5']],
])('%s with %j refuses what it would have to guess', (locale, options, texts) => {
  const pair = localeNumber(locale, options);
  for (const text of texts) expect(thrownBy(() => pair(text)).type).toBe('FIELD_CONVERSION');
});

test.each([
  [{}, 1.23456, '1.23456'],
  [{}, -0, '0'],
  [{}, 1e-25, `0.${'0'.repeat(24)}1`],
  [usd, 1.5, '$1.50'],
  [usd, 1.005, '$1.005'],
  [percent, 0.0712, '7.12%'],
  [{ ...usd, maximumFractionDigits: 2 }, 1.005, '$1.01'],
  [{ ...usd, roundingMode: 'floor' }, 1.009, '$1.00'],
  [{ ...accounting, maximumFractionDigits: 2 }, -0.001, '$0.00'],
])('with %j writes %d as %s', (options, value, text) => {
  expect(localeNumber('en-US', options).reverse(value)).toBe(text);
});

test.each([Number.NaN, Infinity, '1', null])('refuses to write %s', (value) => {
  expect(thrownBy(() => localeNumber('en').reverse(value)).type).toBe('FIELD_CONVERSION');
});

test.each([
  [undefined, {}, 'a string as the locale'],
  ['en_US', {}, 'Intl refuses'],
  ['zz', {}, 'no number format'],
  ['en', { notation: 'compact' }, 'notation compact'],
  ['en', { signDisplay: 'never' }, 'signDisplay'],
  ['en', { style: 'currency' }, 'Intl refuses'],
  ['en', { currency: 'USD' }, 'needs style'],
  ['en', { numberingSystem: 'roman' }, 'numbering system'],
  ['en', { digits: 2 }, 'no option digits'],
  ['ar', { style: 'unit', unit: 'meter', unitDisplay: 'long' }, 'as words'],
])('refuses %s with %j when it is made', (locale, options, words) => {
  expect(thrownBy(() => localeNumber(locale, options))).toMatchObject({
    type: 'INVALID_FIELD',
    message: expect.stringContaining(words),
  });
});

test('makes no format after the pair is made', () => {
  const pair = localeNumber('de-DE');
  const made = vi.spyOn(Intl, 'NumberFormat');
  expect(pair(pair.reverse(1234.5))).toBe(1234.5);
  expect(made).not.toHaveBeenCalled();
  made.mockRestore();
});

const locales =
  'en-US en-IN de-DE de-AT de-CH fr-FR fr-CH es-ES pt-PT pt-CV nl sv pl ru cy tr eu he ar-EG fa bn mr my ja';
const styles = [
  {},
  percent,
  accounting,
  { style: 'currency', currency: 'CVE' },
  { style: 'currency', currency: 'EUR', currencyDisplay: 'name' },
  { style: 'currency', currency: 'JPY', signDisplay: 'exceptZero' },
  { style: 'unit', unit: 'kilobyte' },
  { minimumIntegerDigits: 5, minimumSignificantDigits: 3 },
  { numberingSystem: 'adlm' },
  { numberingSystem: 'hanidec', useGrouping: false },
];
const numbers = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.integer({ min: -25, max: 25 }),
  fc.integer().map((count) => count / 100),
);

test.each(locales.split(' '))('%s reads what it writes', (locale) => {
  for (const options of styles) {
    const pair = localeNumber(locale, options);
    const law = fc.property(numbers, (value) => pair(pair.reverse(value)) === value);
    fc.assert(law, { seed: 5, numRuns: 60 });
  }
});
