import { optionError } from '../../core/issues.js';

/** The delimiters that are found without being named. */
export const DELIMITERS: readonly string[] = [',', ';', '\t', '|'];

/** The most cells in a row. A spreadsheet has 16,384. */
export const MAX_CELLS = 100_000;

/** Checks the `delimiter` option. A tab is hard to type, so `\t` and `tab` name it too. */
export function resolveDelimiter(given: string | undefined): string | undefined {
  if (given === '\\t' || given === 'tab') return '\t';
  if (given === undefined || (typeof given === 'string' && /^[^"\r\n]$/.test(given))) return given;
  throw optionError(
    (spell) => `${spell.option('delimiter')} must be one character, and no quote or line end`,
  );
}

/** Writes a delimiter or a quote for a regular expression. */
export function toPattern(char: string): string {
  return `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
