/**
 * Where the cell whose quote opens at `open` closes, or -1. A doubled quote is part of the cell.
 */
export function findClosingQuote(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}
