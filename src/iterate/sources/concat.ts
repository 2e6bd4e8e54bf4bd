import type { Source } from '../../compose/types/transformer.js';
import { type Cursor, END } from '../../core/cursor.js';
import { combine } from './combine.js';
import type { Combined, SourceItem } from './combined.js';
import type { AsyncReader } from './stoppable-iterator.js';
import type { SyncCursor } from './sync-cursor.js';

/**
 * Gives the items of each source in turn, and starts a source only when the one before it has
 * ended. The result is async if any source is.
 *
 * @example
 * ```ts
 * import { concat } from 'mapwright/strict';
 *
 * Array.from(concat([1, 2], new Set([3]))); // => [1, 2, 3]
 * ```
 */
export function concat<Sources extends Source<unknown>[]>(
  ...sources: Sources
): Combined<Sources, SourceItem<Sources[number]>>;
export function concat(...sources: unknown[]): unknown {
  return combine('concat', sources, readSync, readAsync);
}

function* readSync(cursors: SyncCursor[]): Generator<unknown> {
  for (const cursor of cursors) {
    for (let result = cursor.next(); !result.done; result = cursor.next()) {
      yield result.value;
    }
  }
}

function readAsync(cursors: Cursor[]): AsyncReader['next'] {
  let at = 0;
  return async () => {
    for (; at < cursors.length; at++) {
      const result = await (cursors[at] as Cursor).next();
      if (!result.done) return result;
    }
    return END;
  };
}
