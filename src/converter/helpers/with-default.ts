import type { Inliner } from '../../core/inline.js';
import { withShape } from '../../core/shape.js';
import { clone } from '../../util/clone.js';
import { isObject } from '../../util/objects.js';
import type { Opaque } from '../../util/type-tools.js';
import { joinDirections } from '../directions.js';
import type { Converter, PassThrough } from '../types/converter.js';
import type { TwoWay } from '../types/pair.js';
import { unchanged } from './unchanged.js';

/**
 * The fallback is inferred as a constant, to keep its literals. Each result gets a copy, which it
 * may change.
 */
type Copied<T> = T extends Opaque ? T : { -readonly [Key in keyof T]: Copied<T[Key]> };

/** The input of a `withDefault` that stands alone, and has only its fallback to go by. */
export type Widened<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends boolean
      ? boolean
      : T extends Opaque
        ? T
        : T extends readonly (infer Item)[]
          ? ([Item] extends [never] ? unknown : Widened<Item>)[]
          : { -readonly [Key in keyof T]: Widened<T[Key]> };

export type Filled<T, Fallback> = [Fallback] extends [T]
  ? T
  : [Copied<Fallback>] extends [T]
    ? T
    : T | Copied<Fallback>;

export type Fill<In, Out> = Converter<In, Out> & PassThrough;

/**
 * Gives a fresh copy of the fallback in place of `undefined`. `null`, `0`, `''` and `false` are
 * values, and stay. In a pair, the reverse direction passes every value on.
 *
 * @example
 * ```ts
 * import { withDefault } from 'mapwright';
 *
 * withDefault('free')(undefined); // => 'free'
 * ```
 */
export function withDefault<const Fallback, T = Widened<Fallback>>(
  fallback: Fallback,
): TwoWay<
  Fill<T | undefined, NoInfer<Filled<T, Fallback>>>,
  Fill<NoInfer<Filled<T, Fallback>>, NoInfer<Filled<T, Fallback>>>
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
