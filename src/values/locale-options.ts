import { assertOptions } from '../core/assert-options.js';
import { assertType, definitionError, refusal } from '../core/issues.js';

/** The options of `Intl.NumberFormat` whose text can be read back. */
export interface LocaleOptions
  extends Omit<Intl.NumberFormatOptions, 'notation' | 'compactDisplay' | 'signDisplay'> {
  notation?: 'standard' | undefined;
  signDisplay?: 'auto' | 'always' | 'exceptZero' | 'negative' | undefined;
}

const ROUNDING_OPTIONS = [
  'maximumFractionDigits',
  'maximumSignificantDigits',
  'roundingIncrement',
  'roundingMode',
  'roundingPriority',
];

const OTHER_OPTIONS = [
  'style',
  'currency',
  'currencyDisplay',
  'currencySign',
  'unit',
  'unitDisplay',
  'notation',
  'signDisplay',
  'useGrouping',
  'numberingSystem',
  'localeMatcher',
  'minimumIntegerDigits',
  'minimumFractionDigits',
  'minimumSignificantDigits',
  'trailingZeroDisplay',
];

export const asksToRound = (options: LocaleOptions): boolean =>
  Object.entries(options).some(
    ([key, value]) => value !== undefined && ROUNDING_OPTIONS.includes(key),
  );

/**
 * Refuses what `Intl` refuses, what it would quietly ignore or replace, and what cannot be read
 * back.
 */
export function createNumberFormat(locale: string, options: LocaleOptions): Intl.NumberFormat {
  assertType(locale, 'string', 'the locale of localeNumber');
  assertOptions(options, [...OTHER_OPTIONS, ...ROUNDING_OPTIONS], 'localeNumber');
  let format: Intl.NumberFormat;
  try {
    format = new Intl.NumberFormat(locale, options);
  } catch (cause) {
    throw refusal(
      `Intl refuses the arguments of localeNumber: ${(cause as Error).message}`,
      'INVALID_FIELD',
      [],
      cause,
    );
  }
  if (Intl.NumberFormat.supportedLocalesOf(locale).length === 0) {
    throw definitionError(`this runtime has no number format for the locale ${locale}`);
  }
  const { notation, signDisplay, style, numberingSystem } = format.resolvedOptions();
  if (notation !== 'standard') {
    throw definitionError(`localeNumber cannot read the notation ${notation} back`);
  }
  if (signDisplay === 'never') {
    throw definitionError('localeNumber cannot read a number back if signDisplay is never');
  }
  const wantedSystem = options.numberingSystem ?? numberingSystem;
  if (wantedSystem !== numberingSystem) {
    throw definitionError(`this runtime has no digits for the numbering system ${wantedSystem}`);
  }
  for (const key of ['currency', 'unit'] as const) {
    if (options[key] !== undefined && style !== key) {
      throw definitionError(`the option ${key} needs style: '${key}'`);
    }
  }
  return format;
}
