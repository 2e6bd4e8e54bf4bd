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
export function printKey(key: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : quote(key);
}

/** An expression that gives a new copy of some JSON data. */
export function printValue(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (Array.isArray(value)) return `[${value.map(printValue).join(', ')}]`;
  if (!isObject(value)) return Object.is(value, -0) ? '-0' : `${value}`;
  const fields = Object.entries(value).map(
    ([key, item]) => `${printKey(key)}: ${printValue(item)}`,
  );
  return fields.length ? `{ ${fields.join(', ')} }` : '{}';
}

/** The argument of `field` for these keys. */
export function printPath(keys: readonly string[], mark: '.' | '?.'): string {
  const step = (key: string): string => {
    // Written bare, such a key would be read as an index, or as syntax.
    const needsBrackets = /^\d+$|^\["|\.|\?$/.test(key);
    if (!needsBrackets) return key;
    if (key.includes('"]')) {
      throw definitionError(`no path can spell the name ${JSON.stringify(key)}`);
    }
    return `["${key}"]`;
  };
  return quote(keys.map(step).join(mark));
}

/** Puts lines between brackets, one level in. */
export function printBlock(open: string, lines: readonly string[], close: string): string {
  const indented = lines.map((line) => line.replace(/^(?=.)/gm, '  '));
  return [open, ...indented, close].join('\n');
}

export function printObjectType(members: readonly string[]): string {
  return members.length ? printBlock('{', members, '}') : 'Record<string, unknown>';
}
