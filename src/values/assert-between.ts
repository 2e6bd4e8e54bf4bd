import { definitionError } from '../core/issues.js';

export function assertBetween(value: unknown, least: number, most: number, what: string): void {
  if (typeof value !== 'number' || !Number.isInteger(value) || value < least || value > most) {
    throw definitionError(`${what} must be a whole number from ${least} to ${most}`);
  }
}
