import type { Pair } from '../converter/types/pair.js';
import { refusal } from '../core/issues.js';
import { type BytesDecoder, createDecoder, encodeUtf8 } from '../util/text-encoding.js';
import { readBase64, writeBase64 } from './base64-digits.js';
import { namedPair } from './named-pair.js';
import { assertWellFormed } from './text.js';

let decoder: BytesDecoder | undefined;

function read(text: string): string {
  const bytes = readBase64(text);
  decoder ??= createDecoder('utf-8', { fatal: true, ignoreBOM: true });
  try {
    return decoder.decode(bytes);
  } catch (cause) {
    throw refusal('holds bytes that are not UTF-8', 'FIELD_CONVERSION', [], cause);
  }
}

function write(text: string): string {
  assertWellFormed(text);
  return writeBase64(encodeUtf8(text));
}

/**
 * Base64 of UTF-8, and the text it holds. A byte-order mark is kept, as U+FEFF.
 *
 * It refuses what `base64` does, bytes that are not UTF-8, and text with a lone surrogate.
 *
 * @example
 * ```ts
 * import { base64Text } from 'mapwright/codecs';
 *
 * base64Text.reverse('€'); // => '4oKs'
 * ```
 */
export const base64Text: Pair<string, string> = /* @__PURE__ */ namedPair(
  'base64Text',
  read,
  write,
);
