import { assertType, definitionError } from '../../core/issues.js';
import type { NameForm, NameTable } from './token.js';

type Width = 'short' | 'long';

/** Refuses a locale that the engine lacks, because `Intl` would use the machine's in its place. */
export function assertLocale(locale: string): void {
  assertType(locale, 'string', 'the locale');
  try {
    if (Intl.DateTimeFormat.supportedLocalesOf(locale).length > 0) return;
  } catch {
    throw definitionError(
      `the locale ${JSON.stringify(locale)} is not a language tag such as 'en-US'`,
    );
  }
  throw definitionError(`the locale ${JSON.stringify(locale)} is not known to this runtime`);
}

/** Short month names differ between regions, and between versions of the data behind `Intl`. */
const OTHER_SHORT_MONTHS: Record<string, Record<string, number>> = {
  de: { Mrz: 3, Sep: 9, Sept: 9 },
  en: { Jun: 6, Jul: 7, Sep: 9, Sept: 9 },
  es: { sep: 9, sept: 9 },
};

const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

function createFormat(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale, {
    ...options,
    timeZone: 'UTC',
    calendar: 'gregory',
    numberingSystem: 'latn',
  });
}

const formatPart = (format: Intl.DateTimeFormat, time: number, type: string): string | undefined =>
  format.formatToParts(time).find((part) => part.type === type)?.value;

const toForms = (words: readonly string[], first: number): NameForm[] =>
  words.map((word, index) => [word, first + index]);

/** Not every writer puts the dots and spaces in `janv.` or `p. m.`. */
function listPlainerSpellings([word, value]: NameForm): NameForm[] {
  const withoutLastDot = word.replace(/(?<=^[^.]*\p{L}\p{M}*)\.$/u, '');
  const withoutSpace = word.replace(/(?<=\.)\s/g, '');
  return [
    [withoutLastDot, value],
    [withoutSpace, value],
  ];
}

/** `others` are read but not written. */
function createNameTable(
  locale: string,
  first: number,
  written: string[],
  others: NameForm[] = [],
): NameTable {
  const fold = (text: string): string =>
    text.toLocaleLowerCase(locale).replace(/[\u00a0\u2009\u202f]/g, ' ');
  if (new Set(written.map(fold)).size < written.length) {
    throw definitionError(
      `the locale ${JSON.stringify(locale)} has no distinct names for a code in the pattern`,
    );
  }
  const known = [...others, ...toForms(written, first)];
  // If one spelling has two values, the later wins, so what is written always reads back.
  const spellings = [...known.flatMap(listPlainerSpellings), ...known];
  const forms = [...new Map(spellings.map(([word, value]) => [fold(word), value]))];
  forms.sort(([a], [b]) => b.length - a.length);
  return { first, written, forms, fold };
}

/**
 * Beside a day, many languages inflect the month: Russian has `июнь`, but `17 июня`. Both forms are
 * read.
 */
export function monthNames(locale: string, width: Width, besideDay: boolean): NameTable {
  const alone = createFormat(locale, { month: width });
  const dated = createFormat(locale, { month: width, day: 'numeric' });
  const plain = range(12).map((month) => alone.format(Date.UTC(2001, month)));
  const inflected = plain.map((name, month) => {
    const word = formatPart(dated, Date.UTC(2001, month, 17), 'month');
    // Where a date has the month as a number, as in Japanese, the only name is the plain one.
    return word && /\p{L}/u.test(word) ? word : name;
  });
  const { language } = new Intl.Locale(locale);
  const variants = width === 'short' ? Object.entries(OTHER_SHORT_MONTHS[language] ?? {}) : [];
  const others = [...variants, ...toForms(besideDay ? plain : inflected, 1)];
  return createNameTable(locale, 1, besideDay ? inflected : plain, others);
}

/**
 * In a whole date a weekday may have another form, which is read too: German has `Mo` and `Mo.`.
 */
export function weekdayNames(locale: string, width: Width): NameTable {
  const alone = createFormat(locale, { weekday: width });
  const dated = createFormat(locale, {
    weekday: width,
    day: 'numeric',
    month: width,
    year: 'numeric',
  });
  // The 7th of January 2001 was a Sunday.
  const days = range(7).map((day) => Date.UTC(2001, 0, 7 + day));
  const plain = days.map((time) => alone.format(time));
  const inflected = days.map((time) => formatPart(dated, time, 'weekday') ?? alone.format(time));
  return createNameTable(locale, 0, plain, toForms(inflected, 0));
}

/**
 * `Intl` has no two-letter weekdays, so the short names are cut to two letters, or as few as tell
 * them apart.
 */
export function briefWeekdayNames(locale: string): NameTable {
  const letters = weekdayNames(locale, 'short').written.map(
    (name) => name.match(/\P{M}\p{M}*/gu) ?? [],
  );
  for (let length = 2; ; length++) {
    const words = letters.map((name) => name.slice(0, length).join(''));
    if (new Set(words).size === 7) return createNameTable(locale, 0, words);
  }
}

export function halfDayNames(locale: string, upper: boolean): NameTable {
  const format = createFormat(locale, { hour: 'numeric', hourCycle: 'h12' });
  const english = ['AM', 'PM'];
  const words = english.map((name, half) => {
    const word = formatPart(format, Date.UTC(2001, 0, 1, 9 + 6 * half), 'dayPeriod') ?? name;
    return upper ? word.toLocaleUpperCase(locale) : word.toLocaleLowerCase(locale);
  });
  return createNameTable(locale, 0, words, toForms(english, 0));
}

/** `Intl` has no ordinal endings. */
function ordinalEnding(language: string, day: number): string {
  if (language === 'en') {
    if (day >= 11 && day <= 13) return 'th';
    return ['th', 'st', 'nd', 'rd'][day % 10] ?? 'th';
  }
  if (language === 'fr') return day === 1 ? 'er' : '';
  if (language === 'nl') return 'e';
  if (['es', 'it', 'pt'].includes(language)) return 'º';
  if (['cs', 'da', 'de', 'fi', 'nb', 'pl'].includes(language)) return '.';
  throw definitionError(
    `the code Do has no ordinals for the language "${language}"; use D and [literal] text`,
  );
}

export function ordinalNames(locale: string): NameTable {
  const { language } = new Intl.Locale(locale);
  const words = range(31).map((index) => `${index + 1}${ordinalEnding(language, index + 1)}`);
  return createNameTable(locale, 1, words);
}
