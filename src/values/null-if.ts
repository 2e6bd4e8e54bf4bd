import type { Converter, PassThrough } from '../converter/types/converter.js';
import { wrongKind } from '../core/issues.js';
import { isObject } from '../util/objects.js';
import type { IsUnion } from '../util/type-tools.js';
import { namedStep } from './named-step.js';

type Marker = string | number | bigint | boolean | undefined;

/** The input of a `nullIf` that stands alone, and has only its marker to go by. */
type Widened<Value> = Value extends string
  ? string
  : Value extends number
    ? number
    : Value extends bigint
      ? bigint
      : Value extends boolean
        ? boolean
        : unknown;

/**
 * The marker, if its type is that of one value. Only then is it sure to be gone from the result.
 */
type Removed<Value extends Marker> =
  true extends IsUnion<Value>
    ? never
    : Value extends string | number
      ? Record<never, never> extends Record<Value, 0>
        ? never
        : Value
      : bigint extends Value
        ? never
        : Value;

/**
 * Gives `null` in place of one marker value, and passes any other value on. It compares as
 * `includes` does.
 *
 * @example
 * ```ts
 * import { nullIf } from 'mapwright/values';
 *
 * nullIf('N/A')('N/A'); // => null
 * nullIf(-1)(7); // => 7
 * ```
 */
export function nullIf<const Value extends Marker, T = Widened<Value>>(
  marker: Value,
): Converter<T, Exclude<T, Removed<Value>> | null> & PassThrough;
export function nullIf(marker: unknown): unknown {
  if (isObject(marker) || typeof marker === 'function') {
    throw wrongKind('a primitive value as the marker of nullIf', marker, 'INVALID_FIELD');
  }
  return namedStep('nullIf', (value) =>
    value === marker || Object.is(value, marker) ? null : value,
  );
}
