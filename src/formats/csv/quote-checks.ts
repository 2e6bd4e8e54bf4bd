// Signs that a file is quoted in another way than it is being read. They choose only the words of
// an error or a warning, never the records.

import { spellOut, type Wording } from '../../core/wording.js';
import type { Warn } from '../warning.js';
import { isValue } from './header-checks.js';
import type { CsvReadOptions } from './options.js';
import type { Dialect } from './read-row.js';

/** Puts the option that may mend it after what is wrong with a row, if its text shows one. */
export function adviseOnQuotes(reason: Wording, text: string, dialect: Dialect): Wording {
  const { delimiter, quote, escapeChar } = dialect;
  const isSingleQuoted =
    quote !== "'" && text.split(delimiter).some((cell) => cell.trimStart().startsWith("'"));
  const escapable = isSingleQuoted ? [quote, delimiter, "'"] : [quote, delimiter];
  const hasBackslash = !escapeChar && escapable.some((char) => text.includes(`\\${char}`));
  const hasSpaceBetween = delimiter !== ' ' && text.includes(`${quote} ${quote}`);
  return (spell) =>
    spellOut(reason, spell) +
    (hasSpaceBetween ? `. If spaces part the cells, ${spell.give('delimiter')}` : '') +
    (isSingleQuoted ? `. If single quotes enclose the cells, ${spell.give('quote')}` : '') +
    (hasBackslash ? `. If a backslash is an escape, ${spell.give('escape')}` : '');
}

/** Cells in single quotes are well formed as they stand, so only a warning can tell of them. */
export function warnOfSingleQuotes(
  cells: readonly string[],
  line: number,
  options: CsvReadOptions,
  warn: Warn,
): void {
  if (options.quote !== undefined || options.quoting === false) return;
  const texts = cells.map((cell) => cell.trim()).filter((cell) => cell && !isValue(cell));
  if (texts.length === 0 || !texts.every((cell) => isEnclosed(cell, "'"))) return;
  const reason: Wording = (spell) =>
    `the single quotes round these cells are read as text: ${spell.give('quote')} to settle it`;
  warn('cells-look-quoted', reason, { option: 'quote', line });
}

/** Between tabs, a cell such as `"say \"hi\""` is no error: it is read as plain text. */
export function warnOfBackslashes(
  cells: readonly string[],
  line: number,
  options: CsvReadOptions,
  warn: Warn,
): void {
  if (options.escape !== undefined || options.quoting === false) return;
  if (!cells.some((cell) => isEnclosed(cell, '"') && cell.includes('\\"'))) return;
  const reason: Wording = (spell) =>
    `a cell's quotes and backslashes are read as text: ${spell.give('escape')} to settle it`;
  warn('quotes-look-escaped', reason, { option: 'escape', line });
}

function isEnclosed(cell: string, quote: string): boolean {
  return cell.length > 1 && cell.startsWith(quote) && cell.endsWith(quote);
}
