import type { IsAny, Nil } from '../util/type-tools.js';

type Item<Value> = Value extends Nil
  ? never
  : Value extends readonly (infer Inner)[]
    ? Inner
    : Value;

/** A list is handed on as it is, so a readonly one must stay readonly. */
type List<Value> =
  IsAny<Value> extends true
    ? unknown[]
    : [Extract<Value, readonly unknown[]>] extends [unknown[]]
      ? Item<Value>[]
      : readonly Item<Value>[];

/**
 * Makes a list of a value that may be absent, single or a list. `null` and `undefined` give `[]`,
 * and a list stays.
 *
 * @example
 * ```ts
 * import { asList } from 'mapwright/values';
 *
 * asList('red'); // => ['red']
 * asList(null); // => []
 * ```
 */
export function asList<Value>(value: Value): List<Value>;
export function asList(value: unknown): unknown {
  if (value == null) return [];
  return Array.isArray(value) ? value : [value];
}
