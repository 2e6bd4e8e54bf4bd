import { refusal } from '../core/issues.js';
import { assertText } from './text.js';

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const EXPECTED = 'expected base64 in the standard alphabet, padded, with no white space';

/** Bytes to pass in one call. It is a multiple of three, so that only the last piece is padded. */
const PIECE = 6144;

/** The value of each ASCII character as a digit, or -1. */
let values: Int8Array | undefined;

export function readBase64(text: string): Uint8Array {
  assertText(text);
  if (text.length % 4) throw refusal(EXPECTED);
  values ??= Int8Array.from({ length: 128 }, (_, code) =>
    ALPHABET.indexOf(String.fromCharCode(code)),
  );
  const digits = text.length - (text.endsWith('==') ? 2 : text.endsWith('=') ? 1 : 0);
  const bytes = new Uint8Array(Math.floor((digits * 3) / 4));
  let bits = 0;
  let held = 0;
  for (let at = 0, filled = 0; at < digits; at++) {
    const value = values[text.charCodeAt(at)] ?? -1;
    if (value < 0) throw refusal(EXPECTED);
    bits = (bits << 6) | value;
    held += 6;
    if (held >= 8) {
      held -= 8;
      bytes[filled++] = bits >> held;
    }
  }
  if (bits & ((1 << held) - 1))
    throw refusal('is not canonical base64: its last digit has bits to spare that are set');
  return bytes;
}

export function writeBase64(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += PIECE) {
    text += btoa(Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + PIECE)));
  }
  return text;
}
