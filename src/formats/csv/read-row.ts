import { findClosingQuote } from './closing-quote.js';
import { MAX_CELLS } from './delimiters.js';

/** How the cells of a row are written. */
export interface Dialect {
  readonly delimiter: string;
  /** One space follows each delimiter, and is no part of the cell. */
  readonly spaced: boolean;
  readonly quoting: boolean;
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

const LF = 10;
const CR = 13;
const SPACE = 32;
const QUOTE = 34;

/**
 * Reads one row of any form. It gives `undefined` if the row may go on in text that is still to
 * come.
 */
export function readRow(
  text: string,
  from: number,
  { delimiter, spaced, quoting }: Dialect,
  last: boolean,
): Row | BrokenRow | undefined {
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
  const cells: string[] = [];
  const starts: number[] = [];
  let blank = true;
  let stray: number | undefined;

  for (let at = from; ; at++) {
    if (cells.length === MAX_CELLS)
      return { reason: `more than ${MAX_CELLS} cells in one row`, offset: at };
    const start = at;
    const open = pastSpaces(at);
    let cell: string | undefined;
    if (quoting && text.charCodeAt(open) === QUOTE) {
      const close = findClosingQuote(text, open);
      if (close < 0) return last ? { reason: UNCLOSED, offset: open } : undefined;
      const inside = text.slice(open + 1, close);
      at = pastSpaces(close + 1);
      blank = false;
      if (endsCell(at)) cell = inside.replaceAll('""', '"');
      else if (/[\r\n]/.test(inside)) return { reason: UNCLOSED, offset: open };
      // Many programs write tabs and never quote, so there a quote like this one is text.
      else if (delimiter === '\t') at = start;
      else stray ??= at;
    }
    if (cell === undefined) {
      while (!endsCell(at)) at++;
      cell = text.slice(spaced && cells.length && open > start ? start + 1 : start, at);
      // DOS ends a file with 0x1A.
      blank &&= cell.trim() === '' || cell === '\x1A';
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
