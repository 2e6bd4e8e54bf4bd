import type { Pair } from '../converter/types/pair.js';
import { wrongKind } from '../core/issues.js';
import { namedPair } from './named-pair.js';
import { assertIntegerText } from './text.js';

function read(text: string): bigint {
  assertIntegerText(text);
  return BigInt(text);
}

function write(value: bigint): string {
  if (typeof value !== 'bigint') throw wrongKind('a bigint', value);
  return `${value}`;
}

/**
 * Decimal digits with an optional sign, and a bigint.
 *
 * It refuses white space, a point and an exponent.
 *
 * @example
 * ```ts
 * import { bigintText } from 'mapwright/codecs';
 *
 * bigintText.reverse(bigintText('9007199254740993') + 2n); // => '9007199254740995'
 * ```
 */
export const bigintText: Pair<string, bigint> = /* @__PURE__ */ namedPair(
  'bigintText',
  read,
  write,
);
