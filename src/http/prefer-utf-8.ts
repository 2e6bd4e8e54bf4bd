import { Decoder } from '../formats/decoder.js';
import { createWarn } from '../formats/warning.js';
import { createDecoder } from '../util/text-encoding.js';

// JSON and YAML have no charset parameter, and some clients label all that they send ISO-8859-1.
// Text in such an encoding is almost never valid UTF-8 by chance, so the bytes are believed first.

const NEWLINE = 0x0a;

export function isUtf8(bytes: Uint8Array): boolean {
  try {
    createDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/**
 * For a stream that is read as UTF-8. Its first line that is not ASCII decides: if that line is no
 * UTF-8, the rest is given as text, decoded by the label. `limit` bounds the wait for its end.
 */
export async function* decodeUnlessUtf8(
  chunks: AsyncIterable<Uint8Array>,
  label: string,
  limit: number,
): AsyncGenerator<Uint8Array | string> {
  const utf8 = createDecoder('utf-8', { fatal: true });
  const held: Uint8Array[] = [];
  let heldSize = 0;
  let isSettled = false;
  let fallback: Decoder | undefined;

  /** Tries the next bytes of the deciding line. */
  const probe = (bytes: Uint8Array, isLast: boolean): void => {
    try {
      utf8.decode(bytes, { stream: !isLast });
    } catch {
      fallback = new Decoder(label, undefined, createWarn({}));
    }
    isSettled = isLast || fallback !== undefined || heldSize > limit;
  };
  const decode = (bytes: Uint8Array): Uint8Array | string => fallback?.decode(bytes) ?? bytes;

  for await (const chunk of chunks) {
    const start = isSettled || held.length > 0 ? 0 : chunk.findIndex((byte) => byte > 0x7f);
    if (isSettled || start < 0) {
      yield decode(chunk);
      continue;
    }
    if (start > 0) yield chunk.subarray(0, start);
    held.push(chunk.slice(start));
    heldSize += chunk.length - start;
    const end = chunk.indexOf(NEWLINE, start);
    probe(chunk.subarray(start, end < 0 ? undefined : end), end >= 0);
    if (isSettled) yield* held.splice(0).map(decode);
  }
  if (!isSettled) probe(new Uint8Array(), true);
  yield* held.map(decode);
  if (fallback) yield fallback.decode(undefined, true);
}
