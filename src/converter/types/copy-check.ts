import type { AnyHasKey, HasKey, NoSuchKey, OrProblem, Quoted } from '../../core/path-types.js';
import type { Casing } from '../../util/casing.js';
import type { Cased } from '../../util/casing-types.js';
import type { AnyKey, IsUnion, Problem } from '../../util/type-tools.js';
import type { CheckMove } from './move-check.js';
import type { ProblemIn } from './rule.js';

export type CopyStyle = Casing | 'same';

/** The source key from which `copy` fills a target key. */
export type SourceKey<Key extends string, Style> = Style extends Casing ? Cased<Key, Style> : Key;

/** The check of each key of a `copy`. It is a move between keys, which are never read as paths. */
export type CheckCopy<From, To, Key, Style, Strict> = Key extends string
  ? string extends Key
    ? Problem<'a key must be a literal, so that it can be checked'>
    : AnyHasKey<To, Key> extends false
      ? NoSuchKey<`the target has no '${Key}'`, Copyable<From, To, Style>>
      : HasKey<From, SourceKey<Key, Style>> extends false
        ? NoSuchKey<`the source has no '${SourceKey<Key, Style>}'`, Copyable<From, To, Style>>
        : CheckMove<From, To, Quoted<Key>, Quoted<SourceKey<Key, Style>>, Strict>
  : never;

type Copyable<From, To, Style, Key = AnyKey<To>> = Key extends string
  ? string extends Key
    ? never
    : HasKey<From, SourceKey<Key, Style>> extends true
      ? Key
      : never
  : never;

/**
 * Whether the compiler knows each item of a list of keys: `['a', 'b']`, but not `('a' | 'b')[]`.
 */
export type AreLiterals<Keys extends readonly unknown[]> = number extends Keys['length']
  ? false
  : true extends IsUnion<Keys['length']> | { [Index in keyof Keys]: IsUnion<Keys[Index]> }[number]
    ? false
    : true;

export type NotLiterals =
  'copy needs literal keys, not a union or a list of unknown length: end the list in `as const`';

/** One call of `copy`. Each key with a problem is replaced by it. */
export interface CopyCall<
  in out From,
  in out To,
  in out Keys extends string[],
  in out Style,
  in out Strict,
> {
  outcome: CheckCopy<From, To, Keys[number], Style, Strict>;
  problem: [Strict, AreLiterals<Keys>] extends [true, false]
    ? Problem<NotLiterals>[]
    : [ProblemIn<CheckCopy<From, To, Keys[number], Style, Strict>>] extends [never]
      ? never
      : {
          [Index in keyof Keys]: OrProblem<
            Keys[Index],
            ProblemIn<CheckCopy<From, To, Keys[Index], Style, Strict>>
          >;
        };
}

/** As `Argument`, for a rest parameter. */
export type Arguments<Given extends unknown[], Check> = [Given, Check] extends [
  unknown,
  { problem: never },
]
  ? Given
  : [Given, Check] extends [unknown, { problem: infer Found extends unknown[] }]
    ? Found
    : never;
