// How the rules of an inferred target add up to its type. Each rule has an `Entry` among its notes
// for each top-level key that it may set.

import type { Split } from '../../../core/path-types.js';
import type { Flat, IsUnion, Nil } from '../../../util/type-tools.js';
import type { AnyRule, NotesOf, Rules } from '../rule.js';

/** A key with its value, or else with the entries of the parent that dotted targets build there. */
export interface Entry<Key = unknown, Value = unknown, Children = unknown, IsSure = boolean> {
  readonly key: Key;
  readonly value: Value;
  readonly children: Children;
  readonly isSure: IsSure;
}

/** `undefined` writes no key. `any` is taken at its word. */
export type IsDefined<Value> = 0 extends 1 & Value ? true : undefined extends Value ? false : true;

type Some<Flags> = true extends Flags ? true : false;

/**
 * The entry of a field. A parent behind `?.` is built only for a value, and then surely holds it.
 *
 *     EntryAt<'a?.b', 1 | undefined>
 *     // Entry<'a', never, Entry<'b', 1 | undefined, never, true>, false>
 */
export type EntryAt<Path, Value, ParentNeedsValue = false> =
  Split<Path> extends [infer Key, infer Mark, infer Rest]
    ? Mark extends ''
      ? Entry<Key, Value, never, Some<ParentNeedsValue | IsDefined<Value>>>
      : Entry<
          Key,
          never,
          EntryAt<Rest, Value, Mark extends '?.' ? true : false>,
          Mark extends '.' ? true : Some<ParentNeedsValue | IsDefined<Value>>
        >
    : never;

/** The entries of an object, which may be one of several, or absent. */
export type EntriesIn<Part> = OneOfCourses<Part extends Nil ? [never] : [OwnEntries<Part>]>;

type OwnEntries<Part, Key = keyof Part> = Key extends keyof Part & (string | number)
  ? Entry<
      `${Key}`,
      Part[Key],
      never,
      Part extends Record<Key, unknown> ? IsDefined<Part[Key]> : false
    >
  : never;

/** The entries of a list. A ternary makes a rule a union, and a conditional spread the list. */
export type EntriesOf<List extends Rules> = OneOfCourses<
  List extends unknown ? [{ [Index in keyof List]: RuleEntries<List[Index]> }[number]] : never
>;

type RuleEntries<R extends AnyRule> = OneOfCourses<
  R extends unknown ? [Extract<NotesOf<R>, Entry>] : never
>;

/** Joins courses of which a call takes one, each given as `[its entries]`. */
type OneOfCourses<Courses, All = EntriesOnAny<Courses>> =
  true extends IsUnion<Courses> ? EitherEntry<Courses, All, KeyOf<All>> : All;

type EntriesOnAny<Courses> = Courses extends [infer Entries] ? Entries : never;

type EitherEntry<Courses, All, Key> = Key extends unknown
  ? Entry<
      Key,
      At<All, Key>['value'],
      OneOfCourses<ChildCourses<Courses, Key>>,
      false extends (Courses extends [infer Entries] ? IsSure<Entries, Key> : never) ? false : true
    >
  : never;

type ChildCourses<Courses, Key> = Courses extends [infer Entries]
  ? [ChildrenAt<Entries, Key>] extends [never]
    ? never
    : [ChildrenAt<Entries, Key>]
  : never;

type At<Entries, Key> = Extract<Entries, Entry<Key>>;

export type IsSure<Entries, Key> = Some<At<Entries, Key>['isSure']>;

type ChildrenAt<Entries, Key> =
  true extends IsUnion<At<Entries, Key>>
    ? SharedChildren<At<Entries, Key>>
    : At<Entries, Key>['children'];

/**
 * Where several rules build one parent, a rule's key is sure only if that rule always builds it.
 */
type SharedChildren<Builder extends Entry> = Builder extends { readonly isSure: true }
  ? Builder['children']
  : Unsure<Builder['children']>;

type Unsure<Entries> = Entries extends Entry
  ? Entry<Entries['key'], Entries['value'], Entries['children'], false>
  : never;

/** The condition keeps this name out of a hover. */
export type ValueAt<Entries, Key, Children = ChildrenAt<Entries, Key>> = [Children] extends [never]
  ? Exclude<At<Entries, Key>['value'], undefined>
  : Exclude<At<Entries, Key>['value'], undefined> | ObjectOf<Children>;

type SureKey<Entries> = Extract<Entries, { isSure: true } & Entry>['key'] & string;
type KeyOf<Entries> = Extract<Entries, Entry>['key'] & string;

/** The plain object type. */
export type ObjectOf<Entries> = Flat<
  { [Key in SureKey<Entries>]: ValueAt<Entries, Key> } & {
    [Key in Exclude<KeyOf<Entries>, SureKey<Entries>>]?: ValueAt<Entries, Key>;
  }
>;
