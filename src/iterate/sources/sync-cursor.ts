import { END } from '../../core/cursor.js';

/** Reads a synchronous source. It starts at the first pull, and closes only what is still open. */
export class SyncCursor {
  private iterator: Iterator<unknown> | undefined;
  private isClosed = false;

  constructor(private readonly items: Iterable<unknown>) {}

  next(): IteratorResult<unknown> {
    if (this.isClosed) return END;
    // A source that throws has closed itself.
    this.isClosed = true;
    this.iterator ??= this.items[Symbol.iterator]();
    const result = this.iterator.next();
    this.isClosed = Boolean(result.done);
    return result;
  }

  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.iterator?.return?.();
  }
}
