import type { Wording } from '../../core/wording.js';
import { type FormatError, formatError } from '../format-error.js';
import { DELIMITERS, MAX_CELLS } from './delimiters.js';
import { isValue } from './header-checks.js';
import { lacksRowNames, orRowNames } from './row-names.js';
import type { SampleLine } from './sample-lines.js';

type Cells = readonly string[];

/** Where a table starts, and how its rows are divided. */
export interface Layout {
  readonly delimiter: string;
  /** One space follows each delimiter, and is no part of the cell. */
  readonly spaced: boolean;
  /** The table starts with the first row from this line on that is not blank. */
  readonly line: number;
  /** How many rows above that line were taken for a title or a preamble. */
  readonly preambleRows: number;
  /** The cells of some rows below the first. */
  readonly below: readonly Cells[];
}

/** What is settled before the sample is looked at. */
export interface Known {
  readonly delimiter: string | undefined;
  /** The delimiter that the format is named for. */
  readonly defaultDelimiter: string;
  /** The sample starts with the table's first row. */
  readonly startsAtTable: boolean;
  /** The number of columns, if the user has named them. */
  readonly width: number | undefined;
  /** The header may be one name short. */
  readonly rowNames: boolean;
  readonly file: string | undefined;
}

/** One way to read the sample. */
interface Candidate extends Layout {
  /** The rows that are as wide as the header, less those that are not. */
  readonly fit: number;
  /** The rows above the header may as well be the start of the table. */
  readonly doubtful: boolean;
}

const MAX_TITLE_ROWS = 10;
/** A blank row after it makes a longer preamble believable. */
const MAX_PREAMBLE_ROWS = 20;

const isNumeric = (cell: string): boolean => /^[-+$€£]?\d[\d.,:/ -]*$/.test(cell.trim());
const isFilled = (cell: string): boolean => cell.trim() !== '';
const countFilled = (cells: Cells): number => cells.filter(isFilled).length;
const filledWidth = (cells: Cells): number => cells.map(isFilled).lastIndexOf(true) + 1;
const isSpaced = (rows: readonly Cells[]): boolean =>
  rows.every((cells) => cells.every((cell, index) => !index || !cell || cell.startsWith(' ')));

/**
 * Settles the common case from two rows, so that a slow stream is not kept waiting for a longer
 * sample.
 */
export function plainLayout(
  [first, second]: readonly SampleLine[],
  known: Known,
): Layout | undefined {
  if (!first || !second || second.afterGap) return undefined;
  const delimiters = listDelimiters([first, second], known);
  const [delimiter, other] = delimiters.filter((each) => first.text.includes(each));
  if (delimiter === undefined || other !== undefined) return undefined;
  const names = first.text.split(delimiter, MAX_CELLS);
  const cells = second.text.split(delimiter, MAX_CELLS);
  if (names.length !== cells.length || !names.every(isFilled)) return undefined;
  if (!known.startsAtTable && mayBePreamble(names, cells)) return undefined;
  const spaced = isSpaced([names, cells]);
  return { delimiter, spaced, line: first.line, preambleRows: 0, below: [cells] };
}

/** Two rows such as `Account,Savings` and `Currency,EUR` look like a table until more is seen. */
function mayBePreamble(first: Cells, second: Cells): boolean {
  if (isLabelledValue(first)) return true;
  const startsWithLabel = /^\s*[\p{Lu}\p{Lo}]/u.test(first[0] as string);
  return first.length === 2 && startsWithLabel && !isValue(second[0]);
}

/** Whether a row is like `Account,12345` or `Owner:,Ada`. */
function isLabelledValue(cells: Cells): boolean {
  const [label = '', value, more] = cells.filter(isFilled);
  if (more !== undefined || isValue(label)) return false;
  return label.trimEnd().endsWith(':') || isValue(value) || /\d{6}/.test(value ?? '');
}

/**
 * Picks the delimiter and the header that most rows agree with, and refuses a sample that can be
 * read in two ways.
 */
