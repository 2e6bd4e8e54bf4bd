import { assertCount } from '../../core/item-error.js';
import { type ParseOptions, type Parser, type Sink, Unreadable } from '../format.js';
import { FormatError, formatError, type Position } from '../format-error.js';
import { type Limits, pastLimit } from '../limits.js';
import { resolveDelimiter } from './delimiters.js';
import { findLayout, type Layout, plainLayout } from './find-layout.js';
import { type Row, readRow, UNCLOSED } from './read-row.js';
import { type Library, type RegularRows, regularRows } from './regular-rows.js';
import { sampleLines } from './sample-lines.js';
import { createTable, type Table } from './table.js';

const SAMPLE_ROWS = 24;
/**
 * Unfinished text past this length is read again only when it has doubled, which keeps the work
 * linear.
 */
const LONG = 4096;
const SEP_LINE = /^("?)sep=([^"\r\n])\1[,;\t ]*$/i;
const STRAY = 'text follows a closing quote: double each quote inside a quoted cell';

export class CsvParser implements Parser {
  /** The text that is not yet read, from `at` on. `at` is the start of the line `line`. */
  private text = '';
  private at = 0;
  private line = 1;
  private retryAt = 0;
  private afterCr = false;
  private delimiter: string | undefined;
  private layout: Layout | undefined;
  private body: { readonly table: Table; readonly regular: RegularRows } | undefined;

  constructor(
    private readonly library: Library,
    private readonly defaultDelimiter: string,
    private readonly options: ParseOptions,
    private readonly limits: Limits,
    private readonly sink: Sink,
  ) {
    this.delimiter = resolveDelimiter(options.delimiter);
    if (options.headerRow !== undefined) assertCount(options.headerRow, 'headerRow', 1);
  }

  push(text: string): void {
    if (!text) return;
    // The line that a CR ended has been read, so an LF that follows it ends no other.
    this.text += this.afterCr && text[0] === '\n' ? text.slice(1) : text;
    this.afterCr = false;
    if (this.text.length < this.retryAt) return;
    this.read(false);
    this.afterCr = this.at === this.text.length && this.text.endsWith('\r');
    this.text = this.text.slice(this.at);
    this.at = 0;
    const { length } = this.text;
    if (length > this.limits.recordSize && (this.layout || length > LONG * 32))
      this.refuseIfTooLong();
    this.retryAt =
      length > LONG ? Math.min(length * 2, Math.max(this.limits.recordSize + 1, length + LONG)) : 0;
  }

  end(): void {
    this.read(true);
    if (this.body || this.options.headerRow === undefined || (this.line === 1 && !this.text))
      return;
    throw formatError(
      (spell) => `the input ends before a header: check ${spell.option('headerRow')}`,
      this.locate(this.at),
    );
  }

  private read(last: boolean): void {
    this.layout ??= this.findLayout(last);
    if (!this.layout || !this.skipTo(this.layout.line, last)) return;
    while (this.at < this.text.length) {
      const next = this.body?.regular(this.text, this.at) ?? this.at;
      if (next > this.at) {
        this.at = next;
        continue;
      }
      const row = readRow(this.text, this.at, this.layout, last);
      if (!row) return;
      if (('end' in row ? row.end : this.text.length) - this.at > this.limits.recordSize)
        throw this.tooLong();
      if ('reason' in row) throw new FormatError(row.reason, this.locate(row.offset));
      if (!row.blank) this.take(row, this.layout);
      this.line = this.locate(row.end).line + 1;
      this.at = row.next;
    }
  }

  private findLayout(last: boolean): Layout | undefined {
    const { headerRow, name: file } = this.options;
    if (this.line === 1) {
      const end = this.text.search(/[\r\n]/);
      if (end < 0 && !last) return undefined;
      const named = SEP_LINE.exec(end < 0 ? this.text : this.text.slice(0, end))?.[2];
      this.delimiter ??= named;
      if (named) this.skipTo(2, last);
    }
    if (!this.skipTo(headerRow ?? 1, last)) return undefined;
    const { delimiter, defaultDelimiter } = this;
    const known = { delimiter, defaultDelimiter, file, atHeader: headerRow !== undefined };
    const sample = (count: number) =>
      sampleLines(this.text.slice(this.at), this.line, count, last, delimiter);
    const plain = plainLayout(sample(2) ?? [], known);
    const lines = plain ? undefined : sample(SAMPLE_ROWS);
    return plain ?? (lines && findLayout(lines, known));
  }

  /** Passes over whole lines, whatever they hold, and says whether it got there. */
  private skipTo(line: number, last: boolean): boolean {
    const ends = /\r\n?|\n/g;
    ends.lastIndex = this.at;
    for (; this.line < line; this.line++) {
      if (!ends.test(this.text)) {
        if (last) this.at = this.text.length;
        return false;
      }
      this.at = ends.lastIndex;
    }
    return true;
  }

  private take(row: Row, layout: Layout): void {
    const locateCell = (index: number): Position => this.locate(row.starts[index] ?? row.end);
    const stray =
      row.stray === undefined ? undefined : new FormatError(STRAY, this.locate(row.stray));
    if (!this.body) {
      if (stray) throw stray;
      this.begin(
        createTable(row.cells, layout, this.options.flat ?? false, this.limits, locateCell),
        layout,
      );
      return;
    }
    const { findMismatch, make } = this.body.table;
    const mismatch = findMismatch(row.cells);
    const error = stray ?? (mismatch && formatError(mismatch.reason, locateCell(mismatch.index)));
    this.sink.add(
      error ? new Unreadable(error, this.text.slice(this.at, row.end)) : make(row.cells),
      this.line,
    );
  }

  private begin(table: Table, layout: Layout): void {
    this.sink.outline.columns = table.names;
    const regular = regularRows(this.library, layout, table, this.limits.recordSize, (cells) =>
      this.sink.add(table.make(cells), this.line++),
    );
    this.body = { table, regular };
  }

  /** Before the layout is known, the unread text may be many rows. */
  private refuseIfTooLong(): void {
    const { recordSize } = this.limits;
    if (this.layout || this.text.split(/[\r\n]/).some(({ length }) => length > recordSize))
      throw this.tooLong();
  }

  private tooLong(): FormatError {
    const start = this.text.slice(0, this.at + this.limits.recordSize + 1);
    const row = this.layout && readRow(start, this.at, this.layout, true);
    if (!row || !('reason' in row) || row.reason !== UNCLOSED)
      return pastLimit('recordSize', this.limits, this.locate(this.at));
    const reason = `${UNCLOSED} within ${this.limits.recordSize} characters`;
    return formatError(
      (spell) => spell.raise(reason, 'recordSize'),
      this.locate(row.offset),
      'recordSize',
    );
  }

  /** The position of an offset in the row that starts at `at`. */
  private locate(offset: number): Position {
    const lines = this.text.slice(this.at, offset).split(/\r\n?|\n/);
    return {
      file: this.options.name,
      line: this.line + lines.length - 1,
      column: (lines.at(-1) as string).length + 1,
    };
  }
}
