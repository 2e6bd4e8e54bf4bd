import type { Known, Text } from '../../pair/types/rows.js';
import type { Constant } from '../../util/constants.js';
import type { AnyKey, AnyValue, Or } from '../../util/type-tools.js';

// How the members of a union are told apart. The examples use
// `type Pay = { type: 'card'; last4: string } | { type: 'cash' } | { note: string }`.

/** The keys that may hold the tag. `keyof` is there for generic code, where `AnyKey` stays open. */
export type TagKey<Union> = (keyof Union | AnyKey<Union>) & string;

/**
 * The keys that an editor offers as the tag: `LikelyTagKey<Pay>` is `'type'`. Where no key tells
 * members apart, as in a single object type, any key of literals will do, and failing that any key.
 */
export type LikelyTagKey<Union> = Or<TellingKey<Union>, Or<LiteralKey<Union>, TagKey<Union>>>;

/** The keys at which some member has only literals. */
type LiteralKey<Union, Key = TagKey<Union>> = Union extends unknown
  ? Key extends keyof Union
    ? [Union[Key]] extends [Known<Extract<Union[Key], Constant>> | undefined]
      ? Key
      : never
    : never
  : never;

/** The keys at which some member has only literals, and another has some other value. */
type TellingKey<Union, All = Union> = Union extends unknown
  ? DifferingKey<Union, All, LiteralKey<Union>>
  : never;

type DifferingKey<One, All, Key> = Key extends keyof One
  ? [AnyValue<All, Key>] extends [One[Key] | undefined]
    ? never
    : Key
  : never;

/** The values of a tag: `Tags<Pay, 'type'>` is `'card' | 'cash' | undefined`. */
export type Tags<Union, Key> = Union extends unknown
  ? Key extends keyof Union
    ? Union[Key]
    : undefined
  : never;

/** A tag as text, which is how an object of branches names it: `TagName<1>` is `'1'`. */
export type TagName<Tag> = Tag extends undefined ? 'undefined' : Text<Tag>;

/**
 * The members whose tag can have this name: `Member<Pay, 'type', 'cash'>` is `{ type: 'cash' }`.
 */
export type Member<Union, Key, Name> = Union extends unknown
  ? Name extends TagName<Tags<Union, Key>>
    ? Union
    : never
  : never;

/**
 * Member by member, since an open tag such as `string` would swallow the literals of the others.
 */
type KnownNames<Union, Key> = Union extends unknown ? Text<Known<Tags<Union, Key>>> : never;

/**
 * The names that may have a branch beside a fallback: the literals, or any text if there is none.
 */
export type OpenNames<Union, Key> = [KnownNames<Union, Key>] extends [never]
  ? Text<Tags<Union, Key>>
  : KnownNames<Union, Key>;

/** What reaches a fallback: `Unmatched<Pay, 'type', 'card' | 'cash'>` is `{ note: string }`. */
export type Unmatched<Union, Key, Names> = Union extends unknown
  ? [TagName<Tags<Union, Key>>] extends [Names]
    ? never
    : Union
  : never;

export type Untagged<Union, Key> = Union extends unknown ? Omit<Union, Key & PropertyKey> : never;
