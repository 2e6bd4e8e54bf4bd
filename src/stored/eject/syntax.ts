import { definitionError } from '../../core/issues.js';
import { isObject } from '../../util/objects.js';

/** A string literal. All text of a mapping reaches the printed module through this function. */
export function quote(text: string): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|['\u2028\u2029]/g, (match) => ESCAPES[match] ?? match);
  return `'${escaped}'`;
}

const ESCAPES: Record<string, string> = {
  '\\"': '"',
  "'": "\\'",
  '\u2028': '\\u2028',
  '\u2029': '\\u2029',
};

/** A key in a type or an object literal. */
export function keyText(key: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : quote(key);
}

/** An expression that gives a new copy of some JSON data. */
export function literal(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (!isObject(value)) return Object.is(value, -0) ? '-0' : `${value}`;
  const fields = Object.entries(value).map(([key, item]) => `${keyText(key)}: ${literal(item)}`);
  return fields.length ? `{ ${fields.join(', ')} }` : '{}';
}

/** The argument of `field` for these keys. */
export function pathText(keys: readonly string[], mark: '.' | '?.'): string {
  const step = (key: string): string => {
    if (!/^\d+$|^\["|\.|\?$/.test(key)) return key;
    if (key.includes('"]'))
      throw definitionError(`no path can spell the name ${JSON.stringify(key)}`);
    return `["${key}"]`;
  };
  return quote(keys.map(step).join(mark));
}

/** Puts lines between brackets, one level in. */
export function block(open: string, lines: readonly string[], close: string): string {
  return `${open}\n${lines.map((line) => `${line.replace(/^(?=.)/gm, '  ')}\n`).join('')}${close}`;
}

export function objectType(members: readonly string[]): string {
  return members.length ? block('{', members, '}') : 'Record<string, unknown>';
}
