import type { MethodKey, TypeOnlyKey } from '../../core/inside.js';
import type { Quoted } from '../../core/path-types.js';
import type {
  AnyKey,
  AnyValue,
  Box,
  HasPrivateMembers,
  IsUnion,
  Nil,
  Or,
  Problem,
  RequiredKey,
} from '../../util/type-tools.js';
import type { Needed } from './coverage.js';
import type { LeakSentence } from './leak.js';
import type { MoveProblem, MoveTraits } from './move-check.js';
import type { Course, Gives, OneCourseOf, PlainRule, Tag } from './rule.js';
import type { AsyncTrait } from './step-check.js';

/** The problems of what an `obj` rule gives, key by key. */
export type ObjProblem<To, Part, Strict> = 0 extends 1 & Part
  ? never
  : [Exclude<Part, object | Nil> | Extract<Part, readonly unknown[]>] extends [never]
    ? Or<
        Strict extends true ? InstanceProblem<NonNullable<Part>> : never,
        KeyProblem<To, NonNullable<Part>, AnyKey<NonNullable<Part>>, Strict>
      >
    : Problem<'an obj rule must give an object'>;

type InstanceProblem<Part> = Part extends unknown
  ? [MethodKey<Part>, HasPrivateMembers<Part>] extends [never, false]
    ? never
    : Problem<'obj gives an instance with methods or private members, and only its own fields would be copied: give a plain object, and set a function with field'>
  : never;

type KeyProblem<To, Part, Key, Strict> = Key extends string | number
  ? Key extends AnyKey<To>
    ? MoveProblem<`${Key}`, AnyValue<Part, Key>, AnyValue<To, Key>, undefined, Strict>
    : Key extends Unchecked
      ? never
      : Problem<
          LeakSentence<string extends AnyKey<Part> ? 'any key' : UndeclaredKey<To, AnyKey<Part>>>
        >
  : never;

type Unchecked = '__typename' | TypeOnlyKey;

type UndeclaredKey<To, Key> = `${Exclude<Key, AnyKey<To> | Unchecked> & (string | number)}`;

export type ObjRule<
  To,
  Given,
  Mark,
  Part = Awaited<Given>,
  Key = NamedKey<AnyKey<NonNullable<Part>>>,
> = PlainRule<
  AlwaysGiven<To, Part>,
  | `${Tag['setsSometimes'] | Tag['setByObj']} ${Quoted<Key>}`
  | `${AsyncTrait<Given>} an obj rule`
  | UndefinedNote<To, Part, SureKey<Part>>
  | MemberNotes<To, Part>
  | Mark
>;

type NamedKey<Key> = Key extends string | number ? (string extends Key ? never : Key) : never;

/** The keys that every member of a union requires. */
type SureKey<Part> = RequiredKey<Pick<Part, keyof Part>>;

/** A whole target counts as every key, for targets that are unions. */
type AlwaysGiven<To, Part> = 0 extends 1 & Part
  ? never
  : [Extract<Part, Nil>] extends [never]
    ? Quoted<SureKey<Part>> | (Box<Part> extends Box<To> ? Needed<To> & string : never)
    : never;

type UndefinedNote<To, Part, Key> = Key extends keyof Part & keyof To
  ? `${Extract<MoveTraits<Part[Key], To[Key]>, Tag['mayBeUndefined']>} ${Quoted<Key>}`
  : never;

/** Part of a union is checked with the other rules. A whole member needs no such check. */
export type MemberNotes<To, Part> =
  true extends IsUnion<To>
    ? Box<Part> extends Box<To>
      ? never
      : OneCourseOf<Part extends object ? Course<GivenAt<Part, RequiredKey<Part>>> : Course<never>>
    : never;

type GivenAt<Part, Key> = Key extends keyof Part ? Gives<Quoted<Key>, Part[Key]> : never;
