import type { Wording } from '../../core/wording.js';
import { type ParseOptions, type Parser, type Sink, Unreadable } from '../format.js';
import { type FormatError, formatError, type Position } from '../format-error.js';
import { type Limits, pastLimit } from '../limits.js';
import { createWarn, type Warn } from '../warning.js';
import { resolveDelimiter } from './delimiters.js';
import { findLayout, type Known, type Layout, plainLayout } from './find-layout.js';
import { HeaderWatcher } from './header-watcher.js';
import { assertReadOptions, readsHeader } from './options.js';
import { adviseOnQuotes, warnOfBackslashes, warnOfSingleQuotes } from './quote-checks.js';
import { type Quotes, resolveQuotes } from './quotes.js';
import { type Dialect, type Row, readRow, UNCLOSED } from './read-row.js';
import { type Library, type RegularRows, regularRows } from './regular-rows.js';
import { lacksRowNames } from './row-names.js';
import { type SampleLine, sampleLines } from './sample-lines.js';
import { createTable, nameByPlace, type Table } from './table.js';
import { withoutFooter } from './without-footer.js';

const SAMPLE_ROWS = 24;
/**
 * Unfinished text past this length is read again only when it has doubled, which keeps the work
 * linear.
 */
const LONG = 4096;
const SEP_LINE = /^("?)sep=([^"\r\n])\1[,;\t ]*$/i;
const TOTAL = /^ ?(?:(?:grand |sub)?totals?|sum|(?:closing|ending) balance):? ?$/i;
const LINE_END = /\r\n?|\n/;

const orTurnOffQuoting =
  (reason: string): Wording =>
  (spell) =>
    `${reason}: double each quote inside a quoted cell, or ${spell.turnOff('quoting')} if quotes ` +
    'are plain text';
const STRAY = orTurnOffQuoting('text follows a closing quote');

export class CsvParser implements Parser {
  /** The text that is not yet read, from `at` on. `at` is the start of the line `line`. */
  private text = '';
  private at = 0;
  private line = 1;
  private retryAt = 0;
  private afterCr = false;
  /** The row before was blank. */
  private afterGap = false;
  private delimiter: string | undefined;
  private layout: (Layout & Dialect) | undefined;
  private body: { readonly table: Table; readonly regular: RegularRows } | undefined;
  /** There until the first rows have been seen. */
  private watcher: HeaderWatcher | undefined;
  /** The first cell of the last record, and its line. */
  private lastLabel = '';
  private lastLine = 0;
  private readonly quotes: Quotes;
  private readonly warn: Warn;
  private readonly sink: Sink;

  constructor(
    private readonly library: Library,
    private readonly defaultDelimiter: string,
    private readonly options: ParseOptions,
    private readonly limits: Limits,
    sink: Sink,
  ) {
    assertReadOptions(options);
    this.delimiter = resolveDelimiter(options.delimiter);
    this.quotes = resolveQuotes(options, this.delimiter);
    this.warn = createWarn(options);
    this.sink = options.footerRows ? withoutFooter(sink, options.footerRows) : sink;
    if (typeof options.header === 'object') sink.outline.columns = options.header;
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
    this.watcher?.end();
    this.checkFooter();
    if (this.watcher?.mayBeOnlyRecord) this.sink.outline.passedOver?.add('header');
    const isEmpty = this.line === 1 && !this.text;
    const wantsHeader = this.options.headerRow !== undefined && readsHeader(this.options);
    if (this.body || !wantsHeader || isEmpty) return;
    throw formatError(
      (spell) => `the input ends before a header: check ${spell.option('headerRow')}`,
      this.locate(this.at),
    );
  }

