// The fields that a code can stand for. Each is an index into the values of one text.
export const YEAR = 0;
export const SHORT_YEAR = 1;
export const MONTH = 2;
export const DAY_OF_MONTH = 3;
export const DAY_OF_YEAR = 4;
export const WEEKDAY = 5;
export const HOUR_24 = 6;
export const HOUR_12 = 7;
export const AFTERNOON = 8;
export const MINUTES = 9;
export const SECONDS = 10;
export const MILLIS = 11;
export const OFFSET = 12;

// biome-ignore format: one list
export const FIELD_NAMES = [
  'year', 'year', 'month', 'day', 'day of the year', 'weekday', 'hour', 'hour', 'AM or PM', 'minute', 'second',
  'millisecond', 'offset',
];

/** The words for a field's values. */
export interface Names {
  /** The value of the first word. */
  readonly first: number;
  readonly written: readonly string[];
  /** Every form that is read, folded, with its value. The longest come first. */
  readonly forms: readonly (readonly [string, number])[];
  readonly fold: (text: string) => string;
}

/** One piece of a pattern. All kinds have the same keys, which keeps the loop that reads them monomorphic. */
export interface Part {
  readonly kind: 'literal' | 'digits' | 'name' | 'offset';
  /** A literal has none, and holds -1. */
  readonly field: number;
  /** The text of a literal, or what stands between an offset's hours and minutes. */
  readonly text: string;
  readonly fewest: number;
  readonly most: number;
  /** How many digits a number of varying width must leave for the parts after it. */
  readonly spare: number;
  readonly names: Names | undefined;
}

export type Program = readonly Part[];

export function partOf(kind: Part['kind'], rest: Partial<Part>): Part {
  const { field = -1, text = '', fewest = 0, most = 0, spare = 0, names } = rest;
  return { kind, field, text, fewest, most, spare, names };
}

export const hasField = (program: Program, ...fields: number[]): boolean =>
  program.some((part) => fields.includes(part.field));

/** The hundred years that two digits stand for start here, as in POSIX. */
export const FIRST_SHORT_YEAR = 1969;
