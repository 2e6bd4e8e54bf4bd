import type { Pair } from '../converter/types/pair.js';
import { refusal, wrongKind } from '../core/issues.js';
import { namedPair } from './named-pair.js';
import { assertText } from './text.js';

function read(text: string): boolean {
  assertText(text);
  const word = text.toLowerCase();
  if (word === 'true' || word === '1') return true;
  if (word === 'false' || word === '0') return false;
  throw refusal('expected true, false, 1 or 0');
}

function write(value: boolean): string {
  if (typeof value !== 'boolean') throw wrongKind('a boolean', value);
  return `${value}`;
}

/**
 * `true` or `false` in any letter case, `1` or `0`, and a boolean. It writes `true` or `false`.
 *
 * It refuses any other text, and trims no white space.
 *
 * @example
 * ```ts
 * import { booleanText } from 'mapwright/codecs';
 *
 * booleanText('0'); // => false
 * ```
 */
export const booleanText: Pair<string, boolean> = /* @__PURE__ */ namedPair(
  'booleanText',
  read,
  write,
);
