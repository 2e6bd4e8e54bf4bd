// The type of a helper's result may say less than is known. `record` gives a dictionary, though it
// keeps the keys of its source, and `check` gives the type that its test asks for.

import type { Held, Objects, Records } from '../../core/inside.js';
import type { AnyKey, IsSame, IsUnion, Or } from '../../util/type-tools.js';
import type { PassThrough, SwapOf } from './converter.js';
import type { SourceOf } from './signature.js';

/**
 * What a helper gives for this source, as far as that is more than its type says.
 *
 *     HelperResult<typeof check((v: Pub) => …), Full, Pub>        // Full
 *     HelperResult<typeof record(f), { a: 1 }, Record<string, 2>>  // { a: … }
 */
export type HelperResult<Step, Source, Value> = keyof PassThrough extends keyof Step
  ? HandedOn<Source, Value>
  : WithSourceKeys<Source, SourceOf<Step>, Value>;

/** What `withDefault` or `orElse` gives for an absent value. */
export type FallbackOf<Step> = SwapOf<Step> extends [unknown, infer Fallback] ? Fallback : never;

/** A type guard may narrow the source to one member, or the one object to a narrower type. */
type HandedOn<Source, Value, Given = Objects<Source>> = Or<
  Extract<Given, Value>,
  true extends IsUnion<Given> ? never : HandedOnInside<Given, Objects<Value>>
>;

type HandedOnInside<Source, Value> = Source extends readonly (infer Item)[]
  ? HandedOn<Item, Held<Value>>[]
  : string extends AnyKey<Value>
    ? { [Key in keyof Source]: HandedOn<Source[Key], Value[keyof Value]> }
    : Source;

/** `record` is known by what it accepts. A converter of loose objects picks its own keys. */
type WithSourceKeys<Source, Accepted, Value> = Value extends readonly (infer Item)[]
  ? WithSourceKeys<Held<Source>, Held<Accepted>, Item>[]
  : [IsInputOfRecord<Records<Accepted>>, string] extends [true, keyof Value]
    ? KeyByKey<Records<Source>, Records<Accepted>, Value[keyof Value]>
    : never;

type IsInputOfRecord<T> = IsSame<T, Readonly<Record<string, T[keyof T]>>>;

type KeyByKey<Source, Accepted, Value> = {
  [Key in keyof Source]: WithSourceKeys<Source[Key], Accepted[keyof Accepted], Value> | Value;
};
