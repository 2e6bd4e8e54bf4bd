import { END } from '../../core/cursor.js';

/** Reads a synchronous source. It starts at the first pull, and closes only what is still open. */
export class SyncCursor {
  private opened: Iterator<unknown> | undefined;
  private over = false;

  constructor(private readonly items: Iterable<unknown>) {}

  next(): IteratorResult<unknown> {
    if (this.over) return END;
    // A source that throws has closed itself.
    this.over = true;
    this.opened ??= this.items[Symbol.iterator]();
    const result = this.opened.next();
    this.over = Boolean(result.done);
    return result;
  }

  close(): void {
    if (this.over) return;
    this.over = true;
    this.opened?.return?.();
  }
}
