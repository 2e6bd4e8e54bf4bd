type Cells = readonly string[];
type Kind = 'empty' | 'text' | 'number' | 'date' | 'email';

const DATE = /^(?:\d{1,4}([-/.])\d\d?\1\d{1,4}|\d\d?[- ]\p{L}{3,9}[- ]\d{2,4})(?:$|[T ,]+\d)/u;
const NUMBER = /^[-+−(]?\p{Sc}? ?-?\d[\d.,:' ]*(?:%|\p{Sc}|\)| [A-Z]{3})?$/u;
const EMAIL = /^[^\s@]+@[\w-]+(?:\.[\w-]+)+$/;
const MISSING = /^(?:|-+|\.|n\/?a|nan|null|none)$/i;
const YEAR = /^(?:19|20)\d\d(?:[-/]\d\d)?$/;
/** No date, number or address is longer, and the patterns are spared a long cell. */
const LONGEST_VALUE = 100;

function classify(cell = ''): Kind {
  const text = cell.trim();
  if (text.length > LONGEST_VALUE) return 'text';
  if (MISSING.test(text)) return 'empty';
  if (DATE.test(text)) return 'date';
  if (NUMBER.test(text)) return 'number';
  return EMAIL.test(text) ? 'email' : 'text';
}

/** Whether a cell is a number, a date or an e-mail address, as a column's name seldom is. */
export function isValue(cell: string | undefined): boolean {
  const kind = classify(cell);
  return kind !== 'text' && kind !== 'empty';
}

/**
 * Whether a header may be the first record of a file that has none. Years, dates above amounts and
 * numbered questions are usual names, so they do not count.
 */
export function looksLikeData(header: Cells, next: Cells | undefined): boolean {
  if (hasNameAboveValue(header, next)) return false;

  const hasLabel = !header.every(isValue);
  const isNumbered = (index: number): boolean =>
    [-1, 1].some((step) => `${Number(header[index]) + step}` === header[index + step]?.trim());

  return header.some((name, index) => {
    const cell = name.trim();
    const kind = classify(cell);
    const below = next?.[index]?.trim() ?? '';
    if (kind === 'empty' || kind === 'text') return false;
    if (YEAR.test(cell)) return YEAR.test(below);
    if (hasLabel && /^\d\d?$/.test(cell) && isNumbered(index)) return false;
    return classify(below) === kind || classify(below) === 'empty';
  });
}

/** Whether a name is repeated all the way down its column, as `Oslo` is in a list of people. */
export function repeatsName(header: Cells, rows: readonly Cells[]): boolean {
  if (rows.length === 0 || rows.some((cells) => hasNameAboveValue(header, cells))) return false;
  return header.some((name, index) => name.trim() && rows.every((cells) => cells[index] === name));
}

export function hasNameAboveValue(names: Cells, next: Cells | undefined): boolean {
  return names.some((name, index) => classify(name) === 'text' && isValue(next?.[index]));
}

/**
 * Counts the first rows that look like more of the header, such as units or the wording of a
 * survey's questions. They hold no value, and have text above two columns of values or nothing
 * above the records' ids. Totals, notes and missing values further down do not hide that.
 */
export function countSubheaders(rows: readonly Cells[]): number {
  const start = rows.findIndex((cells) => cells.some(isValue));
  if (start < 1) return 0;
  const first = rows[0] as Cells;
  const below = rows.slice(start);
  if (below.some((cells) => isRecordLike(cells, first))) return 0;

  const records = below.filter((cells) => cells.some(isValue));
  const listColumn = (index: number): Cells => records.map((cells) => cells[index] ?? '');
  const isLabel = (cell: string, index: number): boolean => {
    const filled = listColumn(index).filter((each) => classify(each) !== 'empty');
    return classify(cell) === 'text' && !filled.includes(cell) && holdsValues(filled);
  };
  const lacksId = first[0] === '' && holdsValues(listColumn(0));
  return lacksId || first.filter(isLabel).length >= 2 ? start : 0;
}

/** A row of the same kinds as the first, among the records, shows that the first is one too. */
function isRecordLike(cells: Cells, first: Cells): boolean {
  return first.every((cell, index) => classify(cell) === classify(cells[index]));
}

function holdsValues(column: Cells): boolean {
  return isValue(column[0]) || column.filter(isValue).length * 2 > column.length;
}
