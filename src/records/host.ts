import type { OwnStep } from '../core/shape.js';
import { bindRun } from '../engine/item-run.js';
import type { Origin } from './origin.js';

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
  /** Gives the error to throw where the run cannot go on. `why` says why it cannot. */
  abort(origin: Origin, thrown: unknown, why: string): unknown;
}

export function wrapCallback(host: Host, fn: unknown): OwnStep {
  return bindRun(host.wrap ? host.wrap(fn as OwnStep) : (fn as OwnStep), undefined);
}
