import { type Control, type Loop, NOTHING } from './stage.js';

/** Gives the items that get through a loop. A generator would do the same at several times the cost. */
export class Puller implements IterableIterator<unknown> {
  private readonly list: readonly unknown[] | undefined;
  /** The source's iterator, from its first pull until it ends or is closed. */
  private source: Iterator<unknown> | undefined;
  private over = false;

  constructor(
    private readonly items: Iterable<unknown>,
    private readonly loop: Loop,
    private readonly control: Control,
  ) {
    this.list = Array.isArray(items) ? items : undefined;
  }

  [Symbol.iterator](): this {
    return this;
  }

  // With one object literal for all its results, V8 can leave that object out of the caller's loop.
  next(): IteratorResult<unknown> {
    let value = NOTHING;
    if (!this.over) {
      // If a callback or the source throws, the iteration stays over.
      this.over = true;
      value = this.list ? this.loop.pull(this.list) : this.read();
      if (value === NOTHING) value = this.control.flush?.() ?? NOTHING;
      else this.over = false;
    }
    const done = value === NOTHING;
    return { value: done ? undefined : value, done } as IteratorResult<unknown>;
  }

  return(): IteratorResult<unknown> {
    this.over = true;
    this.close();
    return { value: undefined, done: true };
  }

  private read(): unknown {
    while (!this.control.done) {
      // A source that ends or throws has closed itself, so it is held again only once it has given an item.
      const source = this.source ?? this.items[Symbol.iterator]();
      this.source = undefined;
      const result = source.next();
      if (result.done) break;
      this.source = source;
      const value = this.pushOrClose(result.value);
      if (this.control.done) this.close();
      if (value !== NOTHING) return value;
    }
    return NOTHING;
  }

  private pushOrClose(item: unknown): unknown {
    try {
      return this.loop.push(item);
    } catch (thrown) {
      try {
        this.close();
      } catch {
        // As in `for…of`, the first error is the one to report.
      }
      throw thrown;
    }
  }

  private close(): void {
    const { source } = this;
    this.source = undefined;
    source?.return?.();
  }
}

export function* flatten(lists: Iterable<unknown>): Generator<unknown> {
  for (const list of lists) yield* list as Iterable<unknown>;
}
