import type { Wording } from '../../core/wording.js';
import { isBytes, isDate } from '../../util/brands.js';
import { type Fields, isObject } from '../../util/objects.js';
import type { Writer, WriterOptions } from '../format.js';
import { createWarn } from '../warning.js';
import { byteText } from '../windows-1252.js';
import { writableValue } from '../writable-value.js';
import { isTagKey } from './schema.js';

/** YAML looks no further than 1024 characters for the colon after a key. */
const LONGEST_KEY = 1000;

export function yamlWriter(options: WriterOptions): Writer {
  const { single, documents, sourceYaml } = options;
  const keepTags = options.keepTags ?? sourceYaml?.()?.keepTags ?? false;
  let isEmpty = true;
  return {
    write(record) {
      const walk: Walk = { path: [], keepTags };
      const isItem = !single && !documents;
      const text = valueText(record, isItem ? '  ' : '', walk);
      isEmpty = false;
      if (isItem) return `- ${text}\n`;
      return documents ? `---\n${text}\n` : `${text}\n`;
    },
    end() {
      if (single) return '';
      if (!isEmpty) warnOfLostDocuments(options);
      return isEmpty && !documents ? '[]\n' : '';
    },
  };
}

function warnOfLostDocuments(options: WriterOptions): void {
  const { documents: count = 0, hasList } = options.sourceYaml?.() ?? {};
  if (count < 2) return;
  const warn = createWarn(options);
  if (options.documents === undefined) {
    const reason: Wording = (spell) =>
      `${count} YAML documents were written as one list: ` +
      `${spell.give('documents')} to write each record as a document`;
    warn('documents-joined', reason, { option: 'documents', count });
  } else if (options.documents && hasList) {
    warn('list-split', 'a YAML document was a list, and each of its items became a document');
  }
}

/** The way through one record. */
interface Walk {
  readonly path: (string | number)[];
  readonly keepTags: boolean;
}

/**
 * `margin` starts each line but the first. After a key, the text starts with the space or line end
 * that it needs.
 */
function valueText(given: unknown, margin: string, walk: Walk, afterKey = false): string {
  const value = writableValue(given, walk.path);
  const tagged = walk.keepTags ? taggedText(value, margin, walk) : undefined;
  if (tagged === undefined) return untaggedText(value, margin, walk, afterKey);
  return afterKey ? ` ${tagged}` : tagged;
}

/** Writes `{ '!Ref': 'Logs' }` as `!Ref Logs`, and gives nothing for any other value. */
function taggedText(value: unknown, margin: string, walk: Walk): string | undefined {
  if (!isCollection(value) || Array.isArray(value)) return undefined;
  const [tag, ...others] = Object.keys(value);
  if (tag === undefined || others.length > 0 || !isTagKey(tag)) return undefined;
  walk.path.push(tag);
  const content = writableValue(value[tag], walk.path);
  // Bytes need a tag of their own, and under a tag `null` would be read as text.
  const canBeTagged = content !== null && content !== undefined && !isBytes(content);
  const text = canBeTagged ? tag + untaggedText(content, margin, walk, true) : undefined;
  walk.path.pop();
  return text;
}

function untaggedText(value: unknown, margin: string, walk: Walk, afterKey: boolean): string {
  const space = afterKey ? ' ' : '';
  if (!isCollection(value)) return space + scalarText(value, margin);
  const inner = `${margin}  `;
  const isList = Array.isArray(value);
  let text = '';
  for (const key of isList ? value.keys() : Object.keys(value)) {
    const field = value[key];
    if (field === undefined && !isList) continue;
    walk.path.push(key);
    if (text || afterKey) text += `\n${margin}`;
    text += typeof key === 'number' ? '- ' : keyText(key, margin);
    text += valueText(field, inner, walk, !isList);
    walk.path.pop();
  }
  return text || space + (isList ? '[]' : '{}');
}

function isCollection(value: unknown): value is Fields {
  return isObject(value) && !isDate(value) && !isBytes(value);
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
  if (Number.isNaN(value)) return '.nan';
  if (!Number.isFinite(value)) return value > 0 ? '.inf' : '-.inf';
  if (Object.is(value, -0)) return '-0.0';
  // Bare digits past the safe range would be read as a bigint.
  const text = Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : `${value}`;
  // YAML 1.1 wants a point before an exponent.
  return text.includes('.') ? text : text.replace('e', '.0e');
}

/** Text that starts with a letter or a slash, and has nothing that YAML gives a meaning to. */
const PLAIN = /^[\p{L}_/][\p{L}\p{M}\p{N}_ ./@()+:=,'-]*$/u;
/** Words that YAML 1.1 or 1.2 reads as something else, and a colon or space that is syntax. */
const MISREAD = /^(?:y|n|yes|no|on|off|true|false|null|e[-+]?\d+|_[\d_.]*)$|: |[ :]$/i;
/** What JSON leaves bare, but YAML forbids or, in 1.1, takes for a line end. */
const UNPRINTABLE = /[\x7F-\x9F\u2028\u2029\uFEFF\uFFFE\uFFFF]/g;
const NOT_LITERAL =
  /^\s|[ \t]\n|[ \t]$|\n\n$|[^\t\n -~\xA0-\u2027\u202A-\uD7FF\uE000-\uFEFE\uFF00-\uFFFD\u{10000}-\u{10FFFF}]/u;

/** Writes text that YAML 1.1 and 1.2 read alike. With a `margin`, it may take several lines. */
function stringText(text: string, margin?: string): string {
  if (PLAIN.test(text) && !MISREAD.test(text)) return text;
  if (margin && text.includes('\n') && !NOT_LITERAL.test(text)) {
    const header = text.endsWith('\n') ? '|' : '|-';
    const lines = text.replace(/\n$/, '').replace(/\n(?!\n)/g, `\n${margin}`);
    return `${header}\n${margin}${lines}`;
  }
  return JSON.stringify(text).replace(
    UNPRINTABLE,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
