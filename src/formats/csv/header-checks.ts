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
  const kinds = header.map((cell) => classify(cell));
  const hasNameAboveValue = kinds.some((kind, index) => kind === 'text' && isValue(next?.[index]));
  if (hasNameAboveValue) return false;

  const hasLabel = !header.every(isValue);
  const isNumbered = (index: number): boolean =>
    [-1, 1].some((step) => `${Number(header[index]) + step}` === header[index + step]?.trim());

  return kinds.some((kind, index) => {
    const cell = (header[index] as string).trim();
    const below = next?.[index]?.trim() ?? '';
    if (kind === 'empty') return false;
    if (cell === below) return true;
    if (kind === 'text') return false;
    if (YEAR.test(cell)) return YEAR.test(below);
    if (hasLabel && /^\d\d?$/.test(cell) && isNumbered(index)) return false;
    return classify(below) === kind || classify(below) === 'empty';
  });
}

/**
 * Counts the first rows that look like more of the header, such as units or the wording of a
 * survey's questions. They have text, and no value, above two or more columns of values.
 */
export function countSubheaders(rows: readonly Cells[]): number {
  const start = rows.findIndex((cells) => cells.some(isValue));
  if (start < 1) return 0;
  const records = rows.slice(start);
  const textAboveValues = (rows[0] as Cells).filter(
    (cell, index) => classify(cell) === 'text' && records.every((cells) => isValue(cells[index])),
  );
  return textAboveValues.length >= 2 ? start : 0;
}