  private read(last: boolean): void {
    this.layout ??= this.findLayout(last);
    if (!this.layout || !this.skipTo(this.layout.line, last)) return;
    const { dataRow = 1 } = this.options;
    while (this.at < this.text.length) {
      if (this.body && this.line < dataRow && !this.skipTo(dataRow, last)) return;
      if (this.at === this.text.length) return;
      const regular = this.watcher ? undefined : this.body?.regular;
      const next = regular?.(this.text, this.at) ?? this.at;
      if (next > this.at) {
        this.at = next;
        continue;
      }
      const row = readRow(this.text, this.at, this.layout, last);
      if (!row) return;
      const end = 'end' in row ? row.end : this.text.length;
      if (end - this.at > this.limits.recordSize) throw this.tooLong();
      if ('reason' in row) {
        const reason = row.reason === UNCLOSED ? orTurnOffQuoting(UNCLOSED) : row.reason;
        const length = this.text.slice(row.offset).search(/[\r\n]|$/);
        throw this.rowError(reason, this.layout, this.locate(row.offset), row.offset + length);
      }
      const endLine = this.locate(row.end).line;
      if (endLine > this.line) this.checkQuotedLines(row, this.layout);
      if (!row.blank) this.take(row, this.layout);
      this.afterGap = row.blank;
      this.line = endLine + 1;
      this.at = row.next;
    }
  }

  private findLayout(last: boolean): (Layout & Dialect) | undefined {
    const { header, headerRow, rowNames = false } = this.options;
    if (!this.readSepLine(last) || !this.skipToTable(last)) return undefined;
    const known: Known = {
      delimiter: this.delimiter,
      defaultDelimiter: this.defaultDelimiter,
      startsAtTable: headerRow !== undefined || rowNames || !readsHeader(this.options),
      width: typeof header === 'object' ? header.length : undefined,
      rowNames,
      file: this.options.name,
    };
    let layout = plainLayout(this.sample(2, last) ?? [], known);
    if (!layout) {
      const lines = this.sample(SAMPLE_ROWS, last);
      if (!lines) return undefined;
      layout = findLayout(lines, known);
    }
    if (layout.preambleRows > 0) this.warnOfPreamble(layout);
    return { ...layout, ...this.quotes };
  }

  private sample(count: number, last: boolean): SampleLine[] | undefined {
    const text = this.text.slice(this.at);
    return sampleLines(text, this.line, count, last, this.delimiter, this.quotes);
  }

  /** Takes the delimiter from a first line such as `sep=;`. False until that line is whole. */
  private readSepLine(last: boolean): boolean {
    if (this.line > 1) return true;
    const end = this.text.search(LINE_END);
    if (end < 0 && !last) return false;
    const named = SEP_LINE.exec(end < 0 ? this.text : this.text.slice(0, end))?.[2];
    this.delimiter ??= named;
    if (named) this.skipTo(2, last);
    return true;
  }

  /** Passes over what the options put above the table, and says whether it got there. */
  private skipToTable(last: boolean): boolean {
    const { headerRow, dataRow } = this.options;
    if (readsHeader(this.options)) return this.skipTo(headerRow ?? 1, last);
    if (!this.skipTo(dataRow ?? headerRow ?? 1, last)) return false;
    if (this.line !== headerRow) return true;

    // This header is replaced. It may span several lines.
    const lines = this.sample(1, last);
    if (!lines) return false;
    const [replaced] = lines;
    return this.skipTo(replaced?.line === headerRow ? replaced.nextLine : headerRow + 1, last);
  }

  private warnOfPreamble({ line, preambleRows: count }: Layout): void {
    const skipped = count === 1 ? '1 row above it is' : `${count} rows above it are`;
    const reason = `this line is taken as the header, and ${skipped} skipped`;
    this.warn('preamble-skipped', (spell) => `${reason}: ${spell.give('headerRow')} to settle it`, {
      option: 'headerRow',
      line,
      count,
    });
  }

