// Finds the keys that a value has and its target does not declare. They would ride along unseen.

import type {
  BrandLike,
  Held,
  IndexKey,
  IsInstance,
  IsNoData,
  LaterItem,
  Literal,
  Objects,
  Position,
  TypeLabel,
} from '../../core/inside.js';
import type { AnyHasKey, TargetAt } from '../../core/path-types.js';
import type {
  AnyKey,
  AnyValue,
  Declared,
  DeclaredKey,
  Found,
  IfDecided,
  IsSurelyAlike,
  IsUnion,
  Nil,
  Opaque,
  Or,
  RequiredKey,
  Until,
} from '../../util/type-tools.js';
import type { Listed } from './sentence.js';

/**
 * Names every leaked path in one sentence. The verdict comes before a list, which the compiler may
 * cut short.
 */
export type LeakSentence<Paths extends string> =
  true extends IsUnion<Paths>
    ? `several keys would leak, as the target does not declare ${Listed<Paths, ' or '>}`
    : `'${Paths}' would leak, as the target does not declare it`;

/**
 * The leaked paths, down to five levels. `Known` is as for `Peek`.
 *
 *     Leak<{ id: 1; team: { id: 1; secret: '' } }, { id: 1; team: { id: 1 } }, …>  // '.team.secret'
 */
export type Leak<Value, Target, Strict, Known> = Walk<
  Value,
  Target,
  Strict extends true ? 'strict' : 'root',
  Top<Known>
>;

/** The paths that are sure to leak, as their keys are required. */
export type SureLeak<Value, Target, Known> = Walk<Value, Target, 'sure', Top<Known>>;

/** The first depth waits for `Known`, and stands for it from there on. */
type Top<Known> = Until<Known, []>;

/**
 * How far a walk goes, and which keys count. Programs that may be right must keep compiling.
 *
 * - `'root'` enters objects, arrays and dictionaries, and counts optional keys too.
 * - `'strict'` does that in a `Map` and a `Set` as well, and goes on from there as `'sure'`.
 * - `'sure'` enters whatever holds a value, and counts only required keys.
 */
type Reach = 'root' | 'strict' | 'sure';

/** A walk is always decided. Where it waits for a type parameter, it may leak, but not surely. */
type Walk<Value, Target, R extends Reach, Depth extends 0[]> = Found<
  Search<Value, Target, R, Depth>,
  Depth,
  R extends 'sure' ? never : '.<a key of a type parameter>'
>;

/** Equal types are skipped first: that ends the walk early, and settles a type parameter. */
interface Search<in out Value, in out Target, in out R extends Reach, in out Depth extends 0[]> {
  found: IsSurelyAlike<Value, Target, Depth> extends true
    ? never
    : Depth['length'] extends 5
      ? never
      : unknown extends Target | Value
        ? never
        : InMember<Value, Objects<Target>, R, [...Depth, 0]>;
}

/** Puts a key before each path. That of an index signature is written `*`. */
type WithKey<Key, Paths> = `.${Or<Declared<Key>, '*'> & (string | number)}${Paths & string}`;

/** Goes on in a place that only a sure walk enters. */
type WalkOn<Value, Target, R extends Reach, Depth extends 0[]> = R extends 'root'
  ? never
  : Walk<Value, Target, 'sure', Depth>;

type InMember<Value, Target, R extends Reach, Depth extends 0[]> = Value extends object
  ? [AnyKey<Target>] extends [never]
    ? never
    : Value extends Opaque
      ? InCollection<Value, Target, R, Depth>
      : Value extends readonly (infer Item)[]
        ? Or<
            Walk<Item, AnyValue<Target, number>, R, Depth>,
            InList<Value, Slot<Value, Target>, R, Depth>
          >
        : InObject<Value, Target, R, Depth>
  : WalkOn<BehindNoInfer<Value>, Target, R, Depth>;

/** `NoInfer` of a union, as `orElse(null)` gives, is not taken apart. Inference finds its objects. */
type BehindNoInfer<Value> = Value extends infer Member | Nil ? Objects<Member> : never;

/** In a union, a key counts as declared only by the members that the value can be. */
type Slot<Value, Target> =
  true extends IsUnion<Target> ? Or<Fitting<Value, Target>, Target> : Target;

type Fitting<Value, Target> = Target extends unknown
  ? Value extends Target
    ? Target
    : never
  : never;

