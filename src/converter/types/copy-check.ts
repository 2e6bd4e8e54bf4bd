// The checks of `copy`, with a step and without. It takes keys, which are never read as paths.

import type { AnyHasKey, HasKey, NoSuchKey, Quoted, Read } from '../../core/path-types.js';
import type { Casing } from '../../util/casing.js';
import type { Cased } from '../../util/casing-types.js';
import type { AnyKey, Box, Or, Problem } from '../../util/type-tools.js';
import type { Converter, PassThrough, SwapOf } from './converter.js';
import type { Filled } from './fallback.js';
import type { CheckMove } from './move-check.js';
import type { CheckStep } from './step-check.js';

/** The source key from which `copy` fills a target key. `Style` is a `Casing`, or `'same'`. */
export type SourceKey<Key extends string, Style> = Style extends Casing ? Cased<Key, Style> : Key;

/** That key, as a path. */
export type SourcePath<Key, Style> = Quoted<SourceKey<Key & string, Style>>;

/** The check of each key of a `copy`. */
export type CheckCopy<From, To, Key, Style, Strict> = Key extends string
  ? [KeyProblem<From, To, Key, Style>] extends [never]
    ? CheckMove<From, To, Quoted<Key>, Quoted<SourceKey<Key, Style>>, Strict>
    : KeyProblem<From, To, Key, Style>
  : never;

/** The problem of a key's name, whatever its value. */
type KeyProblem<From, To, Key extends string, Style> = string extends Key
  ? Problem<'a key must be a literal, so that it can be checked'>
  : AnyHasKey<To, Key> extends false
    ? NoSuchKey<`the target has no '${Key}'`, Copyable<From, To, Style>>
    : HasKey<From, SourceKey<Key, Style>> extends false
      ? NoSuchKey<
          `the source has no '${SourceKey<Key, Style>}'${CasingAdvice<From, Key>}`,
          Copyable<From, To, Style>
        >
      : never;

/** Names the `copy` that would find the key. Two casings may spell one word alike. */
type CasingAdvice<From, Key extends string> =
  HasKey<From, Key> extends true
    ? `, but has '${Key}': use copy`
    : Or<
        OtherSpelling<From, Key, 'snake'>,
        Or<OtherSpelling<From, Key, 'camel'>, Or<OtherSpelling<From, Key, 'kebab' | 'pascal'>, ''>>
      >;

type OtherSpelling<From, Key extends string, Style> = Style extends Casing
  ? HasKey<From, Cased<Key, Style>> extends true
    ? `, but has '${Cased<Key, Style>}': use copy.${Style}`
    : never
  : never;

type Copyable<From, To, Style, Key = AnyKey<To>> = Key extends string
  ? string extends Key
    ? never
    : HasKey<From, SourceKey<Key, Style>> extends true
      ? Key
      : never
  : never;

/** The check of each key of a `copy` with a step. `Keys` is the argument: one key, or a list. */
export type CheckCopyStep<From, To, Ctx, Keys, Key, Step, Style> = Key extends string
  ? Or<
      KeyProblem<From, To, Key, Style>,
      CheckStep<
        From,
        To,
        Ctx,
        Quoted<Key>,
        SourcePath<Key, Style>,
        StepAt<From, Keys, SourcePath<Key, Style>, Step>,
        true
      >
    >
  : never;

/**
 * The step as one key of a list has it. A helper such as `orElse` was typed for the values of all
 * the keys, but gives each key a value of its own type.
 *
 *     StepAt<{ a: string | null; b: 1 }, ['a', 'b'], 'a', typeof orElse('')>  // gives a string
 */
export type StepAt<From, Keys, Path, Step> = [Keys, SwapOf<Step>, Step] extends [
  readonly string[],
  [infer Absent, infer Fallback],
  (value: infer Accepted, ctx: infer Ctx) => unknown,
]
  ? Box<Read<From, Path, true>> extends Box<Accepted>
    ? Converter<Accepted, Swapped<Read<From, Path, true>, Absent, Fallback>, Ctx> & PassThrough
    : Step
  : Step;

type Swapped<Value, Absent, Fallback> = Filled<Exclude<Value, Absent>, Fallback>;
