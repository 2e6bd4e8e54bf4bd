import type { OwnStep } from '../../core/shape.js';
import type { Ledger } from './ledger.js';

/** What every part of a running mapping shares. */
export interface Flow {
  readonly ledger: Ledger;
  readonly ctx: unknown;
  /** Gives the function to call in place of one of the user's. `check` uses it to collect every fault. */
  readonly adapt: (fn: OwnStep) => OwnStep;
}
