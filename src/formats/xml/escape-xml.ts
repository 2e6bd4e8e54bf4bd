import type { Keys } from '../../core/issues.js';
import { unwritable } from '../writable-value.js';

/** Anything but the characters that are the same escaped or not. */
const NOT_PLAIN = /[^ !#-%'-;=?-\uD7FF]/;
const NOT_XML = /[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;
const NAMED: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

const reference = (char: string): string => NAMED[char] ?? `&#${char.charCodeAt(0)};`;

/** A reader turns a bare carriage return into a line feed, and any white space in an attribute into a space. */
export function escapeXml(text: string, inAttribute: boolean, path: Keys): string {
  if (!NOT_PLAIN.test(text)) return text;
  if (NOT_XML.test(text)) throw unwritable('the text has a control or other character that XML cannot hold', path);
  return text.replace(inAttribute ? /[&<>"\t\n\r]/g : /[&<>\r]/g, reference);
}
