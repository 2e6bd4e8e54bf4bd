import { refusal, wrongKind } from '../core/issues.js';

export const DAY = 86_400_000;

/** The time of a valid `Date` from any realm. */
export function readTime(date: Date): number {
  let time: number;
  try {
    time = Date.prototype.getTime.call(date);
  } catch {
    throw wrongKind('a Date', date);
  }
  if (Number.isNaN(time)) throw refusal('is an invalid Date');
  return time;
}

/** The `Date` at a count of milliseconds. `new Date` would cut a fraction off, or give an invalid `Date`. */
export function createDate(time: number): Date {
  if (!(Math.abs(time) <= 8.64e15)) throw refusal('is not a time that a Date can hold');
  if (!Number.isInteger(time)) throw refusal('is finer than a millisecond');
  return new Date(time);
}
