import { definitionError } from '../core/issues.js';

/** One way in which a locale writes a number. The pattern captures the integer, with its groups, and the fraction. */
export interface Form {
  readonly pattern: RegExp;
  readonly negative: boolean;
}

type Options = Intl.NumberFormatOptions;
type Parts = readonly Intl.NumberFormatPart[];

const UNSEEN = /[\u061c\u200b\u200e\u200f\u202a-\u202c\u2066-\u2069]/g;

/** A currency name or a unit changes with the count. These reach each plural form. */
const COUNTS = [
  0, 1, 2, 3, 4, 5, 6, 7, 10, 11, 20, 21, 22, 100, 1000, 1e6, 0.1, 0.2, 0.5, 1.1, 1.5, 2.5, 10.5,
];

/** Drops direction marks, and gives each kind of space, minus and apostrophe its keyboard form. */
export function plain(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text
    .replace(UNSEEN, '')
    .replace(/[\u00a0\u2009\u202f]/g, ' ')
    .replace(/[\u2212\u2013\ufe63\uff0d]/g, '-')
    .replace(/\u2019/g, "'");
}

const literal = (text: string): string => plain(text).replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
const isDigits = ({ type }: Intl.NumberFormatPart): boolean =>
  type === 'integer' || type === 'fraction';
const textOf = (parts: Parts, type: string): string =>
  parts.find((part) => part.type === type)?.value ?? '';

/** The pattern for the digits and their separators, learnt from the parts of a long number. */
function bodyOf(
  parts: Parts,
  digits: readonly string[],
  own: Intl.ResolvedNumberFormatOptions,
): string {
  const digit = `[0-9${digits.join('')}]`;
  const sizes = parts
    .filter(({ type }) => type === 'integer')
    .map(({ value }) => [...value].length);
  const [last = 0, inner = 0] = sizes.reverse();
  const group = literal(textOf(parts, 'group'));
  // '0.123' in German is an English fraction and not 123, unless the options pad with zeros up to a separator.
  const lead = own.minimumIntegerDigits > last ? '' : `(?![0${digits[0]}])`;
  const grouped = `|${lead}${digit}{1,${inner}}(?:${group}${digit}{${inner}})*${group}${digit}{${last}}`;
  return `(${digit}+${own.useGrouping && group ? grouped : ''})(?:${literal(textOf(parts, 'decimal'))}(${digit}+))?`;
}

/** The pattern for a whole text. A space between the number, its sign and its symbol is optional. */
function patternOf(parts: Parts, body: string): string {
  const first = parts.findIndex(isDigits);
  if (first < 0)
    throw definitionError(
      'localeNumber cannot read these options back: the locale writes some counts as words',
    );
  const words = (some: Parts): string[] =>
    some.map(({ value }) => literal(value).trim()).filter(Boolean);
  const pieces = [
    ...words(parts.slice(0, first)),
    body,
    ...words(parts.slice(parts.findLastIndex(isDigits) + 1)),
  ];
  return `^${pieces.join(' ?')}$`;
}

/** The forms that are read: the one that is written, and also with a plus, a minus for brackets, or a currency code. */
export function formsOf(
  locale: string,
  own: Intl.ResolvedNumberFormatOptions,
  digits: readonly string[],
): Form[] {
  const { style, currency, currencyDisplay, currencySign, unit, unitDisplay, numberingSystem } =
    own;
  const base: Options = {
    style,
    currency,
    currencyDisplay,
    currencySign,
    unit,
    unitDisplay,
    numberingSystem,
  };
  let variants = [base];
  const vary = (change: Options): void => {
    variants = [...variants, ...variants.map((variant) => ({ ...variant, ...change }))];
  };
  if (currencySign === 'accounting') vary({ currencySign: 'standard' });
  if (style === 'currency' && currencyDisplay !== 'code') vary({ currencyDisplay: 'code' });
  vary({ signDisplay: 'always' });

  const forms = new Map<string, boolean>();
  for (const variant of variants) {
    const shown = {
      ...variant,
      useGrouping: true,
      minimumFractionDigits: 0,
      maximumFractionDigits: 3,
    };
    const format = new Intl.NumberFormat(locale, shown);
    const body = bodyOf(format.formatToParts(1234567890.125), digits, own);
    for (const count of style === 'unit' || variant.currencyDisplay === 'name' ? COUNTS : [1]) {
      forms.set(patternOf(format.formatToParts(count), body), false);
      const negative = patternOf(format.formatToParts(-count), body);
      if (forms.get(negative) === false)
        throw definitionError('localeNumber cannot read these options back: they hide the sign');
      forms.set(negative, true);
    }
  }
  return [...forms].map(([source, negative]) => ({ pattern: new RegExp(source, 'u'), negative }));
}
