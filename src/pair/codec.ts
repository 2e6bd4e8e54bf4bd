import { pairOf } from '../converter/pair-of.js';
import type { Pair } from '../converter/types/pair.js';
import { assertFunction } from '../core/issues.js';
import type { OwnStep } from '../core/shape.js';

/**
 * Makes a pair of two functions or converters that undo each other.
 *
 * @example
 * ```ts
 * import { codec } from 'mapwright';
 *
 * const percent = codec((points: number) => points / 100, (share: number) => share * 100);
 * percent.reverse(0.5); // => 50
 * ```
 */
export function codec<Wire, Domain, Ctx = undefined>(
  forward: (value: Wire, ctx: Ctx) => Domain,
  reverse: (value: Domain, ctx: Ctx) => Wire,
): Pair<Wire, Domain, Ctx>;
export function codec(forward: OwnStep, reverse: OwnStep): unknown {
  assertFunction(forward, 'the forward direction');
  assertFunction(reverse, 'the reverse direction');
  return pairOf(forward, reverse);
}
