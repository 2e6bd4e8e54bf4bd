import { Cursor, END, ignore } from '../../core/cursor.js';
import { type Control, type Loop, NOTHING } from './stage.js';

/** Gives the items of an async source that get through a loop. It can be stopped while the source is silent. */
export function pullAsync(
  items: AsyncIterable<unknown>,
  loop: Loop,
  control: Control,
  flattens: boolean,
): AsyncIterableIterator<unknown> {
  const cursor = new Cursor(items);
  let abandoned = false;

  async function* run(): AsyncGenerator<unknown> {
    try {
      while (!control.done) {
        let result: IteratorResult<unknown> = END;
        try {
          result = await cursor.ask();
        } finally {
          cursor.arrived(result);
        }
        if (cursor.over) break;
        const value = loop.push(result.value);
        // The source is closed before the last item is given, not at the pull after it.
        if (control.done) await cursor.close();
        if (value === NOTHING) continue;
        if (!flattens) yield value;
        else for (const item of value as Iterable<unknown>) yield item;
      }
    } catch (thrown) {
      // As in `for await`, the first error is the one to report. Closing a stream in mid-read is no error.
      await cursor.close().catch(ignore);
      if (!abandoned) throw thrown;
    } finally {
      await cursor.close();
    }
    const rest = abandoned ? undefined : control.flush?.();
    if (rest !== undefined) yield rest;
  }

  const generator = run();
  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    next: () => (abandoned ? Promise.resolve(END) : generator.next()),
    async return() {
      if (!cursor.pending) return generator.return(undefined);
      // The generator would put this off until its pull came back, which may be never.
      abandoned = true;
      await cursor.close();
      return END;
    },
  };
}

export async function drainAsync(items: AsyncIterable<unknown>, loop: Loop, control: Control): Promise<unknown> {
  if (!control.done) {
    for await (const item of items) {
      loop.push(item);
      if (control.done) break;
    }
  }
  return loop.total();
}
