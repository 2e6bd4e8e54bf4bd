import { Cursor } from '../../core/cursor.js';
import { wrongKind } from '../../core/issues.js';
import { openSource } from '../../core/sources.js';
import { type Pass, Stoppable } from './stoppable.js';
import { SyncCursor } from './sync-cursor.js';

type ReadSync = (cursors: SyncCursor[]) => Iterable<unknown>;
type ReadAsync = (cursors: Cursor[]) => Pass['next'];

/** Makes one source of several. The two readers choose the order; starting and closing are done here. */
export function combine(
  name: string,
  inputs: readonly unknown[],
  readSync: ReadSync,
  readAsync: ReadAsync,
): unknown {
  const kinds = inputs.map((input, at) => isAsyncSource(input, `argument ${at + 1} of ${name}`));
  if (!kinds.includes(true))
    return { [Symbol.iterator]: () => syncPass(inputs as Iterable<unknown>[], readSync) };
  return {
    [Symbol.asyncIterator]: (): AsyncIterator<unknown> => {
      const cursors = inputs.map((input) => new Cursor(input));
      return new Stoppable({ next: readAsync(cursors), close: () => closeAll(cursors) });
    },
  };
}

function isAsyncSource(input: unknown, place: string): boolean {
  try {
    return openSource(input).async;
  } catch {
    throw wrongKind(`an iterable or an async iterable as ${place}`, input, 'INVALID_SOURCE');
  }
}

function* syncPass(inputs: readonly Iterable<unknown>[], read: ReadSync): Generator<unknown> {
  const cursors = inputs.map((input) => new SyncCursor(input));
  const faults: unknown[] = [];
  try {
    yield* read(cursors);
  } catch (thrown) {
    faults.push(thrown);
  } finally {
    closeThenThrow(cursors, faults);
  }
}

/** Closes every source, even if one of them throws, and then throws the first fault. */
function closeThenThrow(cursors: readonly SyncCursor[], faults: unknown[]): void {
  for (const cursor of cursors) {
    try {
      cursor.close();
    } catch (thrown) {
      faults.push(thrown);
    }
  }
  if (faults.length > 0) throw faults[0];
}

async function closeAll(cursors: readonly Cursor[]): Promise<void> {
  for (const outcome of await Promise.allSettled(cursors.map((cursor) => cursor.close()))) {
    if (outcome.status === 'rejected') throw outcome.reason;
  }
}
