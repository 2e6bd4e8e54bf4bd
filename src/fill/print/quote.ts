import type { Style } from '../model/code.js';

/** A string literal. Every key of a user's type reaches the file through this function. */
export function quote(text: string, style: Pick<Style, 'quote'>): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|['\u2028\u2029]/g, (match) => respell(match, style.quote));
  return `${style.quote}${escaped}${style.quote}`;
}

/** JSON escapes the double quote alone, and lets the two separators of lines stand. */
function respell(match: string, mark: string): string {
  if (match === '\\"') return mark === '"' ? match : '"';
  if (match === "'") return mark === "'" ? "\\'" : match;
  return match.startsWith('\\') ? match : `\\u${match.charCodeAt(0).toString(16)}`;
}
