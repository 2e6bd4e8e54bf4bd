import { refusal } from '../core/issues.js';
import { assertText } from './text.js';

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const EXPECTED = 'expected base64 in the standard alphabet, padded, with no white space';

/** Bytes to pass in one call. It is a multiple of three, so that only the last chunk is padded. */
const CHUNK_SIZE = 6144;

/** The value of each ASCII character as a digit, or -1. */
let digitValues: Int8Array | undefined;

export function readBase64(text: string): Uint8Array {
  assertText(text);
  if (text.length % 4 !== 0) throw refusal(EXPECTED);
  digitValues ??= Int8Array.from({ length: 128 }, (_, code) =>
    ALPHABET.indexOf(String.fromCharCode(code)),
  );
  const digitCount = text.length - countPadding(text);
  const bytes = new Uint8Array(Math.floor((digitCount * 3) / 4));
  let bits = 0;
  let bitCount = 0;
  for (let at = 0, filled = 0; at < digitCount; at++) {
    const value = digitValues[text.charCodeAt(at)] ?? -1;
    if (value < 0) throw refusal(EXPECTED);
    bits = (bits << 6) | value;
    bitCount += 6;
    if (bitCount >= 8) {
      bitCount -= 8;
      bytes[filled++] = bits >> bitCount;
    }
  }
  const spareBits = bits & ((1 << bitCount) - 1);
  if (spareBits !== 0) {
    throw refusal('is not canonical base64: its last digit has bits to spare that are set');
  }
  return bytes;
}

function countPadding(text: string): number {
  if (text.endsWith('==')) return 2;
  return text.endsWith('=') ? 1 : 0;
}

export function writeBase64(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += CHUNK_SIZE) {
    const chunk = bytes.subarray(at, at + CHUNK_SIZE);
    text += btoa(Reflect.apply(String.fromCharCode, undefined, chunk));
  }
  return text;
}
