import type { Nil, Problem } from '../util/type-tools.js';

/** The type of `a ?? b ?? c`. */
type First<Values extends readonly unknown[]> = Values extends readonly [infer Only]
  ? Only
  : Values extends readonly [infer Head, ...infer Rest]
    ? NonNullable<Head> | ([Extract<Nil, Head>] extends [never] ? never : First<Rest>)
    : Values[number] | undefined;

/** With one source, a step's second argument is the context, which must not pass for a value. */
type Chosen<Values extends readonly unknown[]> = Values extends readonly [unknown, undefined]
  ? Problem<'coalesce needs a list of sources: for one source, use withDefault'>
  : First<Values>;

/**
 * The first value that is neither `null` nor `undefined`, or else the last, as `??` gives. It is
 * the step for a field with a list of sources.
 *
 * @example
 * ```ts
 * import { createConverter } from 'mapwright/strict';
 * import { coalesce } from 'mapwright/values';
 *
 * type User = { nick: string | null; name: string };
 * const toLabel = createConverter<User, { label: string }>()(({ field }) => [
 *   field('label', ['nick', 'name'], coalesce),
 * ]);
 * toLabel({ nick: null, name: 'root' }); // => { label: 'root' }
 * ```
 */
export function coalesce<Values extends unknown[]>(...values: Values): Chosen<Values>;
export function coalesce(...values: unknown[]): unknown {
  for (const value of values) {
    if (value != null) return value;
  }
  return values.at(-1);
}