  /** In TSV that knows no quoting, two lone quotes join the rows between them into one cell. */
  private checkQuotedLines({ end, cells }: Row, { delimiter }: Dialect): void {
    if (delimiter !== '\t' || this.options.quoting !== undefined) return;
    const width = this.body?.table.width ?? cells.length;
    const lines = this.text.slice(this.at, end).split(LINE_END).filter(Boolean);
    if (!lines.every((line) => line.split(delimiter).length === width)) return;
    const reason: Wording = (spell) =>
      `a quoted cell spans ${lines.length} lines that each look like a row: ` +
      `${spell.turnOff('quoting')} if quotes are plain text`;
    this.warn('quote-spans-rows', reason, { option: 'quoting', line: this.line });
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

  private take(row: Row, layout: Layout & Dialect): void {
    const locateCell = (index: number): Position => this.locate(row.starts[index] ?? row.end);
    const refuse = (reason: Wording, position: Position): FormatError =>
      this.rowError(reason, layout, position, row.end);
    const stray = row.stray === undefined ? undefined : refuse(STRAY, this.locate(row.stray));
    this.checkQuotes(row, layout);
    if (!this.body && readsHeader(this.options)) {
      if (stray) throw stray;
      this.beginWithHeader(row.cells, layout, locateCell);
      return;
    }
    const table = this.body?.table ?? this.beginWithoutHeader(row.cells, layout, locateCell);
    const seen = { cells: row.cells, line: this.line, afterGap: this.afterGap };
    if (this.watcher?.see(seen) === 'done') this.watcher = undefined;
    const mismatch = table.findMismatch(row.cells);
    const error = stray ?? (mismatch && refuse(mismatch.reason, locateCell(mismatch.index)));
    const record = error
      ? new Unreadable(error, this.text.slice(this.at, row.end))
      : table.makePadded(row.cells);
    this.add(record, row.cells, this.line);
  }

  private checkQuotes({ cells }: Row, { delimiter }: Dialect): void {
    const { line, options, warn } = this;
    if (this.watcher || !this.body) warnOfSingleQuotes(cells, line, options, warn);
    if (delimiter === '\t') warnOfBackslashes(cells, line, options, warn);
  }

  /** An error in the row that starts at `at`, whose text is looked at up to `end`. */
  private rowError(
    reason: Wording,
    dialect: Dialect,
    position: Position,
    end: number,
  ): FormatError {
    return formatError(adviseOnQuotes(reason, this.text.slice(this.at, end), dialect), position);
  }

  private add(record: unknown, cells: readonly string[], line: number): void {
    this.lastLabel = cells[0] as string;
    this.lastLine = line;
    this.sink.add(record, line);
  }

  private checkFooter(): void {
    if (this.options.footerRows !== undefined || !TOTAL.test(this.lastLabel)) return;
    const reason: Wording = (spell) =>
      `the last row is read as a record, but looks like a total: ${spell.give('footerRows')}`;
    this.warn('row-looks-like-footer', reason, { option: 'footerRows', line: this.lastLine });
  }

  private beginWithHeader(
    cells: readonly string[],
    layout: Layout & Dialect,
    locateCell: (index: number) => Position,
  ): void {
    const added = this.options.rowNames && lacksRowNames(cells) ? [nameByPlace(0)] : [];
    const names = [...added, ...cells];
    const locateName = (index: number): Position => locateCell(Math.max(index - added.length, 0));
    this.begin(names, layout.below, layout, locateName);
    this.watcher = new HeaderWatcher(names, this.line, this.options, this.warn);
  }

  private beginWithoutHeader(
    cells: readonly string[],
    layout: Layout & Dialect,
    locateCell: (index: number) => Position,
  ): Table {
    const { header } = this.options;
    const names = typeof header === 'object' ? header : cells.map((_, index) => nameByPlace(index));
    return this.begin(names, [cells, ...layout.below], layout, locateCell);
  }

  private begin(
    header: readonly string[],
    below: Layout['below'],
    dialect: Dialect,
    locateCell: (index: number) => Position,
  ): Table {
    const table = createTable(header, below, this.options, this.limits, locateCell);
    this.sink.outline.columns = table.names;
    const regular = regularRows(this.library, dialect, table, this.limits.recordSize, (cells) =>
      this.add(table.make(cells), cells, this.line++),
    );
    this.body = { table, regular };
    return table;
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
    const lines = this.text.slice(this.at, offset).split(LINE_END);
    return {
      file: this.options.name,
      line: this.line + lines.length - 1,
      column: (lines.at(-1) as string).length + 1,
    };
  }
}
