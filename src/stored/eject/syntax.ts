import { definitionError } from '../../core/issues.js';
import { needsBrackets } from '../../core/path.js';
import { isObject } from '../../util/objects.js';
import { quote } from '../../util/quote.js';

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
    if (!needsBrackets(key)) return key;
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
