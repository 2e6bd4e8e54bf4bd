import { findInexactNumber } from '../../util/exact-json.js';
import { type Fields, MAX_DEPTH } from '../../util/objects.js';
import { findSyntaxError } from './grammar.js';
import { OffsetError } from './offset-error.js';
import { parseExactly } from './parse-exactly.js';

/**
 * Gives the value of JSON text, or an `OffsetError`. `JSON.parse` does the work, and two cheap
 * counts show that it dropped and rounded nothing. Only where they leave doubt is the text read
 * again.
 */
export function readValue(text: string, depth: number): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    // The engine's message quotes the data, and does not always give the place.
    return (
      findSyntaxError(text, depth) ?? new OffsetError(0, 'the value is too large for this runtime')
    );
  }
  const keys = countKeys(value, Math.min(depth, MAX_DEPTH));
  const whole = keys === estimateKeys(text) || keys === countWrittenKeys(text);
  return whole && !findInexactNumber(text) ? value : parseExactly(text, depth);
}

/**
 * Counts the keys at every level. It gives NaN if there are too many levels, or a number past the
 * safe integers.
 */
function countKeys(value: unknown, levels: number): number {
  if (typeof value === 'number') return Math.abs(value) > Number.MAX_SAFE_INTEGER ? Number.NaN : 0;
  if (typeof value !== 'object' || value === null) return 0;
  if (levels === 0) return Number.NaN;
  let count = 0;
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) count += countKeys(value[index], levels - 1);
  } else {
    for (const key in value) {
      const member = (value as Fields)[key];
      count += typeof member === 'string' ? 1 : 1 + countKeys(member, levels - 1);
    }
  }
  return count;
}

/** The colon of a key comes after a quote or a space, which those of times and URLs do not. */
function estimateKeys(text: string): number {
  let count = 0;
  for (let at = text.indexOf(':'); at >= 0; at = text.indexOf(':', at + 1))
    if (text.charCodeAt(at - 1) <= 34) count++;
  return count;
}

function countWrittenKeys(text: string): number {
  let count = 0;
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 34) inString = !inString;
    else if (code === 92) at++;
    else if (code === 58 && !inString) count++;
  }
  return count;
}
