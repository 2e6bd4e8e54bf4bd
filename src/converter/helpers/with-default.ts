import type { Inliner } from '../../core/inline.js';
import { withShape } from '../../core/shape.js';
import { clone } from '../../util/clone.js';
import { isObject } from '../../util/objects.js';
import { joinDirections } from '../directions.js';
import type { Converter, PassThrough } from '../types/converter.js';
import type { Choices, Filled, Widened } from '../types/fallback.js';
import type { TwoWay } from '../types/pair.js';
import { unchanged } from './unchanged.js';

/**
 * Gives a fresh copy of the fallback in place of `undefined`. `null`, `0`, `''` and `false` are
 * values, and stay. In a pair, the reverse direction passes every value on.
 *
 * @example
 * ```ts
 * import { withDefault } from 'mapwright/strict';
 *
 * withDefault('free')(undefined); // => 'free'
 * ```
 */
export function withDefault<const Fallback, T = Widened<Fallback>>(
  fallback: Fallback | Choices<T>,
): TwoWay<
  Converter<T | undefined, NoInfer<Filled<T, Fallback>>> & PassThrough<[undefined, Fallback]>,
  // Through the bare `T`, `invert(withDefault(value))` learns the type of its field.
  Converter<T | NoInfer<Filled<T, Fallback>>, NoInfer<Filled<T, Fallback>>> &
    PassThrough<[never, never]>
>;
export function withDefault(given: unknown): unknown {
  const fallback = clone(given);
  const fill = (value: unknown): unknown => (value === undefined ? clone(fallback) : value);
  const inline: Inliner = ({ input, bind }) => {
    const copy = isObject(fallback) ? `${bind('Fill', fill)}(${input})` : bind('Default', fallback);
    return `${input} === undefined ? ${copy} : ${input}`;
  };
  return joinDirections(withShape(fill, { kind: 'withDefault', fallback, inline }), unchanged);
}
