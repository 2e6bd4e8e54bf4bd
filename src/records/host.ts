import type { OwnStep } from '../core/shape.js';
import { bindRun } from '../engine/item-run.js';
import { type Batches, type Entry, isHeldElsewhere, type Origin } from './origin.js';

/** What the command or the HTTP handler supplies to a run. */
export interface Host {
  readonly ctx: unknown;
  /** Give each result that was awaited at once, since the next record may be slow too. */
  readonly isEager?: boolean;
  /** Gives the function to call in place of one of the user's, such as one that collects issues. */
  wrap?(fn: OwnStep): OwnStep;
  /** Called before a record is handed to a part that may be slow. Throw from it to stop the run. */
  checkpoint?(): void;
  /** Hears that an item could not be converted. Return to go on without it, or throw to stop. */
  reject(origin: Origin, thrown: unknown): void;
  /** Hears that an operator dropped a bad item by itself, under `onError` or `errorHandling`. */
  skip?(origin: Origin): void;
  /** Hears that an operator such as `take` wants no more, though earlier ones may have read on. */
  stopEarly?(): void;
  /** Gives the error to throw where the run cannot go on. `why` says why it cannot. */
  abort(origin: Origin, thrown: unknown, why: string): unknown;
}

export function wrapCallback(host: Host, fn: unknown): OwnStep {
  return bindRun(host.wrap ? host.wrap(fn as OwnStep) : (fn as OwnStep), undefined);
}

/** A run must not go on with part of a rejected record in a chunk or a total. */
export function rejectRecord(host: Host, origin: Origin, thrown: unknown): void {
  host.reject(origin, thrown);
  if (!isHeldElsewhere(origin)) return;
  const why = origin.isGuessed
    ? 'part of the same record may be in a total'
    : 'part of this record is already in a chunk or a total';
  throw host.abort(origin, thrown, why);
}

/** The items one by one, less those whose record has been rejected meanwhile. */
export async function* readEntries(batches: Batches, host: Host): AsyncGenerator<Entry> {
  for await (const { items, origins } of batches) {
    for (const [at, origin] of origins.entries()) {
      host.checkpoint?.();
      if (origin.fate !== 'rejected') yield { item: items[at], origin };
    }
  }
}
