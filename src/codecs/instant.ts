import { refusal, wrongKind } from '../core/issues.js';

export const DAY = 86_400_000;

/** The furthest that a `Date` can lie from 1970, in milliseconds. */
const MAX_TIME = 8.64e15;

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

/**
 * The `Date` at a count of milliseconds. `new Date` would cut a fraction off, or give an invalid
 * `Date`.
 */
export function createDate(time: number): Date {
  const isInRange = Math.abs(time) <= MAX_TIME;
  if (!isInRange) throw refusal('is not a time that a Date can hold');
  if (!Number.isInteger(time)) throw refusal('is finer than a millisecond');
  return new Date(time);
}