type Collection<Item> = ReadonlyMap<unknown, Item> | ReadonlySet<Item>;
type ItemOf<T> = T extends Collection<infer Item> ? Item : never;

type InCollection<Value, Target, R extends Reach, Depth extends 0[]> = R extends 'root'
  ? never
  : Or<
      Value extends Collection<infer Item> ? Walk<Item, ItemOf<Target>, R, Depth> : never,
      WalkOn<Held<Value>, Held<Target>, R, Depth>
    >;

/** A tuple takes each item in a place of its own, and an `Iterable` has no index. */
type InList<List, Target, R extends Reach, Depth extends 0[]> = [Target] extends [
  readonly unknown[],
]
  ? [Position<Target>] extends [never]
    ? never
    :
        | AtPosition<List, Target, Position<List>, R, Depth>
        | WalkOn<LaterItem<List>, LaterItem<Target>, R, Depth>
  : WalkOn<Held<List>, Held<Target>, R, Depth>;

type AtPosition<
  List,
  Target,
  Key extends keyof List,
  R extends Reach,
  Depth extends 0[],
> = Key extends string ? WithKey<Key, WalkOn<List[Key], TargetAt<Target, Key>, R, Depth>> : never;

type InObject<Value, Target, R extends Reach, Depth extends 0[], Into = Slot<Value, Target>> = Or<
  AtKey<Value, Into, keyof Value, R, Depth>,
  R extends 'root'
    ? never
    : IfDecided<BehindIndex<Value, Into, Depth> | WalkOn<Held<Value>, Held<Into>, R, Depth>, Depth>
>;

/** An index signature hides the keys that are named beside it, and may fill any of the target's. */
type BehindIndex<Value, Target, Depth extends 0[]> = [IndexKey<Value>] extends [never]
  ? never
  :
      | AtKey<Value, Target, DeclaredKey<Value> & keyof Value, 'sure', Depth>
      | FromIndex<
          Value[IndexKey<Value>],
          Target,
          Exclude<KeysOfAny<Target>, DeclaredKey<Value>>,
          Depth
        >;

type KeysOfAny<T> = T extends unknown ? DeclaredKey<T> | IndexKey<T> : never;

type FromIndex<Item, Target, Key, Depth extends 0[]> = Key extends string | number
  ? WithKey<Key, Walk<Item, AnyValue<Target, Key>, 'sure', Depth>>
  : never;

/** The root entry takes any key that is named like a brand for one. */
type AtKey<Value, Target, Key extends keyof Value, R extends Reach, Depth extends 0[]> = Key extends
  | TypeLabel
  | BrandLike
  ? [R, IsNoData<Key, Value[Key]>] extends ['strict' | 'sure', false]
    ? AtField<Value, Target, Key, 'sure', Depth>
    : never
  : AtField<Value, Target, Key, R, Depth>;

type AtField<
  Value,
  Target,
  Key extends keyof Value,
  R extends Reach,
  Depth extends 0[],
> = Key extends string | number
  ? string extends Key
    ? WithKey<Key, Walk<Value[Key], AnyValue<Target, string>, R, Depth>>
    : Key extends AnyKey<Target>
      ? WithKey<Key, Walk<Value[Key], AnyValue<Target, Key>, R, Depth>>
      : number extends Key
        ? never
        : AnyHasKey<Target, `${Key}`> extends true
          ? WithKey<Key, Walk<Value[Key], TargetAt<Target, `${Key}`>, R, Depth>>
          : IsLeak<Value, Target, Key, R> extends true
            ? `.${Key}`
            : never
  : never;

/** Whether a key that the target does not declare counts. */
type IsLeak<Value, Target, Key extends keyof Value, R extends Reach> = true extends
  | IsNoData<Key, Value[Key]>
  | IsSubclass<Value, Target>
  ? false
  : R extends 'sure'
    ? IsRequired<Value, Key>
    : true;

type IsRequired<Value, Key> = Key extends RequiredKey<Value> ? true : false;

/** A target that is a class takes its subclasses as they are. No converter could make one. */
type IsSubclass<Value, Target> = Value extends Literal
  ? false
  : Target extends unknown
    ? Value extends Target
      ? IsInstance<Target> | IsError<Target>
      : false
    : never;

/** The type of an error has no method to show that it is a class's. */
type IsError<T> = [keyof Error, T] extends [keyof T, Error] ? true : false;
