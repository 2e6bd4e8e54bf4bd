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
} from '../../core/inside.js';
import type { AnyHasKey, TargetAt } from '../../core/path-types.js';
import type {
  AnyKey,
  AnyValue,
  Declared,
  DeclaredKey,
  IfDecided,
  IsAlike,
  IsUnion,
  Opaque,
  Or,
  RequiredKey,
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
 * The leaked paths, down to five levels.
 *
 *     Leak<{ id: 1; team: { id: 1; secret: '' } }, { id: 1; team: { id: 1 } }>  // '.team.secret'
 */
export type Leak<Value, Target, Strict = false> = Walk<
  Value,
  Target,
  Strict extends true ? 'strict' : 'root',
  []
>;

/** The paths that are sure to leak, as their keys are required. */
export type SureLeak<Value, Target, Known> = IfDecided<Walk<Value, Target, 'sure', []>, Known>;

/**
 * How far a walk goes, and which keys count. Programs that may be right must keep compiling.
 *
 * - `'root'` enters objects, arrays and dictionaries, and counts optional keys too.
 * - `'strict'` does that in a `Map` and a `Set` as well, and goes on from there as `'sure'`.
 * - `'sure'` enters whatever holds a value, and counts only required keys.
 */
type Reach = 'root' | 'strict' | 'sure';

/** Equal types are skipped first: that ends the walk early, and is decidable in generic code. */
type Walk<Value, Target, R extends Reach, Depth extends 0[]> =
  IsAlike<Value, Target> extends true
    ? never
    : Depth['length'] extends 5
      ? never
      : unknown extends Target | Value
        ? never
        : InMember<Value, Objects<Target>, R, [...Depth, 0]>;

/** Goes on in a place that only a sure walk enters. */
type WalkOn<Value, Target, R extends Reach, Depth extends 0[]> = R extends 'root'
  ? never
  : IfDecided<Walk<Value, Target, 'sure', Depth>, R>;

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
  : never;

/** In a union, a key counts as declared only by the members that the value can be. */
type Slot<Value, Target> = Or<Fitting<Value, Target>, Target>;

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
> = Key extends string ? `.${Key}${WalkOn<List[Key], TargetAt<Target, Key>, R, Depth>}` : never;

type InObject<Value, Target, R extends Reach, Depth extends 0[], Into = Slot<Value, Target>> = Or<
  AtKey<Value, Into, keyof Value, R, Depth>,
  R extends 'root'
    ? never
    : IfDecided<BehindIndex<Value, Into, Depth> | WalkOn<Held<Value>, Held<Into>, R, Depth>, R>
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
  ? `.${Or<Declared<Key>, '*'>}${Walk<Item, AnyValue<Target, Key>, 'sure', Depth>}`
  : never;

type AtKey<Value, Target, Key extends keyof Value, R extends Reach, Depth extends 0[]> = Key extends
  | string
  | number
  ? IsNoData<Key, Value[Key]> extends true
    ? never
    : string extends Key
      ? `.*${Walk<Value[Key], AnyValue<Target, string>, R, Depth>}`
      : Key extends AnyKey<Target>
        ? `.${Key}${Key extends BrandLike ? WalkOn<Value[Key], AnyValue<Target, Key>, R, Depth> : Walk<Value[Key], AnyValue<Target, Key>, R, Depth>}`
        : number extends Key
          ? never
          : AnyHasKey<Target, `${Key}`> extends true
            ? `.${Key}${Walk<Value[Key], TargetAt<Target, `${Key}`>, R, Depth>}`
            : Counts<Value, Target, Key, R> extends true
              ? `.${Key}`
              : never
  : never;

/** Whether a key that the target does not declare is a leak. */
type Counts<Value, Target, Key, R extends Reach> =
  true extends IsSubclass<Value, Target>
    ? false
    : R extends 'sure'
      ? IsRequired<Value, Key>
      : Key extends BrandLike
        ? R extends 'strict'
          ? IsRequired<Value, Key>
          : false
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
