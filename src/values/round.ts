import type { Converter } from '../converter/types/converter.js';
import { namedStep } from './named-step.js';
import { createRounder, type RoundOptions } from './rounding.js';

/**
 * Rounds a number by the decimal digits that it prints with, and not by its binary value.
 *
 * It never gives `-0`.
 *
 * @example
 * ```ts
 * import { round } from 'mapwright/values';
 *
 * round({ digits: 2 })(1.005); // => 1.01
 * round({ mode: 'half-even' })(4.5); // => 4
 * ```
 */
export function round(options: RoundOptions = {}): Converter<number, number> {
  const write = createRounder(options, 'round');
  return namedStep('round', (value: number) => Number(write(value)));
}
