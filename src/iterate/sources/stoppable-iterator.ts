import { closeAndThrow, END, ignore } from '../../core/cursor.js';

/**
 * The part of an `AbortSignal` that is used, so that the types need neither the DOM's nor Node's.
 */
export interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/**
 * Reads some sources once. `next` is never called while it is pending, and `close` is called once.
 */
export interface AsyncReader {
  next(): Promise<IteratorResult<unknown>>;
  close(): Promise<void>;
}

interface Waiter {
  resolve(result: IteratorResult<unknown>): void;
  reject(thrown: unknown): void;
}

/**
 * The iterator over a reader. Unlike an async generator, it can be stopped while a pull is pending.
 */
export class StoppableIterator implements AsyncIterableIterator<unknown> {
  private readonly waiters: Waiter[] = [];
  private hasStarted = false;
  private isClosed = false;
  /** An abort came while no pull was waiting, so the next pull reports it. */
  private hasUnreportedAbort = false;

  constructor(
    private readonly reader: AsyncReader,
    private readonly signal?: Signal,
  ) {}

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<IteratorResult<unknown>> {
    if (!this.hasStarted && !this.isClosed) {
      this.hasStarted = true;
      if (this.signal?.aborted) this.abort();
      else this.signal?.addEventListener('abort', this.abort);
    }
    if (this.hasUnreportedAbort) {
      this.hasUnreportedAbort = false;
      return Promise.reject(this.signal?.reason);
    }
    if (this.isClosed) return Promise.resolve(END);
    return new Promise((resolve, reject) => {
      const isIdle = this.waiters.length === 0;
      this.waiters.push({ resolve, reject });
      if (isIdle) void this.serveWaiters();
    });
  }

  async return(value?: unknown): Promise<IteratorResult<unknown>> {
    this.hasUnreportedAbort = false;
    if (!this.isClosed) {
      const closing = this.stop();
      this.endWaiters();
      await closing;
    }
    return { value, done: true };
  }

  throw(error?: unknown): Promise<never> {
    return closeAndThrow(() => this.return(), error);
  }

  private async serveWaiters(): Promise<void> {
    try {
      while (this.waiters.length > 0) {
        const result = await this.reader.next();
        if (this.isClosed) return;
        if (result.done) break;
        this.waiters.shift()?.resolve(result);
        if (this.waiters.length === 0) return;
      }
      await this.stop();
    } catch (thrown) {
      // As in `for await`, the first error is the one to report.
      if (!this.isClosed) await this.stop().catch(ignore);
      this.waiters.shift()?.reject(thrown);
    }
    this.endWaiters();
  }

  private readonly abort = (): void => {
    this.stop().catch(ignore);
    this.hasUnreportedAbort = this.waiters.length === 0;
    this.waiters.shift()?.reject(this.signal?.reason);
    this.endWaiters();
  };

  private stop(): Promise<void> {
    this.isClosed = true;
    this.signal?.removeEventListener('abort', this.abort);
    return this.reader.close();
  }

  private endWaiters(): void {
    for (const waiter of this.waiters.splice(0)) waiter.resolve(END);
  }
}
