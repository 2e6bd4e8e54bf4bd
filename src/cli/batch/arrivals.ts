import type { Outcome } from './handle-input.js';
import type { InputFile } from './list-inputs.js';
import type { Stamp } from './stamp.js';

/** Decides when each file in a watched folder is read. Times are in milliseconds. */
export interface Arrivals {
  /** Takes a listing, and gives the inputs that have yet to be dealt with. */
  see(inputs: readonly InputFile[], now: number): InputFile[];
  /** When an input will have been still for long enough. */
  dueAt(input: InputFile): number;
  /** `after` is the file's stamp once it has been handled, if it is still there. */
  record(input: InputFile, outcome: Outcome, after: Stamp | undefined, now: number): void;
}

interface Sighting {
  readonly touched: string;
  readonly dueAt: number;
  readonly tries: number;
}

/** An upload often makes its file well before the first byte comes. */
const EMPTY_FACTOR = 10;
const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 300_000;
const NEVER = Number.POSITIVE_INFINITY;

export function createArrivals(settle: number): Arrivals {
  let seen = new Map<string, Sighting>();
  const dueAt = ({ name }: InputFile): number => seen.get(name)?.dueAt ?? NEVER;
  return {
    see(inputs, now) {
      const toSighting = ({ name, stamp: { touched, isEmpty } }: InputFile): Sighting => {
        const last = seen.get(name);
        if (last?.touched === touched) return last;
        return { touched, dueAt: now + settle * (isEmpty ? EMPTY_FACTOR : 1), tries: 0 };
      };
      seen = new Map(inputs.map((input) => [input.name, toSighting(input)]));
      return inputs.filter((input) => dueAt(input) !== NEVER);
    },
    dueAt,
    record({ name, stamp }, outcome, after, now) {
      const tries = seen.get(name)?.tries ?? 0;
      const retryAt = now + Math.min(FIRST_RETRY_MS * 2 ** tries, LONGEST_RETRY_MS);
      if (outcome === 'changed' || after?.written !== stamp.written) {
        seen.delete(name);
        return;
      }
      // A move that failed has touched the file, which must not make it look new.
      const nextAt = outcome === 'done' ? NEVER : retryAt;
      seen.set(name, { touched: after.touched, dueAt: nextAt, tries: tries + 1 });
    },
  };
}
