import { definitionError } from '../core/issues.js';

/**
 * One way in which a locale writes a number. The pattern captures the integer, with its groups, and
 * the fraction.
 */
export interface NumberForm {
  readonly pattern: RegExp;
  readonly negative: boolean;
}

type Options = Intl.NumberFormatOptions;
type Parts = readonly Intl.NumberFormatPart[];

const INVISIBLE_MARKS = /[\u061c\u200b\u200e\u200f\u202a-\u202c\u2066-\u2069]/g;

/** A currency name or a unit changes with the count. These reach each plural form. */
const PLURAL_SAMPLES = [
  0, 1, 2, 3, 4, 5, 6, 7, 10, 11, 20, 21, 22, 100, 1000, 1e6, 0.1, 0.2, 0.5, 1.1, 1.5, 2.5, 10.5,
];

/** Drops direction marks, and gives each kind of space, minus and apostrophe its keyboard form. */
export function normalizeMarks(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text
    .replace(INVISIBLE_MARKS, '')
    .replace(/[\u00a0\u2009\u202f]/g, ' ')
    .replace(/[\u2212\u2013\ufe63\uff0d]/g, '-')
    .replace(/\u2019/g, "'");
}

const toLiteralPattern = (text: string): string =>
  normalizeMarks(text).replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
const isDigits = ({ type }: Intl.NumberFormatPart): boolean =>
  type === 'integer' || type === 'fraction';
const findPartText = (parts: Parts, type: string): string =>
  parts.find((part) => part.type === type)?.value ?? '';

/** The pattern for the digits and their separators, learnt from the parts of a long number. */
function buildDigitsPattern(
  parts: Parts,
  digits: readonly string[],
  resolved: Intl.ResolvedNumberFormatOptions,
): string {
  const digit = `[0-9${digits.join('')}]`;
  const sizes = parts
    .filter(({ type }) => type === 'integer')
    .map(({ value }) => [...value].length);
  const [lastSize = 0, innerSize = 0] = sizes.reverse();
  const group = toLiteralPattern(findPartText(parts, 'group'));
  const point = toLiteralPattern(findPartText(parts, 'decimal'));
  const fraction = `(?:${point}(${digit}+))?`;
  if (!resolved.useGrouping || !group) return `(${digit}+)${fraction}`;

  // '0.123' in German is an English fraction and not 123, unless the options pad with zeros up to a
  // separator.
  const noLeadingZero = resolved.minimumIntegerDigits > lastSize ? '' : `(?![0${digits[0]}])`;
  const firstGroup = `${noLeadingZero}${digit}{1,${innerSize}}`;
  const innerGroups = `(?:${group}${digit}{${innerSize}})*`;
  const lastGroup = `${group}${digit}{${lastSize}}`;
  return `(${digit}+|${firstGroup}${innerGroups}${lastGroup})${fraction}`;
}

/**
 * The pattern for the full text. A space between the number, its sign and its symbol is optional.
 */
function buildTextPattern(parts: Parts, digitsPattern: string): string {
  const first = parts.findIndex(isDigits);
  if (first < 0) {
    throw definitionError(
      'localeNumber cannot read these options back: the locale writes some counts as words',
    );
  }
  const toPatterns = (some: Parts): string[] =>
    some.map(({ value }) => toLiteralPattern(value).trim()).filter(Boolean);
  const last = parts.findLastIndex(isDigits);
  const before = toPatterns(parts.slice(0, first));
  const after = toPatterns(parts.slice(last + 1));
  const pieces = [...before, digitsPattern, ...after];
  return `^${pieces.join(' ?')}$`;
}

/**
 * The forms that are read: the one that is written, and also with a plus, a minus for brackets, or
 * a currency code.
 */
export function listForms(
  locale: string,
  resolved: Intl.ResolvedNumberFormatOptions,
  digits: readonly string[],
): NumberForm[] {
  const { style, currency, currencyDisplay, currencySign, unit, unitDisplay, numberingSystem } =
    resolved;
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
  const addVariants = (change: Options): void => {
    variants = [...variants, ...variants.map((variant) => ({ ...variant, ...change }))];
  };
  if (currencySign === 'accounting') addVariants({ currencySign: 'standard' });
  if (style === 'currency' && currencyDisplay !== 'code') addVariants({ currencyDisplay: 'code' });
  addVariants({ signDisplay: 'always' });

  const isNegativeByPattern = new Map<string, boolean>();
  for (const variant of variants) {
    const shown = {
      ...variant,
      useGrouping: true,
      minimumFractionDigits: 0,
      maximumFractionDigits: 3,
    };
    const format = new Intl.NumberFormat(locale, shown);
    const digitsPattern = buildDigitsPattern(
      format.formatToParts(1234567890.125),
      digits,
      resolved,
    );
    const hasPlurals = style === 'unit' || variant.currencyDisplay === 'name';
    for (const count of hasPlurals ? PLURAL_SAMPLES : [1]) {
      isNegativeByPattern.set(buildTextPattern(format.formatToParts(count), digitsPattern), false);
      const negative = buildTextPattern(format.formatToParts(-count), digitsPattern);
      if (isNegativeByPattern.get(negative) === false) {
        throw definitionError('localeNumber cannot read these options back: they hide the sign');
      }
      isNegativeByPattern.set(negative, true);
    }
  }
  return [...isNegativeByPattern].map(([source, negative]) => ({
    pattern: new RegExp(source, 'u'),
    negative,
  }));
}
