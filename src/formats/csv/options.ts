import { optionError } from '../../core/issues.js';
import { assertCount } from '../../core/item-error.js';
import { assertSwitch } from '../assert-switch.js';

/** How CSV and TSV are read. */
export interface CsvReadOptions {
  /**
   * The character between cells. The default is what a `sep=` line names, or else what the header
   * shows.
   */
  readonly delimiter?: string | undefined;
  /**
   * For a file with no header: the names of the columns, or `false` for `column_1`, `column_2` and
   * so on. With `headerRow`, they replace the header on that line. `true` confirms a header that
   * looks like data.
   */
  readonly header?: readonly string[] | boolean | undefined;
  /**
   * The line of the header, from 1. Lines above it are skipped. The default finds the header below
   * a title or a preamble.
   */
  readonly headerRow?: number | undefined;
  /** The line of the first record, from 1. What lies between the header and it is skipped. */
  readonly dataRow?: number | undefined;
  /** How many rows at the end are no records, such as totals. Blank rows do not count. */
  readonly footerRows?: number | undefined;
  /** Reads a repeated name as `note_2`, and an empty one as `column_3`. */
  readonly repairHeader?: boolean | undefined;
  /** Lets a row leave out its last cells, which are read as `''`, or have extra empty ones. */
  readonly raggedRows?: boolean | undefined;
  /**
   * Each row starts with a name that has no place in the header, as R writes a table. It is read as
   * `column_1`.
   */
  readonly rowNames?: boolean | undefined;
  /** With `false`, a quote is text like any other character. */
  readonly quoting?: boolean | undefined;
  /** The character that encloses a cell. The default is the double quote. */
  readonly quote?: string | undefined;
  /**
   * The character, such as a backslash, that makes text of a quote, a delimiter, a line end or
   * itself. A doubled quote is read with or without it.
   */
  readonly escape?: string | undefined;
  /** Keeps a column such as `address.city` as one key. The default reads it as a nested object. */
  readonly flat?: boolean | undefined;
}

/** How CSV and TSV are written. */
export interface CsvWriteOptions {
  /** The columns, in order, with dots for nested keys. The default finds them in the records. */
  readonly columns?: readonly string[] | undefined;
  /** The character between cells. The default is a comma, or a tab for TSV. */
  readonly delimiter?: string | undefined;
  /** Puts `'` before text that a spreadsheet would run as a formula. The default is `true`. */
  readonly escapeFormulas?: boolean | undefined;
  /** With `false`, no cell is quoted, and one that holds the delimiter or a line end is refused. */
  readonly quoting?: boolean | undefined;
}

/** What the caller of a writer knows of the records to come. Users do not give these. */
export interface TableHints {
  /** How many records may be held back to find the columns. The default is 1. */
  readonly lookAhead?: number | undefined;
  /** The header of the table that the records were made from. */
  readonly inputColumns?: readonly string[] | undefined;
  /** A mapping made the records, so they need not have those columns. */
  readonly isMapped?: boolean | undefined;
}

/** The records that give a table its columns, where nobody waits for each row. */
export const LOOK_AHEAD = 10_000;
/** Fewer records give the columns if they come to more characters than this. */
export const MAX_HELD_TEXT = 32 * 1024 * 1024;

export function assertReadOptions(options: CsvReadOptions): void {
  const { header, headerRow, dataRow, footerRows } = options;
  if (headerRow !== undefined) assertCount(headerRow, 'headerRow', 1);
  if (dataRow !== undefined) assertCount(dataRow, 'dataRow', 1);
  if (footerRows !== undefined) assertCount(footerRows, 'footerRows', 0);
  for (const name of ['repairHeader', 'raggedRows', 'rowNames', 'quoting'] as const) {
    assertSwitch(options[name], name);
  }
  if (header !== undefined && typeof header !== 'boolean' && !isNameList(header)) {
    throw optionError((spell) => `${spell.option('header')} must be a list of different names`);
  }
  if (options.rowNames && !readsHeader(options)) {
    throw optionError(
      (spell) =>
        `${spell.option('rowNames')} needs the file's own header: ` +
        `leave out one of it and ${spell.option('header')}`,
    );
  }
  if (dataRow !== undefined && headerRow !== undefined && dataRow <= headerRow) {
    throw optionError(
      (spell) => `${spell.option('dataRow')} must be greater than ${spell.option('headerRow')}`,
    );
  }
}

/** Whether the names of the columns come from the file. */
export function readsHeader({ header }: CsvReadOptions): boolean {
  return header === undefined || header === true;
}

function isNameList(list: unknown): boolean {
  if (!Array.isArray(list) || list.length === 0) return false;
  const names = list.map((name) => (typeof name === 'string' ? name.trim() : ''));
  return !names.includes('') && new Set(names).size === names.length;
}
