import { Cursor, closeAndThrow, END, ignore } from '../../core/cursor.js';
import { type FoldingLoop, type LazyLoop, NO_ITEM } from './loop.js';
import type { Control } from './stage.js';

/**
 * Gives the items of an async source that get through a loop. Unlike a bare async generator, it
 * can be stopped while the source is silent.
 */
export function iterateAsync(
  items: AsyncIterable<unknown>,
  loop: LazyLoop,
  control: Control,
  flattens: boolean,
): AsyncIterableIterator<unknown> {
  const cursor = new Cursor(items);
  let stoppedDuringPull = false;

  async function* run(): AsyncGenerator<unknown> {
    try {
      while (!control.done) {
        let result: IteratorResult<unknown> = END;
        try {
          result = await cursor.startPull();
        } finally {
          cursor.finishPull(result);
        }
        if (cursor.finished) break;
        const value = loop.push(result.value);
        // The source is closed before the last item is given, not at the pull after it.
        if (control.done) await cursor.close();
        if (value === NO_ITEM) continue;
        if (flattens) {
          for (const item of value as Iterable<unknown>) yield item;
        } else {
          yield value;
        }
      }
    } catch (error) {
      // As in `for await`, the first error is the one to report.
      await cursor.close().catch(ignore);
      // A stream that is closed in the middle of a read fails that read, which nobody waits for.
      if (!stoppedDuringPull) throw error;
    } finally {
      await cursor.close();
    }
    const remainder = stoppedDuringPull ? undefined : control.flush?.();
    if (remainder !== undefined) yield remainder;
  }

  const generator = run();

  async function stop(value?: unknown): Promise<IteratorResult<unknown>> {
    if (!cursor.pending) return generator.return(value);
    // The generator would put this off until its pull came back, which may be never.
    stoppedDuringPull = true;
    await cursor.close();
    return { value, done: true };
  }

  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    next: () => (stoppedDuringPull ? Promise.resolve(END) : generator.next()),
    return: stop,
    throw: (error) => closeAndThrow(stop, error),
  };
}

/** Folds an async source, and gives the total. */
export async function drainAsync(
  items: AsyncIterable<unknown>,
  loop: FoldingLoop,
  control: Control,
): Promise<unknown> {
  if (control.done) return loop.total();
  for await (const item of items) {
    loop.push(item);
    if (control.done) break;
  }
  return loop.total();
}
