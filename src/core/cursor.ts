import { openSource } from './sources.js';

type PullResult = IteratorResult<unknown>;

interface SourceIterator {
  next(): PullResult | Promise<PullResult>;
  return?(): unknown;
}

interface WebStream {
  getReader(): { read(): Promise<PullResult>; cancel(): Promise<void>; releaseLock(): void };
}

interface NodeStream {
  pipe: unknown;
  destroy(): void;
  on(event: 'error', listener: () => void): void;
  off(event: 'error', listener: () => void): void;
}

export const END: IteratorReturnResult<undefined> = /* @__PURE__ */ Object.freeze({
  value: undefined,
  done: true,
});

export function ignore(): void {}

/**
 * The `throw` method of an async iterator, which `yield*` calls when its generator is thrown into.
 * As in `for await`, that error is the one to report, even if closing fails.
 */
export async function closeAndThrow(close: () => Promise<unknown>, error: unknown): Promise<never> {
  await close().catch(ignore);
  throw error;
}

/** Reads a source of any kind. It starts at the first pull, and closes at most once. */
export class Cursor {
  private iterator: SourceIterator | undefined;
  private release: (() => void) | undefined;
  /** A pull has been asked for, and has not arrived. */
  pending = false;
  finished = false;

  constructor(private readonly input: unknown) {
    if (!isNodeStream(input)) return;
    // An error that nobody hears would end the process. The stream keeps it for the next pull.
    input.off('error', ignore);
    input.on('error', ignore);
  }

  async next(): Promise<PullResult> {
    if (this.finished) return END;
    let result: PullResult = END;
    try {
      result = await this.startPull();
      return result;
    } finally {
      this.finishPull(result);
    }
  }

  /** The first half of `next`, without its extra promise. `finishPull` must follow. */
  startPull(): PullResult | Promise<PullResult> {
    this.pending = true;
    this.iterator ??= this.open();
    return this.iterator.next();
  }

  /** Takes the result of a pull, or `END` for one that failed. */
  finishPull(result: PullResult): void {
    this.pending = false;
    if (result.done) this.end();
  }

  /** Waits for the source to close, unless it is busy with a pull that may never end. */
  async close(): Promise<void> {
    const { iterator, pending, input } = this;
    if (this.finished) return;
    const closing = (async () => iterator?.return?.())();
    this.end();
    if (!pending) {
      await closing;
      return;
    }
    closing.catch(ignore);
    // The iterator of a Node stream would put `return` off until data came.
    if (isNodeStream(input)) input.destroy();
  }

  private end(): void {
    if (!this.finished) this.release?.();
    this.finished = true;
  }

  private open(): SourceIterator {
    const stream = this.input as WebStream;
    if (typeof stream.getReader !== 'function') {
      const source = openSource(this.input);
      return source.async ? source.items[Symbol.asyncIterator]() : source.items[Symbol.iterator]();
    }
    // A reader can be cancelled in the middle of a read, and the stream's iterator cannot.
    const reader = stream.getReader();
    this.release = () => reader.releaseLock();
    return { next: () => reader.read(), return: () => reader.cancel() };
  }
}

function isNodeStream(input: unknown): input is NodeStream {
  const { pipe, destroy, on, off } = input as NodeStream;
  return [pipe, destroy, on, off].every((method) => typeof method === 'function');
}
