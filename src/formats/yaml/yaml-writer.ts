import { isBytes, isDate } from '../../util/brands.js';
import { isObject } from '../../util/objects.js';
import type { FormatOptions, Writer } from '../format.js';
import { byteText } from '../windows-1252.js';
import { writableValue } from '../writable-value.js';

/** YAML looks no further than 1024 characters for the colon after a key. */
const LONGEST_KEY = 1000;

export function yamlWriter({ single }: FormatOptions): Writer {
  let empty = !single;
  return {
    write(record) {
      const text = single ? valueText(record, '', []) : `- ${valueText(record, '  ', [])}`;
      empty = false;
      return `${text}\n`;
    },
    end: () => (empty ? '[]\n' : ''),
  };
}

/** `margin` starts each line but the first. After a key, the text starts with the space or line end that it needs. */
function valueText(
  given: unknown,
  margin: string,
  path: (string | number)[],
  afterKey = false,
): string {
  const value = writableValue(given, path);
  if (!isObject(value) || isDate(value) || isBytes(value))
    return (afterKey ? ' ' : '') + scalarText(value, margin);
  const inner = `${margin}  `;
  const list = Array.isArray(value);
  let text = '';
  for (const key of list ? value.keys() : Object.keys(value)) {
    const field = value[key];
    if (field === undefined && !list) continue;
    path.push(key);
    if (text || afterKey) text += `\n${margin}`;
    text +=
      (typeof key === 'number' ? '- ' : keyText(key, margin)) +
      valueText(field, inner, path, !list);
    path.pop();
  }
  return text || (afterKey ? ' ' : '') + (list ? '[]' : '{}');
}

function keyText(key: string, margin: string): string {
  const text = stringText(key);
  return text.length > LONGEST_KEY ? `? ${text}\n${margin}:` : `${text}:`;
}

function scalarText(value: unknown, margin: string): string {
  if (typeof value === 'string') return stringText(value, margin);
  if (typeof value === 'number') return numberText(value);
  if (isDate(value)) return value.toISOString();
  if (isBytes(value)) return `!!binary "${btoa(byteText(value))}"`;
  return `${value ?? null}`;
}

function numberText(value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? '.nan' : value > 0 ? '.inf' : '-.inf';
  if (Object.is(value, -0)) return '-0.0';
  // Bare digits past the safe range would be read as a bigint, and YAML 1.1 wants a point before an exponent.
  const text = Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : `${value}`;
  return text.includes('.') ? text : text.replace('e', '.0e');
}

/** Text that starts with a letter or a slash, and has nothing that YAML gives a meaning to. */
const PLAIN = /^[\p{L}_/][\p{L}\p{M}\p{N}_ ./@()+:=,'-]*$/u;
/** The words that YAML 1.1 or 1.2 reads as something else, and the places where a colon or a space is syntax. */
const MISREAD = /^(?:y|n|yes|no|on|off|true|false|null|e[-+]?\d+|_[\d_.]*)$|: |[ :]$/i;
/** What JSON leaves bare, but YAML forbids or, in 1.1, takes for a line end. */
const UNPRINTABLE = /[\x7F-\x9F\u2028\u2029\uFEFF\uFFFE\uFFFF]/g;
const NOT_LITERAL =
  /^\s|[ \t]\n|[ \t]$|\n\n$|[^\t\n -~\xA0-\u2027\u202A-\uD7FF\uE000-\uFEFE\uFF00-\uFFFD\u{10000}-\u{10FFFF}]/u;

/** Writes text so that readers of YAML 1.1 and 1.2 both see that text. With a `margin`, it may take several lines. */
function stringText(text: string, margin?: string): string {
  if (PLAIN.test(text) && !MISREAD.test(text)) return text;
  if (margin && text.includes('\n') && !NOT_LITERAL.test(text)) {
    return `${text.endsWith('\n') ? '|' : '|-'}\n${margin}${text.replace(/\n$/, '').replace(/\n(?!\n)/g, `\n${margin}`)}`;
  }
  return JSON.stringify(text).replace(
    UNPRINTABLE,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
