import type { Wording } from '../../core/wording.js';
import { type FormatError, formatError } from '../format-error.js';
import { DELIMITERS, MAX_CELLS } from './delimiters.js';
import type { SampleLine } from './sample-lines.js';

/** Where a table starts, and how its rows are divided. */
export interface Layout {
  readonly delimiter: string;
  /** One space follows each delimiter, and is no part of the cell. */
  readonly spaced: boolean;
  /** The header is the first row from this line on that is not blank. */
  readonly line: number;
  /** The cells of some rows below the header. */
  readonly below: readonly (readonly string[])[];
}

/** What is settled before the sample is looked at. */
export interface Known {
  readonly delimiter: string | undefined;
  /** The delimiter that the format is named for. */
  readonly defaultDelimiter: string;
  /** The sample starts with the header. */
  readonly atHeader: boolean;
  readonly file: string | undefined;
}

interface Reading extends Layout {
  /** The rows that are as wide as the header, less those that are not. */
  readonly fit: number;
  /** The rows above the header may as well be the start of the table. */
  readonly doubtful: boolean;
}

const MAX_PREAMBLE_ROWS = 10;

const isNumeric = (cell: string): boolean => /^[-+$€£]?\d[\d.,:/ -]*$/.test(cell.trim());
const isFilled = (cell: string): boolean => cell.trim() !== '';
const filledWidth = (cells: readonly string[]): number => cells.map(isFilled).lastIndexOf(true) + 1;
const isSpaced = (rows: readonly string[][]): boolean =>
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
  const [delimiter, other] = candidates(known).filter((each) => first.text.includes(each));
  if (delimiter === undefined || other !== undefined) return undefined;
  const names = first.text.split(delimiter, MAX_CELLS);
  const cells = second.text.split(delimiter, MAX_CELLS);
  return names.length === cells.length && names.every(isFilled)
    ? { delimiter, spaced: isSpaced([names, cells]), line: first.line, below: [cells] }
    : undefined;
}

/**
 * Picks the delimiter and the header that most rows agree with, and refuses a sample that has two
 * such readings.
 */
export function findLayout(lines: readonly SampleLine[], known: Known): Layout {
  const line = lines[0]?.line ?? 1;
  const [best, second] = candidates(known)
    .flatMap((delimiter) => tryDelimiter(lines, delimiter, known) ?? [])
    // Text often holds commas, and seldom tabs.
    .map((reading) =>
      reading.delimiter === '\t' ? { ...reading, fit: reading.fit + 0.5 } : reading,
    )
    .sort((a, b) => b.fit - a.fit);
  if (!best)
    return { delimiter: known.delimiter ?? known.defaultDelimiter, spaced: false, line, below: [] };
  const refuse = (reason: Wording): FormatError =>
    formatError(reason, { file: known.file, line, column: 1 });
  if (second?.fit === best.fit) {
    throw refuse(
      (spell) =>
        `the delimiter may be "${best.delimiter}" or "${second.delimiter}": ${spell.give('delimiter')}`,
    );
  }
  if (best.doubtful) {
    throw refuse(
      (spell) =>
        `this line may be the header, or a title above a header on line ${best.line}: give ${spell.option('headerRow')}`,
    );
  }
  return best;
}

function candidates({ delimiter }: Known): readonly string[] {
  return delimiter === undefined ? DELIMITERS : [delimiter];
}

function tryDelimiter(
  lines: readonly SampleLine[],
  delimiter: string,
  known: Known,
): Reading | undefined {
  const rows = lines.map(({ text }) => text.split(delimiter, MAX_CELLS));
  const from = (start: number, doubtful = false): Reading => {
    const [header = [], ...below] = rows.slice(start);
    const fits = (cells: string[]): boolean =>
      cells.length >= filledWidth(header) && filledWidth(cells) <= header.length;
    const fit = below.reduce((sum, cells) => sum + (fits(cells) && cells.length > 1 ? 1 : -1), 1);
    const spaced = isSpaced(rows.slice(start, start + 2));
    return { delimiter, spaced, line: (lines[start] as SampleLine).line, below, fit, doubtful };
  };
  const [first] = rows;
  if (!first) return undefined;
  const untitled = first.length > 1 ? from(0) : undefined;
  if (known.atHeader) return untitled;

  // A title is narrower than the table. The header is then the first row that is about as full as
  // the fullest.
  const counts = rows.map((cells) => cells.filter(isFilled).length);
  const most = Math.max(...counts);
  const start = counts.findIndex(
    (count) => count > 1 && (count === most || (count > 2 && count * 2 > most)),
  );
  if (start < 1 || start === rows.length - 1) return untitled;
  // A header that names all but the first column is how data frames are saved with their index.
  if (!isFilled(first[0] as string) && counts[0] === first.length - 1 && first.length >= most)
    return untitled;
  const titled = from(start);
  const header = rows[start] as string[];
  const mostAbove = Math.max(...counts.slice(0, start));
  const fuller = counts.slice(start + 1).filter((count) => count > mostAbove).length;
  if (titled.fit < 2 || (untitled && fuller * 2 <= titled.below.length)) return untitled;
  if (start > MAX_PREAMBLE_ROWS) return untitled ?? from(start, true);

  const above = lines.slice(0, start);
  const single = mostAbove === 1;
  const named = !header.some(isNumeric);
  const setApart = (lines[start] as SampleLine).afterGap;
  const overFigures = named && titled.below.some((cells) => cells.some(isNumeric));
  // Read as one column, such a file would be malformed, unless its commas are those of prose.
  const malformed =
    delimiter === (known.delimiter ?? known.defaultDelimiter) &&
    !header.some((name) => name.startsWith(' ')) &&
    !above.some(({ text }) =>
      DELIMITERS.some((other) => other !== delimiter && text.includes(other)),
    );
  if (single && header.every(isNumeric)) return malformed ? untitled : from(start, true);
  if (
    single
      ? setApart || overFigures || (named && (malformed || first.length > 1))
      : setApart && named
  )
    return titled;
  // Where the first row is too narrow for the rows below, each of them is reported.
  return single || (named && first.length >= most) ? from(start, true) : untitled;
}
