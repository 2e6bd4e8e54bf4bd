import { optionError } from '../../core/issues.js';
import { DELIMITERS } from './delimiters.js';
import type { CsvReadOptions } from './options.js';

/** How a cell holds a delimiter, a quote or a line end. */
export interface Quotes {
  /** Whether the quote encloses cells at all. */
  readonly quoting: boolean;
  readonly quote: string;
  /** Makes text of the quote, delimiter, line end or escape that follows it. */
  readonly escapeChar: string | undefined;
}

/** Checks the options. `delimiter` is the one that was given, if any. */
export function resolveQuotes(options: CsvReadOptions, delimiter: string | undefined): Quotes {
  const delimiters = delimiter === undefined ? DELIMITERS : [delimiter];
  for (const name of ['quote', 'escape'] as const) {
    const given = options[name];
    if (given === undefined || (isMark(given) && !delimiters.includes(given))) continue;
    throw optionError(
      (spell) => `${spell.option(name)} must be one punctuation mark, and no delimiter`,
    );
  }
  const { quoting = true, quote = '"' } = options;
  // A quote that escapes itself is the doubled quote, which is always read.
  return { quoting, quote, escapeChar: options.escape === quote ? undefined : options.escape };
}

function isMark(value: unknown): boolean {
  // Thorn is a letter, but the load files of legal discovery quote with it.
  return typeof value === 'string' && value.length === 1 && /[\p{P}\p{S}þ]/u.test(value);
}

/**
 * Where the cell whose quote opens at `open` closes, or -1. A doubled or escaped quote is part of
 * the cell.
 */
export function findClosingQuote(
  text: string,
  open: number,
  { quote, escapeChar }: Quotes,
): number {
  let at = text.indexOf(quote, open + 1);
  while (at >= 0) {
    if (escapeChar && isEscaped(text, at, escapeChar)) at = text.indexOf(quote, at + 1);
    else if (text[at + 1] === quote) at = text.indexOf(quote, at + 2);
    else break;
  }
  return at;
}

/** In a run of escapes, each pair stands for one, so only an odd run reaches what follows. */
function isEscaped(text: string, at: number, escapeChar: string): boolean {
  let start = at;
  while (text[start - 1] === escapeChar) start--;
  return (at - start) % 2 === 1;
}

/**
 * Takes the escapes out of a cell. One before any other character stays, as in `C:\temp`: programs
 * differ on what `\t` or `\N` means.
 */
export function removeEscapes(
  cell: string,
  { quote, escapeChar, delimiter }: Quotes & { readonly delimiter: string },
  isQuoted: boolean,
): string {
  if (!escapeChar || !cell.includes(escapeChar)) {
    return isQuoted && cell.includes(quote) ? cell.replaceAll(quote + quote, quote) : cell;
  }
  const escapable = [quote, escapeChar, delimiter, '\r', '\n'];
  const parts: string[] = [];
  let from = 0;
  for (let at = 0; at < cell.length; at++) {
    const isEscape = cell[at] === escapeChar && escapable.includes(cell.charAt(at + 1));
    if (!isEscape && !(isQuoted && cell[at] === quote)) continue;
    parts.push(cell.slice(from, at));
    from = ++at;
  }
  return parts.join('') + cell.slice(from);
}
