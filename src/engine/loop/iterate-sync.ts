import { type LazyLoop, NO_ITEM } from './loop.js';
import type { Control } from './stage.js';

/** Gives the items that get through a loop. A generator would cost several times as much. */
export class LoopIterator implements IterableIterator<unknown> {
  private readonly array: readonly unknown[] | undefined;
  /** The source's iterator, from its first item until it ends or is closed. */
  private source: Iterator<unknown> | undefined;
  private finished = false;

  constructor(
    private readonly items: Iterable<unknown>,
    private readonly loop: LazyLoop,
    private readonly control: Control,
  ) {
    this.array = Array.isArray(items) ? items : undefined;
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<unknown> {
    let value = NO_ITEM;
    if (!this.finished) {
      // If a callback or the source throws, the iteration stays finished.
      this.finished = true;
      value = this.array ? this.loop.pull(this.array) : this.pullFromSource();
      if (value === NO_ITEM) value = this.control.flush?.() ?? NO_ITEM;
      else this.finished = false;
    }
    const done = value === NO_ITEM;
    // With one object literal for all results, V8 can leave the object out of the caller's loop.
    return { value: done ? undefined : value, done } as IteratorResult<unknown>;
  }

  return(value?: unknown): IteratorResult<unknown> {
    this.finished = true;
    this.closeSource();
    return { value, done: true };
  }

  /** Closes the source and throws. `yield*` calls this when its generator is thrown into. */
  throw(error?: unknown): never {
    this.finished = true;
    try {
      this.closeSource();
    } catch {
      // As in `for…of`, the first error is the one to report.
    }
    throw error;
  }

  private pullFromSource(): unknown {
    while (!this.control.done) {
      const source = this.source ?? this.items[Symbol.iterator]();
      // A source that ends or throws has closed itself, so it is kept only once it gives an item.
      this.source = undefined;
      const result = source.next();
      if (result.done) break;
      this.source = source;
      const value = this.pushOrClose(result.value);
      if (this.control.done) this.closeSource();
      if (value !== NO_ITEM) return value;
    }
    return NO_ITEM;
  }

  private pushOrClose(item: unknown): unknown {
    try {
      return this.loop.push(item);
    } catch (error) {
      return this.throw(error);
    }
  }

  private closeSource(): void {
    const { source } = this;
    this.source = undefined;
    source?.return?.();
  }
}

export function* flatten(lists: Iterable<unknown>): Generator<unknown> {
  for (const list of lists) {
    // `yield*` would hand `throw` on to the list's iterator, and an array's has no such method.
    for (const item of list as Iterable<unknown>) yield item;
  }
}
