import type { Exchange } from './exchange.js';
import type { Incoming } from './incoming.js';
import { Refused } from './problem.js';

const cutShort = (): never => {
  throw new Refused(400, 'the body could not be read to its end');
};

function assertSize(size: number, limit: number): void {
  if (size > limit) throw new Refused(413, `the body is larger than ${limit} bytes`);
}

/** The length that a request declares, or NaN. */
export function declaredLength(incoming: Incoming): number {
  return Number(incoming.header('content-length') ?? Number.NaN);
}

/**
 * Reads a whole body. Where the server holds the client to a declared length, no stream is needed.
 */
export function readBody(exchange: Exchange): Promise<Uint8Array> {
  const { incoming, settings } = exchange;
  const limit = settings.limits.bodySize;
  if (!(declaredLength(incoming) <= limit)) return concatChunks(readBodyChunks(exchange, limit));
  return incoming.bytes().then((bytes) => {
    assertSize(bytes.length, limit);
    return bytes;
  }, cutShort);
}

async function concatChunks(source: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  let bytes = new Uint8Array(0);
  let size = 0;
  for await (const chunk of source) {
    if (size + chunk.length > bytes.length) {
      const larger = new Uint8Array(size * 2 + chunk.length);
      larger.set(bytes);
      bytes = larger;
    }
    bytes.set(chunk, size);
    size += chunk.length;
  }
  return bytes.subarray(0, size);
}

/** Reads a body as it is asked for, up to a limit. */
export async function* readBodyChunks(
  exchange: Exchange,
  limit: number,
): AsyncGenerator<Uint8Array> {
  assertSize(declaredLength(exchange.incoming), limit);
  exchange.assertWanted();
  const reader = exchange.incoming.request.body?.getReader();
  if (!reader) return;
  exchange.onStop = () => void reader.cancel().catch(() => undefined);
  try {
    for (let size = 0; ; ) {
      const { done, value } = await reader.read().catch(cutShort);
      // A read that was cancelled looks like the end of the body.
      exchange.assertWanted();
      if (done) return;
      size += value.length;
      assertSize(size, limit);
      yield value;
    }
  } finally {
    // The rest is left to the server. On Node, cancelling a body closes the socket that the reply
    // needs.
    reader.releaseLock();
  }
}
