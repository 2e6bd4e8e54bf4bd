import { refusal, wrongKind } from '../core/issues.js';

/** One value that is no number would spoil a whole total, with no sign of where. */
export function numberOf(value: unknown): number {
  if (typeof value !== 'number') throw wrongKind('a number', value);
  if (Number.isNaN(value)) throw refusal('expected a number, but got NaN');
  return value;
}
