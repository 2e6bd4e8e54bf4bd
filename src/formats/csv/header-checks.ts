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
 * above the records' ids.
 */
export function countSubheaders(rows: readonly Cells[]): number {
  const start = rows.findIndex((cells) => cells.some(isValue));
  if (start < 1) return 0;
  const first = rows[0] as Cells;
  const records = rows.slice(start);
  const holdsValues = (index: number): boolean => records.every((cells) => isValue(cells[index]));
  const labels = first.filter((cell, index) => classify(cell) === 'text' && holdsValues(index));
  const lacksId = first[0] === '' && holdsValues(0);
  return labels.length >= 2 || lacksId ? start : 0;
}
