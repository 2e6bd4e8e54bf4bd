import type { Inliner } from '../../core/inline.js';
import { withShape } from '../../core/shape.js';
import { clone } from '../../util/clone.js';
import { isObject } from '../../util/objects.js';
import { joinDirections } from '../directions.js';
import type { Converter, PassThrough } from '../types/converter.js';
import type { Choices, Filled, Widened } from '../types/fallback.js';
import type { TwoWay } from '../types/pair.js';
import { unchanged } from './unchanged.js';

type Present<T, Fallback> = NoInfer<Filled<Exclude<T, null | undefined>, Fallback>>;

/**
 * Gives a fresh copy of the fallback in place of `null` and `undefined`, as `??` does. In a pair,
 * the reverse direction passes every value on.
 *
 * @example
 * ```ts
 * import { orElse } from 'mapwright/strict';
 *
 * orElse('guest')(null); // => 'guest'
 * ```
 */
export function orElse<const Fallback, T = Widened<Fallback>>(
  fallback: Fallback | Choices<T>,
): TwoWay<
  Converter<T | null | undefined, Present<T, Fallback>> & PassThrough<[null | undefined, Fallback]>,
  // Through the bare `T`, `invert(orElse(value))` learns the type of its field.
  Converter<T | Present<T, Fallback>, NoInfer<T> | Present<T, Fallback>> &
    PassThrough<[never, never]>
>;
export function orElse(given: unknown): unknown {
  const fallback = clone(given);
  const fill = (value: unknown): unknown => value ?? clone(fallback);
  const inline: Inliner = ({ input, bind }) => {
    const copy = isObject(fallback) ? `${bind('Fill', fill)}()` : bind('Fallback', fallback);
    return `${input} ?? ${copy}`;
  };
  return joinDirections(withShape(fill, { kind: 'orElse', fallback, inline }), unchanged);
}
