import { closeAndThrow, END, ignore } from '../../core/cursor.js';

/** The part of an `AbortSignal` that is used, so that the types need neither the DOM's nor Node's. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** One pass over some sources. `next` is never called while it is pending, and `close` is called once. */
export interface Pass {
  next(): Promise<IteratorResult<unknown>>;
  close(): Promise<void>;
}

interface Waiter {
  resolve(result: IteratorResult<unknown>): void;
  reject(thrown: unknown): void;
}

/** The iterator for a pass. Unlike an async generator, it can be stopped while a pull is pending. */
export class Stoppable implements AsyncIterableIterator<unknown> {
  private readonly waiters: Waiter[] = [];
  private started = false;
  private over = false;
  /** An abort came while no pull was waiting, so the next pull reports it. */
  private owesAbort = false;

  constructor(
    private readonly pass: Pass,
    private readonly signal?: Signal,
  ) {}

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<IteratorResult<unknown>> {
    if (!this.started && !this.over) {
      this.started = true;
      if (this.signal?.aborted) this.abort();
      else this.signal?.addEventListener('abort', this.abort);
    }
    if (this.owesAbort) {
      this.owesAbort = false;
      return Promise.reject(this.signal?.reason);
    }
    if (this.over) return Promise.resolve(END);
    return new Promise((resolve, reject) => {
      if (this.waiters.push({ resolve, reject }) === 1) void this.serve();
    });
  }

  async return(value?: unknown): Promise<IteratorResult<unknown>> {
    this.owesAbort = false;
    if (!this.over) {
      const closing = this.stop();
      this.dismiss();
      await closing;
    }
    return { value, done: true };
  }

  throw(error?: unknown): Promise<never> {
    return closeAndThrow(() => this.return(), error);
  }

  private async serve(): Promise<void> {
    try {
      while (this.waiters.length > 0) {
        const result = await this.pass.next();
        if (this.over) return;
        if (result.done) break;
        this.waiters.shift()?.resolve(result);
        if (this.waiters.length === 0) return;
      }
      await this.stop();
    } catch (thrown) {
      // As in `for await`, the first error is the one to report.
      if (!this.over) await this.stop().catch(ignore);
      this.waiters.shift()?.reject(thrown);
    }
    this.dismiss();
  }

  private readonly abort = (): void => {
    this.stop().catch(ignore);
    this.owesAbort = this.waiters.length === 0;
    this.waiters.shift()?.reject(this.signal?.reason);
    this.dismiss();
  };

  private stop(): Promise<void> {
    this.over = true;
    this.signal?.removeEventListener('abort', this.abort);
    return this.pass.close();
  }

  private dismiss(): void {
    for (const waiter of this.waiters.splice(0)) waiter.resolve(END);
  }
}
