// The type of an inferred target: what its rules give, completed by its options.

import type { Literal } from '../../../core/inside.js';
import type { IsUnion, Opaque } from '../../../util/type-tools.js';
import type { Widened } from '../fallback.js';
import type { Rules } from '../rule.js';
import type { Settings } from '../settings.js';
import type { EntriesIn, EntriesOf, Entry, IsDefined, IsSure, ObjectOf, ValueAt } from './entry.js';

export type InferredTarget<List extends Rules, S extends Settings> = ObjectOf<
  WithRequired<WithDefaults<EntriesOf<List>, S['defaults']>, S['surelyRequired']>
>;

type WithRequired<Entries, Key> =
  | Exclude<Entries, Entry<Key>>
  | (Key extends unknown ? Entry<Key, NonNullable<ValueAt<Entries, Key>>, never, true> : never);

type WithDefaults<Entries, Defaults, Key extends keyof Defaults = keyof Defaults> =
  | Exclude<Entries, Entry<`${Key & (string | number)}`>>
  | (Key extends string | number ? DefaultEntry<Entries, `${Key}`, Defaults[Key]> : never);

/** A key that is sure may owe that to an included default, which this one then replaces. */
type DefaultEntry<Entries, Key, Default, Value = FilledIn<ValueAt<Entries, Key>, Default>> = [
  IsSure<Entries, Key>,
  NonNullable<Default>,
  Value,
] extends [true, Literal, object | null]
  ? Entry<Key, Value | Extract<Default, null>, never, true>
  : Entry<
      Key,
      Value | ([Default] extends [Value | undefined] ? never : Alone<Default>),
      never,
      IsSure<Entries, Key> extends true ? true : IsDefined<Default>
    >;

/** A default also fills the fields of a nested object. */
type FilledIn<Value, Default> = Value extends Opaque | readonly unknown[]
  ? Value
  : Value extends object
    ? Default extends Literal
      ? string extends keyof Value
        ? Value & Alone<Default>
        : ObjectOf<WithDefaults<EntriesIn<Value>, Default>>
      : Value
    : Value;

/** A default was inferred as a constant. Alone, it has the type that a variable would have. */
type Alone<Default> =
  true extends IsUnion<Default>
    ? Default
    : Default extends unknown[]
      ? Default
      : Default extends Literal
        ? ObjectOf<WithDefaults<never, Default>>
        : Default extends Opaque | readonly unknown[]
          ? Widened<Default>
          : Default;
