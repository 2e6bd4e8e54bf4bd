import type { Pair } from '../converter/types/pair.js';
import { findInexactNumber } from '../core/exact-json.js';
import { refusal } from '../core/issues.js';
import { namedPair } from './named-pair.js';
import { assertText } from './text.js';
import { writeJson } from './write-json.js';

function read(text: string): unknown {
  assertText(text);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (cause) {
    // The parser's message quotes the text, so it stays in the cause.
    const message = text.startsWith('\uFEFF') ? 'expected JSON, but got a byte-order mark' : 'is not valid JSON';
    throw refusal(message, 'FIELD_CONVERSION', [], cause);
  }
  const inexact = findInexactNumber(text);
  if (inexact) throw refusal('would be rounded as a number', 'FIELD_CONVERSION', inexact.path);
  return value;
}

/**
 * JSON text, and the value it holds. A number that would be rounded is refused, and so is a value that JSON cannot hold.
 *
 * @example
 * ```ts
 * import { jsonText } from 'mapwright/codecs';
 *
 * jsonText('[1,true]'); // => [1, true]
 * jsonText.safe('{"id":9007199254740993}').ok; // => false
 * ```
 */
export const jsonText: Pair<string, unknown> = /* @__PURE__ */ namedPair('jsonText', read, writeJson);
