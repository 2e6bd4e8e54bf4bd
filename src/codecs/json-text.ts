import type { Pair } from '../converter/types/pair.js';
import { writeNumber } from '../core/decimal-text.js';
import { refusal } from '../core/issues.js';
import { type JsonPolicy, writeJson } from '../core/write-json.js';
import { findInexactNumber } from '../util/exact-json.js';
import { isPlainObject, MAX_DEPTH } from '../util/objects.js';
import { namedPair } from './named-pair.js';
import { assertText } from './text.js';

function read(text: string): unknown {
  assertText(text);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (cause) {
    // The parser's message quotes the text, so it stays in the cause.
    const message = text.startsWith('\uFEFF')
      ? 'expected JSON, but got a byte-order mark'
      : 'is not valid JSON';
    throw refusal(message, 'FIELD_CONVERSION', [], cause);
  }
  const inexact = findInexactNumber(text);
  if (inexact) throw refusal('would be rounded as a number', 'FIELD_CONVERSION', inexact.path);
  return value;
}

/** A codec writes only what reads back as the same value. */
const ROUND_TRIP: JsonPolicy = {
  omitsUndefined: false,
  deepPathLength: MAX_DEPTH,
  writeNumber(value, refuse) {
    if (typeof value === 'bigint') return refuse('a bigint');
    return Number.isFinite(value) ? writeNumber(value) : refuse('a number that is not finite');
  },
  writeInstance(value, refuse) {
    if (!isPlainObject(value)) return refuse('an instance of a class');
    const symbols = Object.getOwnPropertySymbols(value);
    const hasSymbolKey = symbols.some((key) =>
      Object.prototype.propertyIsEnumerable.call(value, key),
    );
    return hasSymbolKey ? refuse('a key that is a symbol') : undefined;
  },
};

function write(value: unknown): string {
  return writeJson(value, ROUND_TRIP);
}

/**
 * JSON text, and the value it holds. A number that would be rounded is refused, and so is a value
 * that JSON cannot hold.
 *
 * Reading refuses a byte-order mark, and takes the last of a repeated key. Writing never calls
 * `toJSON`. It refuses `undefined` (as a property too), holes, `NaN`, infinities, bigints, symbols,
 * functions, class instances such as `Date`, cycles, and more than 512 levels.
 *
 * An error has the path inside the JSON. The sign of `-0` is kept.
 *
 * @example
 * ```ts
 * import { jsonText } from 'mapwright/codecs';
 *
 * jsonText('[1,true]'); // => [1, true]
 * jsonText.safe('{"id":9007199254740993}').ok; // => false
 * ```
 */
export const jsonText: Pair<string, unknown> = /* @__PURE__ */ namedPair('jsonText', read, write);
