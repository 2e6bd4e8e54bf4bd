/** How CSV and TSV are read. */
export interface CsvReadOptions {
  /**
   * The character between cells. The default is what a `sep=` line names, or else what the header
   * shows.
   */
  readonly delimiter?: string | undefined;
  /**
   * The line of the header, from 1. Lines above it are skipped. The default finds the header below
   * a title.
   */
  readonly headerRow?: number | undefined;
  /** Keeps a column such as `address.city` as one key. The default reads it as a nested object. */
  readonly flat?: boolean | undefined;
}

/** How CSV and TSV are written. */
export interface CsvWriteOptions {
  /** The columns, in order, with dots for nested keys. The default is those of the first record. */
  readonly columns?: readonly string[] | undefined;
  /** The character between cells. The default is a comma, or a tab for TSV. */
  readonly delimiter?: string | undefined;
  /** Puts `'` before text that a spreadsheet would run as a formula. The default is `true`. */
  readonly escapeFormulas?: boolean | undefined;
}
