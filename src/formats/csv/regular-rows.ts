import type * as Udsv from 'udsv';
import { toPattern } from './delimiters.js';
import type { Dialect } from './read-row.js';
import type { Table } from './table.js';

export type Library = Pick<typeof Udsv, 'initParser'>;

/** Gives the cells of each regular row from an offset on, and returns the offset after the last. */
export type RegularRows = (text: string, from: number) => number;

/** The most text matched at once. It bounds the stack of the regular expression. */
const WINDOW = 64 * 1024;
/** A pattern for more columns is slow to compile, and may be refused as too large. */
const WIDEST = 300;

/**
 * udsv trusts its input: it joins a short row to the next, knows one line end, and can loop on a
 * short last row. So it is given only runs of rows that a pattern has shown to be regular: one line
 * each, with one line end, the right width and sound quotes. Its array form generates no code.
 */
export function regularRows(
  library: Library,
  { delimiter, spaced, quoting, quote, escapeChar }: Dialect,
  { width, unnamed }: Table,
  longest: number,
  take: (cells: string[]) => void,
): RegularRows {
  // With one column, udsv cannot tell an empty cell from a blank line.
  if (width < 2 || width > WIDEST || spaced) return (_text, from) => from;
  const between = toPattern(delimiter);
  // udsv always takes a double quote for a quote, and is told of no other and of no escape.
  const marks = ['"', quote, escapeChar ?? quote].map(toPattern).join('');
  const plainCell = `[^${marks}${between}\\r\\n]*`;
  const quotedCell = `"[^${marks}\\r\\n]*(?:""[^${marks}\\r\\n]*)*"`;
  const cell = quoting && quote === '"' ? `(?:${plainCell}|${quotedCell})` : plainCell;
  const cells = Array.from({ length: width }, (_, index) => (unnamed.has(index) ? '' : cell));
  const blank = `(?:[^\\S\\r\\n${between}]|[${between}\\x1A])*[\\r\\n]`;
  const row = `(?!${blank})${cells.join(between)}`;
  const cols = Array.from({ length: width }, () => ({ name: '', type: 's', repl: {} }));
  const kinds = ['\n', '\r\n', '\r'].map((end) => ({
    // udsv would strip a byte-order mark from the first cell.
    run: new RegExp(`^(?!\\uFEFF)(?:${row}${end}${end === '\r' ? '(?=[^\\n])' : ''})+`),
    parser: library.initParser({
      skip: 0,
      col: delimiter,
      row: end,
      trim: false,
      cols,
    } as unknown as Udsv.Schema),
  }));
  const onRow = (cells: string[]): true => {
    take(cells);
    return true;
  };

  return (text, from) => {
    const window = text.slice(from, from + Math.min(WINDOW, longest));
    for (const { run, parser } of kinds) {
      const rows = run.exec(window)?.[0];
      if (rows === undefined) continue;
      parser.stringArrs(rows, onRow);
      return from + rows.length;
    }
    return from;
  };
}
