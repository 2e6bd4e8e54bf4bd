import { type Keys, refusal } from '../core/issues.js';

// A mapping may come from a request, so these bound the time and memory that loading it can take.
export const MAX_LEVELS = 128;
export const MAX_VALUES = 100_000;
export const MAX_CHARACTERS = 2_000_000;
export const MAX_NAME = 256;
const MAX_STEPS = 20_000;

/** Counts the steps of the paths in a mapping's rules. A short file can name a deep field many times. */
export function stepCounter(): (steps: number, at: Keys) => void {
  let total = 0;
  return (steps, at) => {
    total += steps;
    if (total > MAX_STEPS) {
      throw refusal(
        `the paths of the rules have more than ${MAX_STEPS} steps in all`,
        'INVALID_FIELD',
        at,
      );
    }
  };
}
