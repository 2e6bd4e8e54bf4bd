import type { Source } from '../../compose/types/transformer.js';
import { type Cursor, END } from '../../core/cursor.js';
import { combine } from './combine.js';
import type { Combined, SourceItem } from './combined.js';
import type { AsyncReader } from './stoppable-iterator.js';
import type { SyncCursor } from './sync-cursor.js';

/**
 * Mixes sources until all have ended. Synchronous sources take turns. If any is async, so is the
 * result, and it gives whichever item is ready first, with at most one item read ahead from each
 * source.
 *
 * @example
 * ```ts
 * import { interleave } from 'mapwright/strict';
 *
 * Array.from(interleave([1, 2, 3], ['a'])); // => [1, 'a', 2, 3]
 * ```
 */
export function interleave<Sources extends Source<unknown>[]>(
  ...sources: Sources
): Combined<Sources, SourceItem<Sources[number]>>;
export function interleave(...sources: unknown[]): unknown {
  return combine('interleave', sources, readSync, readAsync);
}

function* readSync(cursors: SyncCursor[]): Generator<unknown> {
  const open = new Set(cursors);
  while (open.size > 0) {
    for (const cursor of open) {
      const result = cursor.next();
      if (result.done) open.delete(cursor);
      else yield result.value;
    }
  }
}

// `Promise.race` would leave a reaction on a quiet source for every item of a busy one, so arrivals
// are queued.
function readAsync(cursors: Cursor[]): AsyncReader['next'] {
  const idle = [...cursors];
  const arrivals: { cursor: Cursor; settled: Promise<IteratorResult<unknown>> }[] = [];
  let open = cursors.length;
  let wake: (() => void) | undefined;

  const pull = (cursor: Cursor): void => {
    const settled = cursor.next();
    const arrive = (): void => {
      arrivals.push({ cursor, settled });
      wake?.();
    };
    settled.then(arrive, arrive);
  };

  return async () => {
    for (const cursor of idle.splice(0)) pull(cursor);
    for (; open > 0; open--) {
      if (arrivals.length === 0) {
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
      }
      const { cursor, settled } = arrivals.shift() as (typeof arrivals)[number];
      const result = await settled;
      if (result.done) continue;
      idle.push(cursor);
      return result;
    }
    return END;
  };
}
