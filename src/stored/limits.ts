import { type Keys, refusal } from '../core/issues.js';

// A mapping may come from a request, so these bound the time and memory that loading it can take.
export const MAX_LEVELS = 128;
export const MAX_VALUES = 100_000;
export const MAX_CHARACTERS = 2_000_000;
export const MAX_NAME_LENGTH = 256;
const MAX_PATH_STEPS = 20_000;

export type PathCounter = (steps: number, at: Keys) => void;

/**
 * Counts the steps of the paths in a mapping's rules. A short file can name a deep field many
 * times.
 */
export function createPathCounter(): PathCounter {
  let total = 0;
  return (steps, at) => {
    total += steps;
    if (total > MAX_PATH_STEPS) {
      throw refusal(
        `the paths of the rules have more than ${MAX_PATH_STEPS} steps in all`,
        'INVALID_FIELD',
        at,
      );
    }
  };
}
