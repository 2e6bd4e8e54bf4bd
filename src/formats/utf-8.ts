import { createDecoder, encodeUtf8 } from '../util/text-encoding.js';

/** The length without a UTF-8 sequence that the end cuts short. */
export function wholeLength(bytes: Uint8Array): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back] as number;
    if (byte < 0x80) break;
    if (byte >= 0xc0)
      return back < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

/** The text before the first bytes that are not UTF-8. */
export function decodeValidStart(bytes: Uint8Array): string {
  const text = createDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  // A replacement character that the bytes really spell is no error, so the text is compared with
  // them.
  const again = encodeUtf8(text);
  const differs = again.findIndex((byte, at) => byte !== bytes[at]);
  return createDecoder('utf-8', { ignoreBOM: true }).decode(again.subarray(0, differs), {
    stream: true,
  });
}
