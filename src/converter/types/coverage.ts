// Which target paths a list of rules sets: too few, or one of them twice. All paths are canonical.

import type { IsNoData, Objects, Position } from '../../core/inside.js';
import type { Compound, Head, Quoted, Split, TargetAt } from '../../core/path-types.js';
import type { Box, DeclaredKey, IsUnion, Opaque, RequiredKey } from '../../util/type-tools.js';
import type { AnyRule, EverSet, Noted, NotesOf, RemarksOf, Rules, SetsOf, Tag } from './rule.js';

/** The paths that have a parent. */
export type Nested<Paths> = HasParent<Paths & `${string}.${string}`>;

/** The dot may be part of a quoted key. */
type HasParent<Path> = Path extends unknown ? (Split<Path>[1] extends '' ? never : Path) : never;

/** `Under<'a.b' | 'c', 'a'>` is `'b'`. */
type Under<Paths, Key extends string> = Paths extends `${Key}.${infer Rest}` ? Rest : never;

/** `Parents<'a.b.c'>` is `'a' | 'a.b'`. */
export type Parents<Path> = Path extends unknown
  ? Split<Path> extends [infer Key, '.', infer Rest]
    ? Quoted<Key> | `${Quoted<Key>}.${Parents<Rest>}`
    : never
  : never;

/** The first key of each path that has a parent. */
export type TopParents<Paths> = Quoted<Head<Nested<Paths>>>;

/** The object that dotted targets under a key build. */
export type Child<T, Key> = Objects<TargetAt<T, Head<Key>>>;

/** The members of `Paths` that are in `By`, or lie under one that is. */
export type Covered<Paths, By extends string> = Extract<Paths, By | `${By}.${string}`>;

/** The keys that a type requires, as paths. */
export type Needed<T> = T extends readonly unknown[]
  ? RequiredKey<Pick<T, keyof T & `${number}`>>
  : QuotedAll<RequiredKey<T>>;

/** The keys that each member of a union requires. Those of one member are checked apart. */
export type NeededByAll<T> = true extends IsUnion<T> ? Needed<Pick<T, keyof T>> : Needed<T>;

/**
 * Most types have no key that needs quotes, which an intersection shows without a visit to each.
 */
type QuotedAll<Keys> = [Keys & (Compound | '' | number | symbol)] extends [never]
  ? Keys
  : Quoted<Keys>;

/**
 * The required paths that `Sure` leaves unset. A parent that `Touched` may build needs its required
 * keys too.
 *
 *     Missing<{ id: 1; sum?: { net: 1; tax: 1 } }, 'sum.net', 'sum.net'>  // 'id' | 'sum.tax'
 */
export type Missing<T, Sure, Touched> = MissingKey<
  T,
  Exclude<(IsEachKeyIn<T, Sure> extends true ? never : NeededByAll<T>) | TopParents<Touched>, Sure>,
  Nested<Sure>,
  Nested<Touched>
>;

/** The usual case, which spares a visit to each key. */
type IsEachKeyIn<T, Paths> = [keyof T] extends [Paths | TopParents<Paths>] ? true : false;

type MissingKey<T, Key, Sure, Touched> = Key extends string
  ? Key extends ([Under<Sure, Key>] extends [never] ? NeededByAll<T> : never)
    ? Key
    : `${Key}.${Missing<Child<T, Key>, Under<Sure, Key>, Under<Touched, Key>>}`
  : never;

/**
 * The paths, optional ones too, that `Named` leaves out.
 *
 *     Unnamed<{ id?: 1; sum: { net: 1; tax?: 1 } }, 'sum.net'>  // 'id' | 'sum.tax'
 */
export type Unnamed<T, Named> = UnnamedKey<
  T,
  Exclude<IsEachKeyIn<T, Named> extends true ? TopParents<Named> : FieldKeys<T>, Named>,
  Nested<Named>
>;

type FieldKeys<T> = [T] extends [readonly unknown[]] ? never : QuotedAll<DeclaredKey<T>>;

type UnnamedKey<T, Key, Named> = Key extends string
  ? [Under<Named, Key>] extends [never]
    ? true extends IsNoField<T, Head<Key>>
      ? never
      : Key
    : `${Key}.${Unnamed<Child<T, Key>, Under<Named, Key>>}`
  : never;

/**
 * A method, an optional label such as `__typename?`, or a key that is `?: never`. In a union, the
 * other members are judged only if they are set.
 */
type IsNoField<T, Key> = T extends object
  ? IsNoData<undefined extends TargetAt<T, Key> ? Key : '', TargetAt<T, Key>>
  : never;

/** The paths, with those that fill a parent whole replaced by that parent. */
export type Folded<T, Paths> =
  Exclude<Paths, Nested<Paths>> | FoldedKey<T, TopParents<Paths>, Nested<Paths>>;

type FoldedKey<T, Key, Paths> = Key extends string
  ? [Missing<Child<T, Key>, Under<Paths, Key>, Under<Paths, Key>>] extends [never]
    ? Key
    : `${Key}.${Folded<Child<T, Key>, Under<Paths, Key>> & string}`
  : never;

/** The paths that the `defaults` option gives whole. */
export type Defaulted<Defaults, T, Key = RequiredKey<Defaults>> = Key extends keyof Defaults
  ? undefined extends Defaults[Key]
    ? never
    : Box<Defaults[Key]> extends Box<TargetAt<T, Key>>
      ? Quoted<Key>
      : Defaults[Key] extends Opaque | readonly unknown[]
        ? never
        : `${Quoted<Key>}.${Defaulted<Defaults[Key], Objects<TargetAt<T, Key>>>}`
  : never;

/** The paths that a rule claims. With a `mergeStrategy`, an `obj` rule is meant to meet others. */
type Claimed<R extends AnyRule, Merges> = Merges extends true
  ? Exclude<EverSet<R>, Noted<NotesOf<R>, Tag['setByObj']>>
  : EverSet<R>;

/** For each rule of a list, the paths that it claims. */
type Claims<List extends Rules, Merges> = [
  Noted<RemarksOf<List[number]>, Tag['setsSometimes']>,
] extends [never]
  ? { [Index in keyof List]: SetsOf<List[Index]> }
  : { [Index in keyof List]: Claimed<List[Index], Merges> };

/**
 * For each path, the positions of the rules that claim it. Remapping joins equal keys in one pass.
 */
type Setters<Claims> = { [Index in Position<Claims> as Claims[Index] & string]: Index };

/** The same, but only whether there are several. */
type Shared<Claims> = { [Index in Position<Claims> as Claims[Index] & string]: IsUnion<Index> };

/** A sentence for each path that two rules of one list set. */
export type Clashes<List extends Rules, Merges = false> = List extends unknown
  ? ClashIn<Claims<List, Merges>>
  : never;

/** Most lists have no clash, and finding that out is quicker than looking for it path by path. */
type ClashIn<Claims extends readonly unknown[], Paths = Claims[number]> = [
  Shared<Claims>[keyof Shared<Claims>],
  Parents<Nested<Paths>> & Paths,
] extends [false, never]
  ? never
  : Clash<Setters<Claims>, Paths>;

type Clash<By, Path> = Path extends keyof By & string
  ? true extends IsUnion<By[Path]>
    ? `two rules set '${Path}'`
    : Overlap<By, Path, Parents<Path>>
  : never;

/** The two branches of one `when` may set a key and a path under it: only one of them runs. */
type Overlap<By, Path extends keyof By & string, Parent> = Parent extends keyof By & string
  ? By[Parent] extends By[Path]
    ? never
    : `one rule sets '${Parent}' and another sets '${Path}' under it`
  : never;
