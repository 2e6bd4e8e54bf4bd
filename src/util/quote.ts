/** A string literal. All of a user's text reaches printed source through this function. */
export function quote(text: string, mark = "'"): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|['\u2028\u2029]/g, (match) => respell(match, mark));
  return `${mark}${escaped}${mark}`;
}

/** JSON escapes the double quote alone, and lets the two separators of lines stand. */
function respell(match: string, mark: string): string {
  if (match === '\\"') return mark === '"' ? match : '"';
  if (match === "'") return mark === "'" ? "\\'" : match;
  return match.startsWith('\\') ? match : `\\u${match.charCodeAt(0).toString(16)}`;
}
