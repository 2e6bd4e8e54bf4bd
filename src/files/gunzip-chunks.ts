import { createGunzip } from 'node:zlib';
import { refusal, wrongKind } from '../core/issues.js';
import { isBytes } from '../util/brands.js';

/**
 * Unpacks gzip data. Unlike a pipeline it reads no chunk ahead, so it can be stopped while its
 * source is silent.
 *
 * zlib goes on from one member to the next, but takes a zero byte between two for the end of all
 * input. So the padding is skipped here, and whatever follows it starts a new run.
 */
export async function* gunzipChunks(
  chunks: AsyncIterable<unknown>,
  name: string,
): AsyncGenerator<Uint8Array> {
  let run: GunzipRun | undefined;
  try {
    for await (const chunk of chunks) {
      if (!isBytes(chunk)) throw wrongKind('the bytes of gzip data', chunk, 'INVALID_SOURCE');
      let rest = run ? chunk : skipZeros(chunk);
      while (rest.length > 0) {
        run ??= new GunzipRun(name);
        const consumed = yield* run.write(rest);
        if (consumed === rest.length) break;
        run.destroy();
        run = undefined;
        rest = skipZeros(rest.subarray(consumed));
      }
    }
    if (run) yield* run.end();
  } finally {
    run?.destroy();
  }
}

function skipZeros(bytes: Uint8Array): Uint8Array {
  const start = bytes.findIndex((byte) => byte !== 0);
  return bytes.subarray(start < 0 ? bytes.length : start);
}

/** Unpacks members that follow each other with no padding. */
class GunzipRun {
  private readonly stream = createGunzip({ chunkSize: 64 * 1024 });
  private isBusy = false;
  private wake = (): void => undefined;

  constructor(private readonly name: string) {
    this.stream.on('readable', () => this.wake()).on('error', this.onIdle);
  }

  /** Gives what the bytes unpack to, and returns how many of them belong to this run. */
  async *write(bytes: Uint8Array): AsyncGenerator<Uint8Array, number> {
    const before = this.stream.bytesWritten;
    this.isBusy = true;
    this.stream.write(bytes, this.onIdle);
    yield* this.drain();
    return this.stream.bytesWritten - before;
  }

  async *end(): AsyncGenerator<Uint8Array> {
    this.isBusy = true;
    this.stream.on('end', this.onIdle).end();
    yield* this.drain();
  }

  destroy(): void {
    this.stream.destroy();
  }

  private readonly onIdle = (): void => {
    this.isBusy = false;
    this.wake();
  };

  private async *drain(): AsyncGenerator<Uint8Array> {
    const { stream } = this;
    for (;;) {
      const bytes: Uint8Array | null = stream.read();
      if (bytes) {
        yield bytes;
      } else if (stream.errored) {
        const reason = `${this.name} is damaged or cut short gzip data`;
        throw refusal(reason, 'INVALID_SOURCE', [], stream.errored);
      } else if (!this.isBusy || stream.readableEnded) {
        return;
      } else {
        await new Promise<void>((resolve) => {
          this.wake = resolve;
        });
      }
    }
  }
}
