import { isPair, pairOf } from '../converter/pair-of.js';
import type { TwoWay } from '../converter/types/pair.js';
import { wrongStep } from '../core/issues.js';

/**
 * Swaps the two directions of a pair.
 *
 * @example
 * ```ts
 * import { codec, invert } from 'mapwright';
 *
 * const percent = codec((points: number) => points / 100, (share: number) => share * 100);
 * invert(percent)(0.5); // => 50
 * ```
 */
export function invert<Forward, Reverse>(pair: {
  readonly forward: Forward;
  readonly reverse: Reverse;
}): TwoWay<Reverse, Forward>;
export function invert(pair: unknown): unknown {
  if (!isPair(pair)) throw wrongStep('a pair as the argument of invert', pair);
  return pairOf(pair.reverse, pair.forward);
}
