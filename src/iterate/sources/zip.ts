import type { Source } from '../../compose/types/transformer.js';
import { type Cursor, END } from '../../core/cursor.js';
import { combine } from './combine.js';
import type { Combined, SourceItem } from './combined.js';
import type { AsyncReader } from './stoppable-iterator.js';
import type { SyncCursor } from './sync-cursor.js';

/**
 * Gives tuples of one item from each source, read from left to right. It ends with the shortest
 * source and closes the others. The result is async if any source is.
 *
 * @example
 * ```ts
 * import { zip } from 'mapwright/strict';
 *
 * Array.from(zip(['a', 'b'], [1, 2, 3])); // => [['a', 1], ['b', 2]]
 * ```
 */
export function zip<Sources extends Source<unknown>[]>(
  ...sources: Sources
): Combined<Sources, { [At in keyof Sources]: SourceItem<Sources[At]> }>;
export function zip(...sources: unknown[]): unknown {
  return combine('zip', sources, readSync, readAsync);
}

function* readSync(cursors: SyncCursor[]): Generator<unknown> {
  while (cursors.length > 0) {
    const row: unknown[] = [];
    for (const cursor of cursors) {
      const result = cursor.next();
      if (result.done) return;
      row.push(result.value);
    }
    yield row;
  }
}

function readAsync(cursors: Cursor[]): AsyncReader['next'] {
  return async () => {
    const row: unknown[] = [];
    for (const cursor of cursors) {
      const result = await cursor.next();
      if (result.done) return END;
      row.push(result.value);
    }
    return { value: row, done: false };
  };
}