export function findLayout(lines: readonly SampleLine[], known: Known): Layout {
  const line = lines[0]?.line ?? 1;
  const [best, second] = listDelimiters(lines, known)
    .flatMap((delimiter) => tryDelimiter(lines, delimiter, known) ?? [])
    .map((each) => ({ ...each, fit: each.fit + breakTie(each.delimiter, lines) }))
    .sort((a, b) => b.fit - a.fit);
  if (!best) {
    const delimiter = known.delimiter ?? known.defaultDelimiter;
    return { delimiter, spaced: false, line, preambleRows: 0, below: [] };
  }
  const refuse = (reason: Wording): FormatError =>
    formatError(reason, { file: known.file, line, column: 1 });
  if (second?.fit === best.fit) {
    const reason = `the delimiter may be "${best.delimiter}" or "${second.delimiter}"`;
    throw refuse((spell) => `${reason}: ${spell.give('delimiter')}`);
  }
  if (best.doubtful) {
    const reason = `this line may be the header, or a title above a header on line ${best.line}`;
    const advice: Wording = (spell) => `${reason}: ${spell.give('headerRow')}`;
    const [first = [], next] = lines.slice(0, 2).map(({ text }) => text.split(best.delimiter));
    const mayLackName = next?.length === first.length + 1 && next.some(isValue);
    throw refuse(mayLackName ? orRowNames(advice) : advice);
  }
  return best;
}

/**
 * Text seldom holds tabs, and beside semicolons the comma of an amount such as `4,50` parts
 * nothing.
 */
function breakTie(delimiter: string, lines: readonly SampleLine[]): number {
  if (delimiter === '\t') return 0.5;
  const hasOtherComma = ({ text }: SampleLine): boolean => /(?<!\d),|,(?!\d\d(?:;|$))/.test(text);
  return delimiter === ';' && !lines.some(hasOtherComma) ? 0.25 : 0;
}

function listDelimiters(
  lines: readonly SampleLine[],
  { delimiter, defaultDelimiter, width }: Known,
): readonly string[] {
  if (delimiter !== undefined) return [delimiter];
  if (width === 1) return [defaultDelimiter];
  const others = DELIMITERS.filter((each) => each !== '\t');
  const arePadding = defaultDelimiter !== '\t' && others.some((each) => tabsPad(lines, each));
  return arePadding ? others : DELIMITERS;
}

/** Whether every tab lies at the edge of a cell that another delimiter parts, as in `"a"\t,b`. */
function tabsPad(lines: readonly SampleLine[], delimiter: string): boolean {
  return lines.every(({ text }) => {
    if (!text.includes('\t')) return true;
    const cells = text.split(delimiter, MAX_CELLS);
    return cells.length > 1 && cells.every((cell) => !cell.trim().includes('\t'));
  });
}

