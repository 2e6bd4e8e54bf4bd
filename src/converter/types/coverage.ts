import type { At, Compound, Head, Quoted, Split } from '../../core/path-types.js';
import type { Box, IsUnion, Opaque, RequiredKey } from '../../core/type-tools.js';
import type { EverSet, Noted, NotesOf } from './rule.js';

// Which target paths a list of rules sets: too few, or one of them twice. All paths here are in their `Place` form.

type Nested<Paths> = Paths extends `${string}.${string}`
  ? Split<Paths>[1] extends ''
    ? never
    : Paths
  : never;
type Under<Paths, Key extends string> = Paths extends `${Key}.${infer Rest}` ? Rest : never;
type Child<T, Key> = NonNullable<At<T, Head<Key>>>;

export type Needed<T> = T extends readonly unknown[]
  ? RequiredKey<Pick<T, keyof T & `${number}`>>
  : QuotedAll<RequiredKey<T>>;

/** Most types have no key that needs quotes, and an intersection shows that without a visit to each key. */
type QuotedAll<Keys> = [Keys & (Compound | '' | number | symbol)] extends [never]
  ? Keys
  : Quoted<Keys>;

/** The required paths that `Sure` leaves unset. A parent that `Touched` may build needs its required keys too. */
export type Missing<T, Sure, Touched> = MissingKey<
  T,
  Exclude<Needed<T> | Quoted<Head<Nested<Touched>>>, Sure>,
  Nested<Sure>,
  Nested<Touched>
>;

type MissingKey<T, Key, Sure, Touched> = Key extends string
  ? [Under<Sure, Key>, Key] extends [never, Needed<T>]
    ? Key
    : `${Key}.${Missing<Child<T, Key>, Under<Sure, Key>, Under<Touched, Key>>}`
  : never;

/** The paths, with those that fill a parent whole replaced by that parent. */
export type Folded<T, Paths> =
  Exclude<Paths, Nested<Paths>> | FoldedKey<T, Quoted<Head<Nested<Paths>>>, Nested<Paths>>;

type FoldedKey<T, Key, Paths> = Key extends string
  ? [Missing<Child<T, Key>, Under<Paths, Key>, Under<Paths, Key>>] extends [never]
    ? Key
    : `${Key}.${Folded<Child<T, Key>, Under<Paths, Key>> & string}`
  : never;

/** The members of `Paths` that are in `By`, or lie under one that is. */
export type Covered<Paths, By extends string> = Extract<Paths, By | `${By}.${string}`>;

/** The paths that the `defaults` option gives whole. */
export type Defaulted<Defaults, T, Key = RequiredKey<Defaults>> = Key extends keyof Defaults &
  keyof T
  ? undefined extends Defaults[Key]
    ? never
    : Box<Defaults[Key]> extends Box<T[Key]>
      ? Quoted<Key>
      : Defaults[Key] extends Opaque | readonly unknown[]
        ? never
        : `${Quoted<Key>}.${Defaulted<Defaults[Key], NonNullable<T[Key]>>}`
  : never;

/** With a `mergeStrategy`, an `obj` rule is meant to meet other rules. */
type Claimed<R, Merges> = Merges extends true
  ? Exclude<EverSet<R>, Noted<NotesOf<R>, 'joins'>>
  : EverSet<R>;

/** For each path, the positions of the rules that set it. Remapping joins equal keys, so the cost is linear. */
type Setters<List, Merges> = {
  [Index in keyof List & `${number}` as Claimed<List[Index], Merges> & string]: Index;
};

type Parents<Path> =
  Split<Path> extends [infer Key, '.', infer Rest]
    ? Quoted<Key> | `${Quoted<Key>}.${Parents<Rest>}`
    : never;

/** A sentence for each path that two rules of one list set. */
export type Clashes<List, Merges = false> = List extends unknown
  ? Clash<Setters<List, Merges>, keyof Setters<List, Merges>>
  : never;

type Clash<By, Path extends keyof By> = Path extends string
  ? true extends IsUnion<By[Path]>
    ? `two rules set '${Path}'`
    : Path extends `${string}.${string}`
      ? Overlap<By, Path, Parents<Path>>
      : never
  : never;

/** The two branches of one `when` may set a key and a path under it: only one of them runs. */
type Overlap<By, Path extends keyof By & string, Parent> = Parent extends keyof By & string
  ? By[Parent] extends By[Path]
    ? never
    : `one rule sets '${Parent}' and another sets '${Path}' under it`
  : never;
