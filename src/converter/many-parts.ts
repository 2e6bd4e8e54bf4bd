import { isMany, type Many } from '../core/many.js';

type Primary<T> = T extends Many<infer First> ? First : T;
type Additional<T> = T extends Many<unknown, infer Extra> ? Extra : never;

/**
 * Gives the primary result of a `Many`, and any other result as it is.
 *
 * @example
 * ```ts
 * import { getPrimary, Many } from 'mapwright/strict';
 *
 * getPrimary(new Many({ id: 1 }, 'created')); // => { id: 1 }
 * ```
 */
export function getPrimary<T>(result: T): Primary<T> {
  return (isMany(result) ? result.primary : result) as Primary<T>;
}

/**
 * Gives the added objects of a `Many`, and an empty list for any other result.
 *
 * @example
 * ```ts
 * import { getAdditional, Many } from 'mapwright/strict';
 *
 * getAdditional(new Many({ id: 1 }, 'created')); // => ['created']
 * ```
 */
export function getAdditional<T>(result: T): Additional<T>[] {
  return (isMany(result) ? result.additional : []) as Additional<T>[];
}

/**
 * Tells whether a result is a `Many` with at least one added object.
 *
 * @example
 * ```ts
 * import { hasAdditional, Many } from 'mapwright/strict';
 *
 * hasAdditional(new Many({ id: 1 })); // => false
 * ```
 */
// It narrows only a result that may be plain. There, a `Many` always has something added, so
// `false` means plain.
export function hasAdditional(result: Many<unknown>): boolean;
export function hasAdditional<T>(result: T): result is Extract<T, Many<unknown>>;
export function hasAdditional(result: unknown): boolean {
  return isMany(result) && result.length > 1;
}
