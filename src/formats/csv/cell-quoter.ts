import { DELIMITERS, patternOf } from './delimiters.js';

const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;
/** A signed number, or a sign on its own, does nothing in a spreadsheet. */
const HARMLESS = /^[+-](?:(?:\d[\d.,]*|\.\d+)(?:e[+-]?\d+)?%?)?$/i;

export function withoutFormula(text: string): string {
  return FORMULA.test(text) && !HARMLESS.test(text) ? `'${text}` : text;
}

/**
 * Gives the function that puts a cell in quotes if it needs them. Where a reader has to find the delimiter, as in a
 * header, `wary` also quotes any character that could be taken for it.
 */
export function cellQuoter(delimiter: string, wary: boolean): (text: string) => string {
  const special = new RegExp(`["\\r\\n${[delimiter, ...(wary ? DELIMITERS : [])].map(patternOf).join('')}]|^\\uFEFF`);
  return (text) => (special.test(text) ? quoted(text) : text);
}

export function quoted(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}
