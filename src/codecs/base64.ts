import type { Pair } from '../converter/types/pair.js';
import { wrongKind } from '../core/issues.js';
import { isBytes } from '../util/brands.js';
import { readBase64, writeBase64 } from './base64-digits.js';
import { namedPair } from './named-pair.js';

function write(bytes: Uint8Array): string {
  if (!isBytes(bytes)) throw wrongKind('a Uint8Array', bytes);
  return writeBase64(bytes);
}

/**
 * Padded base64 in the standard alphabet, and bytes. Each list of bytes has one spelling, and no
 * other is read.
 *
 * It refuses missing padding, white space, the URL-safe alphabet, and spare bits that are set.
 *
 * @example
 * ```ts
 * import { base64 } from 'mapwright/codecs';
 *
 * [...base64('AQI=')]; // => [1, 2]
 * ```
 */
export const base64: Pair<string, Uint8Array> = /* @__PURE__ */ namedPair(
  'base64',
  readBase64,
  write,
);
