import type { Wording } from '../../core/wording.js';
import type { Warn } from '../warning.js';
import {
  countSubheaders,
  hasNameAboveValue,
  isValue,
  looksLikeData,
  repeatsName,
} from './header-checks.js';
import type { CsvReadOptions } from './options.js';

const ROWS_WATCHED = 12;

const LOOKS_LIKE_DATA: Wording = (spell) =>
  `the header looks like data. If the file has no header, ${spell.turnOff('header')} or name ` +
  `the columns in ${spell.option('header')}; if this is it, ${spell.give('headerRow')}`;

interface SeenRow {
  readonly cells: readonly string[];
  readonly line: number;
  /** A blank row is just above it. */
  readonly afterGap: boolean;
}

/** Compares a header with the first rows as they pass, and warns if it may have been misread. */
export class HeaderWatcher {
  private readonly rows: SeenRow[] = [];
  private readonly isConfirmed: boolean;

  constructor(
    private readonly header: readonly string[],
    private readonly line: number,
    private readonly options: CsvReadOptions,
    private readonly warn: Warn,
  ) {
    this.isConfirmed = options.header === true || options.headerRow !== undefined;
  }

  /** No row has come to compare the header with, and no option says that it is one. */
  get mayBeOnlyRecord(): boolean {
    return this.rows.length === 0 && !this.isConfirmed;
  }

  see(row: SeenRow): 'done' | 'watching' {
    this.rows.push(row);
    if (this.rows.length === 1 && looksLikeData(this.header, row.cells)) this.warnOfData();
    if (this.rows.length < ROWS_WATCHED) return 'watching';
    this.end();
    return 'done';
  }

  /** Judges the rows seen so far. */
  end(): void {
    const { header, rows } = this;
    const cells = rows.map((row) => row.cells);
    if (rows.length === 0 ? looksLikeData(header, undefined) : repeatsName(header, cells)) {
      this.warnOfData();
    }
    const laterHeader = this.isConfirmed ? undefined : this.findLaterHeader();
    if (laterHeader) {
      const reason: Wording = (spell) =>
        `this row is read as a record, but looks like the header: ${spell.give('headerRow')}`;
      this.warn('row-looks-like-header', reason, { option: 'headerRow', line: laterHeader.line });
    } else if (this.options.dataRow === undefined) {
      this.warnOfSubheaders(countSubheaders(cells));
    }
  }

  /** A preamble that is as wide as the table is read as its start. */
  private findLaterHeader(): SeenRow | undefined {
    return this.rows.find(
      ({ cells, afterGap }, index) =>
        afterGap &&
        cells.length > 1 &&
        !cells.some(isValue) &&
        hasNameAboveValue(cells, this.rows[index + 1]?.cells),
    );
  }

  private warnOfData(): void {
    if (this.isConfirmed) return;
    this.warn('header-looks-like-data', LOOKS_LIKE_DATA, { option: 'header', line: this.line });
  }

  private warnOfSubheaders(count: number): void {
    if (count === 0) return;
    const reason: Wording = (spell) =>
      'this row is read as a record, but looks like more of the header: ' +
      `${spell.give('dataRow')} if the records start on line ${this.rows[count]?.line}`;
    const line = this.rows[0]?.line;
    this.warn('row-looks-like-header', reason, { option: 'dataRow', line, count });
  }
}
