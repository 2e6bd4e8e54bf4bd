import { isExactNumber } from '../../util/exact-json.js';
import { type Fields, setOwn } from '../../util/objects.js';
import { OffsetError } from './offset-error.js';
import { ValueScanner } from './value-scanner.js';

/** The time to read a bigint grows faster than its length. */
const MAX_DIGITS = 4096;

/**
 * Reads text that is known to be JSON, with an integer past the safe ones as a bigint. It gives an
 * `OffsetError` for any other number that would be rounded, for a key that comes twice, and for
 * nesting past `depth`.
 */
export function parseExactly(text: string, depth: number): unknown {
  const scanner = new ValueScanner(depth);
  const top: unknown[] = [];
  const parents: (Fields | unknown[])[] = [];
  let parent: Fields | unknown[] = top;
  let key: string | undefined;
  for (let at = 0; at < text.length; ) {
    const start = at++;
    const char = text[start] as string;
    if (char <= ' ' || char === ',' || char === ':') continue;
    if (char === '}' || char === ']') {
      parent = parents.pop() ?? top;
      continue;
    }
    let value: unknown;
    if (char === '{' || char === '[') value = char === '{' ? {} : [];
    else {
      scanner.begin(char);
      at = scanner.scan(text, start);
      if (at < 0) at = text.length;
      const token = text.slice(start, at);
      const isNumber = char === '-' || (char >= '0' && char <= '9');
      value = isNumber ? parseNumber(token, start) : JSON.parse(token);
      if (value instanceof OffsetError) return value;
    }
    if (Array.isArray(parent)) parent.push(value);
    else if (key === undefined) {
      key = value as string;
      if (Object.hasOwn(parent, key))
        return new OffsetError(start, 'the object has this key already');
    } else {
      setOwn(parent, key, value);
      key = undefined;
    }
    if (char === '{' || char === '[') {
      if (parents.push(parent) > depth) return new OffsetError(start);
      parent = value as Fields | unknown[];
    }
  }
  return top[0];
}

function parseNumber(token: string, offset: number): number | bigint | OffsetError {
  const value = Number(token);
  if (Number.isSafeInteger(value) || /[.eE]/.test(token)) {
    if (isExactNumber(token, value)) return value;
    return new OffsetError(
      offset,
      'this number would be rounded: put it in quotes to read it as text',
    );
  }
  return token.length > MAX_DIGITS
    ? new OffsetError(offset, `an integer of more than ${MAX_DIGITS} digits`)
    : BigInt(token);
}