function tryDelimiter(
  lines: readonly SampleLine[],
  delimiter: string,
  known: Known,
): Candidate | undefined {
  const rows = lines.map(({ text }) => text.split(delimiter, MAX_CELLS));
  const startAt = (start: number, doubtful = false): Candidate => {
    const [header = [], ...below] = rows.slice(start);
    const unnamed = known.rowNames && lacksRowNames(header) ? 1 : 0;
    const least = known.width ?? filledWidth(header) + unnamed;
    const most = known.width ?? header.length + unnamed;
    const fits = (cells: Cells): boolean =>
      cells.length > 1 && cells.length >= least && filledWidth(cells) <= most;
    const fit = [header, ...below].reduce((sum, cells) => sum + (fits(cells) ? 1 : -1), 0);
    const spaced = isSpaced(rows.slice(start, start + 2));
    const { line } = lines[start] as SampleLine;
    return { delimiter, spaced, line, preambleRows: start, below, fit, doubtful };
  };
  const [first] = rows;
  if (!first) return undefined;
  const isDivided = first.length > 1 || (known.rowNames && rows[1]?.length === 2);
  const untitled = isDivided ? startAt(0) : undefined;
  if (known.startsAtTable) return untitled;

  const afterPreamble = findHeaderAfterPreamble(lines, rows);
  if (afterPreamble !== undefined) return startAt(afterPreamble);

  // A title is narrower than the table. The header is then the first row that is about as full as
  // the fullest.
  const counts = rows.map(countFilled);
  const most = Math.max(...counts);
  const start = counts.findIndex(
    (count) => count > 1 && (count === most || (count > 2 && count * 2 > most)),
  );
  if (start < 1 || start === rows.length - 1) return untitled;
  // A header that names all but the first column is how data frames are saved with their index.
  const namesAllButFirst = !isFilled(first[0] as string) && counts[0] === first.length - 1;
  if (namesAllButFirst && first.length >= most) return untitled;

  const titled = startAt(start);
  const header = rows[start] as Cells;
  const mostAbove = Math.max(...counts.slice(0, start));
  const fuller = counts.slice(start + 1).filter((count) => count > mostAbove).length;
  if (titled.fit < 2 || (untitled && fuller * 2 <= titled.below.length)) return untitled;
  const isSetApart = (lines[start] as SampleLine).afterGap;
  const maxAbove = isSetApart ? MAX_PREAMBLE_ROWS : MAX_TITLE_ROWS;
  if (start > maxAbove) return untitled ?? startAt(start, true);

  const hasNames = !header.some(isNumeric);
  const isAboveNumbers = hasNames && titled.below.some((cells) => cells.some(isNumeric));
  if (mostAbove > 1) {
    const isComment = lines.slice(0, start).every(({ text }) => text.startsWith('# '));
    if ((isSetApart || isComment) && hasNames) return titled;
    if (isAboveNumbers && rows.slice(0, start).every(isLabel) && isLabelledValue(first)) {
      return titled;
    }
    // Where the first row is too narrow for the rows below, each of them is reported.
    return hasNames && first.length >= most ? startAt(start, true) : untitled;
  }

  // Read as one column, such a file would be malformed, unless its commas are those of prose.
  const hasOtherDelimiter = ({ text }: SampleLine): boolean =>
    DELIMITERS.some((other) => other !== delimiter && text.includes(other));
  const isMalformed =
    delimiter === (known.delimiter ?? known.defaultDelimiter) &&
    !header.some((name) => name.startsWith(' ')) &&
    !lines.slice(0, start).some(hasOtherDelimiter);
  if (header.every(isNumeric)) return isMalformed ? untitled : startAt(start, true);
  const isTitle = isSetApart || isAboveNumbers || (hasNames && (isMalformed || first.length > 1));
  return isTitle ? titled : startAt(start, true);
}

/** A row of a preamble holds a label, and at most its value. */
function isLabel(cells: Cells): boolean {
  return countFilled(cells) <= 2 && !isValue(cells[0]);
}

/**
 * Finds the header below labels and a blank row, as in a bank statement. Unlike a title, such a
 * preamble may be as wide as the table, and the table may have no rows, or fewer than its footer.
 */
function findHeaderAfterPreamble(
  lines: readonly SampleLine[],
  rows: readonly Cells[],
): number | undefined {
  const [first = []] = rows;
  for (let start = 1; start <= MAX_PREAMBLE_ROWS && start < rows.length; start++) {
    if (!isLabel(rows[start - 1] as Cells)) return undefined;
    const header = rows[start] as Cells;
    const next = rows[start + 1];
    if (!lines[start]?.afterGap || header.some(isValue)) continue;
    const isWider = countFilled(header) > Math.max(2, first.length);
    const isFullest = rows.every((cells) => filledWidth(cells) <= header.length);
    if (isWider && isFullest && (first.length > 1 || !next)) return start;
    const isAboveRecord = countFilled(header) > 1 && isValue(next?.[0]);
    // Under a first row such as `Country,2023`, a column of numbers is a table of its own.
    const isTable =
      start > 1 &&
      rows.slice(0, start).every(([label, value]) => isValue(value) && !label?.endsWith(':'));
    if (isAboveRecord && isFullest && isLabelledValue(first) && !isTable) return start;
  }
  return undefined;
}
