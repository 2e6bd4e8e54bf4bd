import { Cursor } from '../../core/cursor.js';
import { wrongKind } from '../../core/issues.js';
import { openSource } from '../../core/sources.js';
import { type AsyncReader, StoppableIterator } from './stoppable-iterator.js';
import { SyncCursor } from './sync-cursor.js';

type ReadSync = (cursors: SyncCursor[]) => Iterable<unknown>;
type ReadAsync = (cursors: Cursor[]) => AsyncReader['next'];

/**
 * Makes one source of several. The two readers choose the order; starting and closing are done
 * here.
 */
export function combine(
  name: string,
  inputs: readonly unknown[],
  readSync: ReadSync,
  readAsync: ReadAsync,
): unknown {
  // `some` would stop at the first async source, and leave the later arguments unchecked.
  const areAsync = inputs.map((input, at) => isAsyncSource(input, `argument ${at + 1} of ${name}`));
  if (!areAsync.includes(true)) {
    return { [Symbol.iterator]: () => readAndClose(inputs as Iterable<unknown>[], readSync) };
  }
  return {
    [Symbol.asyncIterator]: (): AsyncIterator<unknown> => {
      const cursors = inputs.map((input) => new Cursor(input));
      return new StoppableIterator({ next: readAsync(cursors), close: () => closeAll(cursors) });
    },
  };
}

function isAsyncSource(input: unknown, argument: string): boolean {
  try {
    return openSource(input).async;
  } catch {
    throw wrongKind(`an iterable or an async iterable as ${argument}`, input, 'INVALID_SOURCE');
  }
}

function* readAndClose(inputs: readonly Iterable<unknown>[], read: ReadSync): Generator<unknown> {
  const cursors = inputs.map((input) => new SyncCursor(input));
  const errors: unknown[] = [];
  try {
    yield* read(cursors);
  } catch (thrown) {
    errors.push(thrown);
  } finally {
    closeThenThrow(cursors, errors);
  }
}

/** Closes every source, even if one of them throws, and then throws the first error. */
function closeThenThrow(cursors: readonly SyncCursor[], errors: unknown[]): void {
  for (const cursor of cursors) {
    try {
      cursor.close();
    } catch (thrown) {
      errors.push(thrown);
    }
  }
  if (errors.length > 0) throw errors[0];
}

async function closeAll(cursors: readonly Cursor[]): Promise<void> {
  const outcomes = await Promise.allSettled(cursors.map((cursor) => cursor.close()));
  for (const outcome of outcomes) {
    if (outcome.status === 'rejected') throw outcome.reason;
  }
}
