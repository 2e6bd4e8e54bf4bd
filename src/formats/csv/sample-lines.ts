import { DELIMITERS, toPattern } from './delimiters.js';
import { findClosingQuote, type Quotes } from './quotes.js';

/** A row near the top of a file, before the delimiter is known. */
export interface SampleLine {
  /** Its quotes are gone, and so is any delimiter between them. */
  readonly text: string;
  readonly line: number;
  /** The line after its last. */
  readonly nextLine: number;
  /** A blank row is just above it. */
  readonly afterGap: boolean;
}

const ENOUGH_TEXT = 64 * 1024;

/**
 * Gives the first rows that are not blank, or `undefined` until the text holds them. The sample is
 * the same however much text follows, so nothing that is found from it depends on how the input was
 * cut.
 */
export function sampleLines(
  text: string,
  firstLine: number,
  count: number,
  last: boolean,
  delimiter: string | undefined,
  quotes: Quotes,
): SampleLine[] | undefined {
  const any = (delimiter === undefined ? DELIMITERS : [delimiter]).map(toPattern).join('');
  const marks = compileMarks(any, quotes);
  const hidden = new RegExp(`[${any}${toPattern(quotes.quote)}]`, 'g');
  const filled = new RegExp(`[^${any}\\s]`);
  const lines: SampleLine[] = [];
  let row = '';
  let line = firstLine;
  let breaks = 0;
  let afterGap = false;

  for (let at = 0; ; ) {
    marks.lastIndex = at;
    const mark = marks.exec(text);
    if (!mark && !last) return undefined;
    row += text.slice(at, mark?.index);
    at = marks.lastIndex;
    if (mark && mark[0][0] === quotes.escapeChar) {
      if (/[\r\n]/.test(mark[0])) breaks++;
      row += '_';
      continue;
    }
    if (mark?.[0] === quotes.quote) {
      const close = findClosingQuote(text, mark.index, quotes);
      if (close < 0 ? text.length > at + ENOUGH_TEXT : close >= at + ENOUGH_TEXT) continue;
      if (close < 0 && !last) return undefined;
      if (close < 0) continue;
      const inside = text.slice(at, close);
      breaks += inside.match(/\r\n?|\n/g)?.length ?? 0;
      row += inside.replace(hidden, '_').trim();
      at = close + 1;
      continue;
    }
    const blank = !filled.test(row);
    const nextLine = line + breaks + 1;
    if (!blank) lines.push({ text: row, line, nextLine, afterGap });
    if (
      !mark ||
      lines.length === count ||
      (mark.index > ENOUGH_TEXT && (blank || lines.length > 1))
    )
      return lines;
    afterGap = blank;
    line = nextLine;
    breaks = 0;
    row = '';
  }
}

/** Matches a line end, a quote that opens a cell, or an escape with what follows it. */
function compileMarks(delimiters: string, { quoting, quote, escapeChar }: Quotes): RegExp {
  const marks = ['\\r\\n?', '\\n'];
  const opening = toPattern(quote);
  if (quoting) marks.push(`${opening}(?<=(?:^|[${delimiters}\\r\\n])[ \\t\\xA0]*${opening})`);
  if (escapeChar) marks.push(`${toPattern(escapeChar)}(?:\\r\\n|[^])`);
  return new RegExp(marks.join('|'), 'g');
}
