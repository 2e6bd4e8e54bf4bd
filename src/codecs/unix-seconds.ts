import type { Pair } from '../converter/types/pair.js';
import { refusal, wrongKind } from '../core/issues.js';
import { createDate, readTime } from './instant.js';
import { namedPair } from './named-pair.js';

function read(seconds: number): Date {
  if (typeof seconds !== 'number') throw wrongKind('a number', seconds);
  // The fraction is scaled by itself, since `seconds * 1000` could round to the wrong millisecond.
  const integer = Math.trunc(seconds);
  const time = integer * 1000 + Math.round((seconds - integer) * 1000);
  const date = createDate(time);
  if (time / 1000 !== seconds) throw refusal('is finer than a millisecond');
  return date;
}

function write(date: Date): number {
  return readTime(date) / 1000;
}

/**
 * Seconds since 1970, and a `Date`. Milliseconds are a fraction, in both directions.
 *
 * It refuses a fraction finer than a millisecond, a time outside the range of `Date`, and an
 * invalid `Date`.
 *
 * @example
 * ```ts
 * import { unixSeconds } from 'mapwright/codecs';
 *
 * unixSeconds(1711468800).toISOString(); // => '2024-03-26T16:00:00.000Z'
 * ```
 */
export const unixSeconds: Pair<number, Date> = /* @__PURE__ */ namedPair(
  'unixSeconds',
  read,
  write,
);
