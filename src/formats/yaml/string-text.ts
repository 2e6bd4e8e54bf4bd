/** Text that starts with a letter or a slash, and has nothing that YAML gives a meaning to. */
const PLAIN = /^[\p{L}_/][\p{L}\p{M}\p{N}_ ./@()+:=,'-]*$/u;
/** The words that YAML 1.1 or 1.2 reads as something else, and the places where a colon or a space is syntax. */
const MISREAD = /^(?:y|n|yes|no|on|off|true|false|null|e[-+]?\d+|_[\d_.]*)$|: |[ :]$/i;
/** What JSON leaves bare, but YAML forbids or, in 1.1, takes for a line end. */
const UNPRINTABLE = /[\x7F-\x9F\u2028\u2029\uFEFF\uFFFE\uFFFF]/g;
const NOT_LITERAL =
  /^\s|[ \t]\n|[ \t]$|\n\n$|[^\t\n -~\xA0-\u2027\u202A-\uD7FF\uE000-\uFEFE\uFF00-\uFFFD\u{10000}-\u{10FFFF}]/u;

/** Writes text so that readers of YAML 1.1 and 1.2 both see that text. With a `margin`, it may take several lines. */
export function stringText(text: string, margin?: string): string {
  if (PLAIN.test(text) && !MISREAD.test(text)) return text;
  if (margin && text.includes('\n') && !NOT_LITERAL.test(text)) {
    return `${text.endsWith('\n') ? '|' : '|-'}\n${margin}${text.replace(/\n$/, '').replace(/\n(?!\n)/g, `\n${margin}`)}`;
  }
  return JSON.stringify(text).replace(UNPRINTABLE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
