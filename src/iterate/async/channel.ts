import { END } from '../../core/cursor.js';

interface Resolvers<Value> {
  resolve(value: Value): void;
  reject(reason: unknown): void;
}

/**
 * Turns writes into a source. A write is pending until its chunk is pulled, which is the
 * back-pressure.
 */
export class Channel implements AsyncIterableIterator<unknown> {
  private pendingWrite: (Resolvers<void> & { chunk: unknown }) | undefined;
  private readonly pulls: Resolvers<IteratorResult<unknown>>[] = [];
  private hasEnded = false;
  private failure: { reason: unknown } | undefined;

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<IteratorResult<unknown>> {
    return new Promise((resolve, reject) => {
      this.pulls.push({ resolve, reject });
      this.settle();
    });
  }

  /**
   * For an operator that reads the channel by a `yield*`. The stream that owns it does the closing.
   */
  throw(error?: unknown): Promise<never> {
    return Promise.reject(error);
  }

  /** A `WritableStream` makes one write at a time. */
  write(chunk: unknown): Promise<void> {
    return new Promise((resolve, reject) => {
      this.pendingWrite = { chunk, resolve, reject };
      this.settle();
    });
  }

  end(): void {
    this.hasEnded = true;
    this.settle();
  }

  fail(reason: unknown): void {
    this.failure ??= { reason };
    this.settle();
  }

  private settle(): void {
    const { pendingWrite, pulls, failure } = this;
    if (failure) {
      this.pendingWrite = undefined;
      pendingWrite?.reject(failure.reason);
      for (const pull of pulls.splice(0)) pull.reject(failure.reason);
    } else if (pendingWrite && pulls.length > 0) {
      this.pendingWrite = undefined;
      pulls.shift()?.resolve({ value: pendingWrite.chunk, done: false });
      pendingWrite.resolve();
    } else if (this.hasEnded) for (const pull of pulls.splice(0)) pull.resolve(END);
  }
}
