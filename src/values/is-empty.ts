/**
 * Whether a value is `null`, `undefined` or `''`. `0`, `false`, `' '` and `[]` are not empty.
 *
 * @example
 * ```ts
 * import { isEmpty } from 'mapwright/values';
 *
 * isEmpty(''); // => true
 * isEmpty(0); // => false
 * ```
 */
export function isEmpty(value: unknown): value is null | undefined | '' {
  return value == null || value === '';
}
