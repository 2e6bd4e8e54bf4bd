import type { Objects, Position } from '../../core/inside.js';
import type { Quoted, Split, TargetValue } from '../../core/path-types.js';
import type { Covered, Missing, NeededByAll } from './coverage.js';
import type { AnyRule, EverSet, Noted, RemarksOf, Rules, Tag } from './rule.js';

// The problems of `skip`. They depend on the options, so they are found with the whole list.

/** The paths that these rules skip in any call. */
export type Skipped<R extends AnyRule> = Noted<RemarksOf<R>, Tag['skips']>;

/**
 * A sentence for each path that one rule of a list skips and another sets, as `skip('home')` and
 * `field('home.city', …)` do. The branches of one `when` count as one rule: one may set what the
 * other skips.
 */
export type SkipClashes<List extends Rules> = List extends unknown
  ? [Skipped<List[number]>] extends [never]
    ? never
    : ClashAt<List, Position<List>>
  : never;

type ClashAt<List extends Rules, Index extends keyof List> = Index extends unknown
  ? SkippedAndSet<Skipped<List[Index] & AnyRule>, SetAt<List, Exclude<Position<List>, Index>>>
  : never;

type SetAt<List extends Rules, Index> = Index extends keyof List
  ? EverSet<List[Index] & AnyRule>
  : never;

type SkippedAndSet<Path, Sets extends string> = Path extends string
  ? [Covered<Sets, Path> | Covered<Path, Sets>] extends [never]
    ? never
    : `'${Path}' is both skipped and set: remove one of the rules`
  : never;

/** A sentence for each skipped path that has a default, or that the result cannot do without. */
export type SkipProblems<To, Path, Defaults, HasInto> = Path extends string
  ? [TargetValue<Defaults, Path>] extends [undefined]
    ? IsRequired<To, Path> extends true
      ? SkippedButRequired<Path, HasInto>
      : never
    : `'${Path}' is both skipped and given a default: remove one of them`
  : never;

/**
 * Where one branch skips a key and the other builds it from dotted targets, the required paths that
 * it leaves out.
 */
export type MissingInSkipped<To, Path, Opened> = Path extends string
  ? [Extract<Opened, `${Path}.${string}`>] extends [never]
    ? never
    : Extract<Missing<To, Opened, Opened>, `${Path}.${string}`>
  : never;

/** Of a union, a key that only some members require is judged with the member that is set. */
type IsRequired<T, Path> =
  Split<Path> extends [infer Key, '.', infer Rest]
    ? IsRequired<Objects<TargetValue<T, Quoted<Key>>>, Rest>
    : Path extends NeededByAll<T>
      ? true
      : false;

/** `into` supplies top-level keys only: the parent of a dotted target is a new object. */
type SkippedButRequired<Path extends string, HasInto> = Split<Path>[1] extends '.'
  ? `'${Path}' is skipped, but its parent requires it: set it, or skip the whole parent`
  : HasInto extends true
    ? never
    : `'${Path}' is skipped, but the target requires it: set it, make it optional, or give the option into`;
