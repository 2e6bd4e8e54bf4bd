import { createGunzip } from 'node:zlib';
import { refusal } from '../core/issues.js';

/**
 * Unpacks gzip data. Unlike a pipeline it reads no chunk ahead, so it can be stopped while its
 * source is silent.
 */
export async function* gunzipChunks(
  chunks: AsyncIterable<unknown>,
  name: string,
): AsyncGenerator<unknown> {
  const gunzip = createGunzip({ chunkSize: 64 * 1024 });
  let wake = (): void => undefined;
  let busy = false;
  const idle = (): void => {
    busy = false;
    wake();
  };
  gunzip
    .on('readable', () => wake())
    .on('error', idle)
    .on('end', idle);

  async function* output(): AsyncGenerator<unknown> {
    for (;;) {
      const bytes: unknown = gunzip.read();
      if (bytes) yield bytes;
      else if (gunzip.errored) {
        throw refusal(
          `${name} is damaged or cut short gzip data`,
          'INVALID_SOURCE',
          [],
          gunzip.errored,
        );
      } else if (!busy || gunzip.readableEnded) return;
      else {
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
      }
    }
  }

  try {
    for await (const chunk of chunks) {
      // Only the zeros that pad a file can follow the end.
      if (gunzip.readableEnded) continue;
      busy = true;
      gunzip.write(chunk, idle);
      yield* output();
    }
    busy = true;
    gunzip.end();
    yield* output();
  } finally {
    gunzip.destroy();
  }
}
