import type { Converter } from '../converter/types/converter.js';
import { namedStep } from './named-step.js';
import { createRounder, type RoundOptions } from './rounding.js';

/**
 * Rounds as `round` does, to text with exactly that many decimal places. It writes no exponent and
 * no `-0`.
 *
 * @example
 * ```ts
 * import { fixed } from 'mapwright/values';
 *
 * fixed({ digits: 2 })(1.005); // => '1.01'
 * fixed({ digits: 2 })(-0.001); // => '0.00'
 * ```
 */
export function fixed(options: RoundOptions = {}): Converter<number, string> {
  return namedStep('fixed', createRounder(options, 'fixed'));
}
