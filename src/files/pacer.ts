// Jest's jsdom environment hides the globals of these names.
import { clearImmediate, setImmediate } from 'node:timers';

/** Keeps one write under way while the next records are made. */
export class Pacer {
  /** A write has failed, so the next `flush` or `settle` rejects. */
  failed = false;
  private writing: Promise<void> = Promise.resolve();
  private timer: NodeJS.Immediate | undefined;
  private due = false;

  constructor(private readonly write: () => Promise<void>) {}

  /** Waits for the write before, which is back-pressure, and starts the next. */
  flush(): Promise<void> {
    const before = this.writing;
    this.writing = before.then(() => {
      this.due = false;
      return this.write();
    });
    this.writing.catch(() => {
      this.failed = true;
    });
    return before;
  }

  /**
   * Flushes as soon as the source pauses, so that whoever reads a stream does not wait for a full
   * buffer.
   */
  flushSoon(): void {
    if (this.due) return;
    this.due = true;
    this.timer ??= setImmediate(() => {
      this.timer = undefined;
      void this.flush();
    });
  }

  /** Starts no more writes, and gives the end of those under way. */
  settle(): Promise<void> {
    clearImmediate(this.timer);
    return this.writing;
  }
}
