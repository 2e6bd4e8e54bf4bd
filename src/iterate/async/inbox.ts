import { END } from '../../core/cursor.js';

interface Settle<Value> {
  resolve(value: Value): void;
  reject(reason: unknown): void;
}

/** Turns writes into a source. A write is pending until its chunk is pulled, which is the back-pressure. */
export class Inbox implements AsyncIterableIterator<unknown> {
  private offer: (Settle<void> & { chunk: unknown }) | undefined;
  private readonly pulls: Settle<IteratorResult<unknown>>[] = [];
  private ended = false;
  private fault: { reason: unknown } | undefined;

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<IteratorResult<unknown>> {
    return new Promise((resolve, reject) => {
      this.pulls.push({ resolve, reject });
      this.settle();
    });
  }

  /** For steps that hold the inbox in a `yield*`. The stream that owns it does the closing. */
  throw(error?: unknown): Promise<never> {
    return Promise.reject(error);
  }

  /** A `WritableStream` makes one write at a time. */
  write(chunk: unknown): Promise<void> {
    return new Promise((resolve, reject) => {
      this.offer = { chunk, resolve, reject };
      this.settle();
    });
  }

  end(): void {
    this.ended = true;
    this.settle();
  }

  fail(reason: unknown): void {
    this.fault ??= { reason };
    this.settle();
  }

  private settle(): void {
    const { offer, pulls, fault } = this;
    if (fault) {
      this.offer = undefined;
      offer?.reject(fault.reason);
      for (const pull of pulls.splice(0)) pull.reject(fault.reason);
    } else if (offer && pulls.length > 0) {
      this.offer = undefined;
      pulls.shift()?.resolve({ value: offer.chunk, done: false });
      offer.resolve();
    } else if (this.ended) for (const pull of pulls.splice(0)) pull.resolve(END);
  }
}
