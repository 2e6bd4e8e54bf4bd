import { refusal, wrongKind } from '../../core/issues.js';

/** Refuses a value that would turn the total into `NaN` or text, with no sign of where. */
export function asNumber(value: unknown): number {
  if (typeof value !== 'number') throw wrongKind('a number', value);
  if (Number.isNaN(value)) throw refusal('expected a number, but got NaN');
  return value;
}
