import type { Wording } from '../../core/wording.js';
import type { Warn } from '../warning.js';
import { countSubheaders, looksLikeData } from './header-checks.js';
import type { CsvReadOptions } from './options.js';

const ROWS_WATCHED = 5;

const LOOKS_LIKE_DATA: Wording = (spell) =>
  `the header looks like data. If the file has no header, ${spell.turnOff('header')} or name ` +
  `the columns in ${spell.option('header')}; if this is it, ${spell.give('headerRow')}`;

/** Compares a header with the first rows as they pass, and warns if it may have been misread. */
export class HeaderWatcher {
  private readonly rows: (readonly string[])[] = [];
  private readonly lines: number[] = [];

  constructor(
    private readonly header: readonly string[],
    private readonly line: number,
    private readonly options: CsvReadOptions,
    private readonly warn: Warn,
  ) {}

  see(cells: readonly string[], line: number): 'done' | 'watching' {
    this.rows.push(cells);
    this.lines.push(line);
    if (this.rows.length === 1) this.checkHeader();
    if (this.rows.length < ROWS_WATCHED) return 'watching';
    this.checkSubheaders();
    return 'done';
  }

  /** For an input that ends before `see` is done. */
  end(): void {
    if (this.rows.length === 0) this.checkHeader();
    else this.checkSubheaders();
  }

  private checkHeader(): void {
    const isConfirmed = this.options.header === true || this.options.headerRow !== undefined;
    if (isConfirmed || !looksLikeData(this.header, this.rows[0])) return;
    this.warn('header-looks-like-data', LOOKS_LIKE_DATA, { option: 'header', line: this.line });
  }

  private checkSubheaders(): void {
    const count = this.options.dataRow === undefined ? countSubheaders(this.rows) : 0;
    if (count === 0) return;
    const reason: Wording = (spell) =>
      'this row is read as a record, but looks like more of the header: ' +
      `${spell.give('dataRow')} if the records start on line ${this.lines[count]}`;
    this.warn('row-looks-like-header', reason, { option: 'dataRow', line: this.lines[0], count });
  }
}
