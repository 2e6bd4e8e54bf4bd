import { sourceOf } from './sources.js';

type Pulled = IteratorResult<unknown>;

interface Opened {
  next(): Pulled | Promise<Pulled>;
  return?(): unknown;
}

interface WebStream {
  getReader(): { read(): Promise<Pulled>; cancel(): Promise<void>; releaseLock(): void };
}

interface NodeStream {
  pipe: unknown;
  destroy(): void;
  on(event: 'error', listener: () => void): void;
  off(event: 'error', listener: () => void): void;
}

export const END: IteratorReturnResult<undefined> = /* @__PURE__ */ Object.freeze({ value: undefined, done: true });

export function ignore(): void {}

/** Reads a source of any kind, one pull at a time. It starts at the first pull, and closes at most once. */
export class Cursor {
  private opened: Opened | undefined;
  private release: (() => void) | undefined;
  /** A pull has been asked for, and has not arrived. */
  pending = false;
  over = false;

  constructor(private readonly input: unknown) {
    if (!isNodeStream(input)) return;
    // An error that nobody hears would end the process. The stream keeps it, and throws it when its turn comes.
    input.off('error', ignore);
    input.on('error', ignore);
  }

  async next(): Promise<Pulled> {
    if (this.over) return END;
    let result: Pulled = END;
    try {
      result = await this.ask();
      return result;
    } finally {
      this.arrived(result);
    }
  }

  /** The first half of `next`, for a loop that cannot afford its extra promise. `arrived` must follow. */
  ask(): Pulled | Promise<Pulled> {
    this.pending = true;
    this.opened ??= this.open();
    return this.opened.next();
  }

  /** Takes the result of a pull, or `END` for one that failed. */
  arrived(result: Pulled): void {
    this.pending = false;
    if (result.done) this.end();
  }

  /** Waits for the source to close, unless it is busy with a pull that may never end. */
  async close(): Promise<void> {
    const { opened, pending, input } = this;
    if (this.over) return;
    const closing = (async () => opened?.return?.())();
    this.end();
    if (!pending) return void (await closing);
    closing.catch(ignore);
    // The iterator of a Node stream would put `return` off until data came.
    if (isNodeStream(input)) input.destroy();
  }

  private end(): void {
    if (!this.over) this.release?.();
    this.over = true;
  }

  private open(): Opened {
    const stream = this.input as WebStream;
    if (typeof stream.getReader !== 'function') {
      const source = sourceOf(this.input);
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
