import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type { Destination } from './atomic-file.js';
import { streamDestination } from './stream-destination.js';

/** Compresses on the way to another destination. */
export function gzipDestination(target: Destination): Destination {
  const gzip = createGzip({ chunkSize: 64 * 1024 });
  const input = streamDestination(gzip);
  const drained = pipeline(gzip, async (packed) => {
    for await (const bytes of packed) await target.write(bytes as Uint8Array);
  });
  // Its error is reported by the next write or by the commit.
  drained.catch(() => undefined);
  return {
    // The target's own error, such as a full disk, says more than that of the stream which it
    // stopped.
    write: (bytes) =>
      input.write(bytes).catch((error: unknown) => drained.then(() => Promise.reject(error))),
    async commit() {
      await input.commit().finally(() => drained);
      await target.commit();
    },
    async abort(reason) {
      await input.abort(reason);
      await target.abort(reason);
    },
  };
}
