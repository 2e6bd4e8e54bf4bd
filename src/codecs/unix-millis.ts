import type { Pair } from '../converter/types/pair.js';
import { wrongKind } from '../core/issues.js';
import { createDate, readTime } from './instant.js';
import { namedPair } from './named-pair.js';

function read(time: number): Date {
  if (typeof time !== 'number') throw wrongKind('a number', time);
  return createDate(time);
}

/**
 * Whole milliseconds since 1970, and a `Date`.
 *
 * It refuses a fraction, a time outside the range of `Date`, and an invalid `Date`.
 *
 * @example
 * ```ts
 * import { unixMillis } from 'mapwright/codecs';
 *
 * unixMillis(1500).toISOString(); // => '1970-01-01T00:00:01.500Z'
 * ```
 */
export const unixMillis: Pair<number, Date> = /* @__PURE__ */ namedPair(
  'unixMillis',
  read,
  readTime,
);
