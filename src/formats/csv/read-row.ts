import { MAX_CELLS } from './delimiters.js';
import { findClosingQuote, type Quotes, removeEscapes } from './quotes.js';

/** How the cells of a row are written. */
export interface Dialect extends Quotes {
  readonly delimiter: string;
  /** One space follows each delimiter, and is no part of the cell. */
  readonly spaced: boolean;
}

export interface Row {
  readonly cells: string[];
  /** The offset of each cell. */
  readonly starts: number[];
  /** The offset of the line end, and that of the next row. */
  readonly end: number;
  readonly next: number;
  /**
   * It holds nothing but delimiters and white space. A quoted cell is a value, even an empty one.
   */
  readonly blank: boolean;
  /** The offset of text that follows a closing quote. */
  readonly stray: number | undefined;
}

/** An error that leaves it unknown where the next row starts. */
export interface BrokenRow {
  readonly reason: string;
  readonly offset: number;
}

export const UNCLOSED = 'this quote is not closed';

const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;
const NO_BREAK_SPACE = 160;

/**
 * Reads one row of any form. It gives `undefined` if the row may go on in text that is still to
 * come.
 */
export function readRow(
  text: string,
  from: number,
  dialect: Dialect,
  last: boolean,
): Row | BrokenRow | undefined {
  const { delimiter, spaced, quoting, quote, escapeChar } = dialect;
  const between = delimiter.charCodeAt(0);
  const endsCell = (at: number): boolean => {
    const code = text.charCodeAt(at);
    return code === between || code === LF || code === CR || at >= text.length;
  };
  const pastSpaces = (start: number): number => {
    let at = start;
    while (between !== SPACE && text.charCodeAt(at) === SPACE) at++;
    return at;
  };
  const pastPadding = (start: number): number => {
    let at = start;
    while (isPadding(text.charCodeAt(at), between)) at++;
    return at;
  };
  /** After a tab, a quote may as well be text, so there it must enclose the cell on its line. */
  const opensCell = (start: number, open: number): boolean => {
    if (!quoting || text[open] !== quote) return false;
    if (open === pastSpaces(start)) return true;
    const close = findClosingQuote(text, open, dialect);
    return close >= 0 && endsCell(pastPadding(close + 1)) && !hasLineEnd(text.slice(open, close));
  };
  const findPlainEnd = (start: number): number => {
    let at = start;
    while (!endsCell(at)) {
      if (escapeChar && text[at] === escapeChar) at += text.startsWith('\r\n', at + 1) ? 2 : 1;
      at++;
    }
    return Math.min(at, text.length);
  };
  const cells: string[] = [];
  const starts: number[] = [];
  let blank = true;
  let stray: number | undefined;

  for (let at = from; ; at++) {
    if (cells.length === MAX_CELLS)
      return { reason: `more than ${MAX_CELLS} cells in one row`, offset: at };
    const start = at;
    const open = pastPadding(at);
    let cell: string | undefined;
    if (opensCell(start, open)) {
      const close = findClosingQuote(text, open, dialect);
      if (close < 0) return last ? { reason: UNCLOSED, offset: open } : undefined;
      const inside = text.slice(open + 1, close);
      at = pastPadding(close + 1);
      blank = false;
      if (endsCell(at)) cell = removeEscapes(inside, dialect, true);
      else if (hasLineEnd(inside)) return { reason: UNCLOSED, offset: open };
      // Many programs write tabs and never quote, so there a quote like this one is text.
      else if (delimiter === '\t') at = start;
      else stray ??= at;
    }
    if (cell === undefined) {
      at = findPlainEnd(at);
      const dropsSpace = spaced && cells.length > 0 && pastSpaces(start) > start;
      cell = text.slice(dropsSpace ? start + 1 : start, at);
      // DOS ends a file with 0x1A.
      blank &&= cell.trim() === '' || cell === '\x1A';
      if (escapeChar) cell = removeEscapes(cell, dialect, false);
    }
    cells.push(cell);
    starts.push(start);
    if (at >= text.length && !last) return undefined;
    if (text.charCodeAt(at) !== between) {
      const next = Math.min(at + (text.startsWith('\r\n', at) ? 2 : 1), text.length);
      return { cells, starts, end: at, next, blank, stray };
    }
  }
}

/** What may stand round a quoted cell. Banks add a tab, so that a spreadsheet keeps it as text. */
function isPadding(code: number, delimiter: number): boolean {
  if (code === delimiter) return false;
  return code === SPACE || (delimiter !== TAB && (code === TAB || code === NO_BREAK_SPACE));
}

function hasLineEnd(text: string): boolean {
  return /[\r\n]/.test(text);
}
