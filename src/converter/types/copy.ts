// The signatures of `copy`. A call of two arguments has one of its own, which takes two keys too.
// It comes first, since a helper such as `orElse` is typed by the first signature that is tried.
// The other one takes no two arguments, so that the compiler reports only one of them.

import type { Argument, Arguments, OrProblem } from '../../core/path-types.js';
import type { Or, Problem } from '../../util/type-tools.js';
import type { CheckCopy, CheckCopyStep, SourceKey, SourcePath } from './copy-check.js';
import type { Callback, RuleOf, UnlessBarePair, WantedStep } from './field.js';
import type { AreLiterals, IsLiteral, MayName } from './literals.js';
import type { RestRule, ShapeLink } from './rest.js';
import type { ProblemIn } from './rule.js';
import type { EachPath, Sources } from './step-check.js';

export type NotLiterals =
  Problem<'copy needs literal keys, not a union or a list of unknown length: end the list in `as const`'>;

/**
 * What takes the place of the arguments of the signature for keys, where it has `Found` a problem.
 * `Keys` is `any` where `copy` is compared with a plain function type.
 */
export type InPlaceOfKeys<Keys extends unknown[], Found> = 0 extends 1 & Keys
  ? unknown[]
  : [Keys] extends [string[]]
    ? Keys['length'] extends 2
      ? [keys?: NotLiterals]
      : Found
    : Keys['length'] extends 1
      ? [Problem<"a list of keys needs a step: write copy('a', 'b'), or copy(['a', 'b'], step)">]
      : [
          string,
          string,
          Problem<"with a step, the keys are a list: write copy(['a', 'b'], step)">,
          ...unknown[],
        ];

/** The notes of a `copy` whose keys are no literals, which the root entry takes. */
export type UnsureCopy<Keys extends unknown[], Style> =
  IsLiteral<Keys> extends true
    ? never
    : MayName<Keys[number] | SourceKey<Keys[number] & string, Style>>;

/** A call with keys alone. Each key with a problem is replaced by it. */
export interface KeysCall<
  in out From,
  in out To,
  in out Keys extends unknown[],
  in out Style,
  in out Strict,
> {
  outcome: CheckCopy<From, To, Keys[number], Style, Strict>;
  problem: [Strict, AreLiterals<Keys>] extends [true, false]
    ? InPlaceOfKeys<Keys, NotLiterals[]>
    : [Keys[number], ProblemIn<this['outcome']>] extends [string, never]
      ? never
      : InPlaceOfKeys<
          Keys,
          {
            [Index in keyof Keys]: OrProblem<
              Keys[Index],
              ProblemIn<CheckCopy<From, To, Keys[Index], Style, Strict>>
            >;
          }
        >;
}

/** The root entry also takes a union of keys. */
export type IsOneKey<Key, Strict> = [Key] extends [string]
  ? Strict extends true
    ? IsLiteral<Key>
    : true
  : false;

/** One of two keys. */
export interface KeyCall<in out From, in out To, in out Key, in out Style, in out Strict> {
  problem: IsOneKey<Key, Strict> extends false
    ? NotLiterals
    : ProblemIn<CheckCopy<From, To, Key, Style, Strict>>;
}

/** A call with two arguments. `Second` is `never` while the compiler has yet to type a step. */
export interface TwoCall<
  in out From,
  in out To,
  in out Ctx,
  in out Keys,
  in out Second,
  in out Style,
  in out Strict,
  in out Mark,
> {
  outcome: [Or<Second, object>] extends [string]
    ? CheckCopy<From, To, Keys, Style, Strict> | CheckCopy<From, To, Second, Style, Strict>
    : CheckCopyStep<From, To, Ctx, Keys, EachPath<Keys>, Second, Style>;
  problem: [Or<Second, object>] extends [string]
    ? KeyCall<From, To, Keys, Style, Strict>['problem']
    : IsLiteral<Keys> extends false
      ? NotLiterals
      : [Keys] extends [string]
        ? StepProblem<From, To, Ctx, Keys, Keys, Second, Style, Mark>
        : {
            readonly [Index in keyof Keys]: OrProblem<
              Keys[Index],
              StepProblem<From, To, Ctx, Keys, Keys[Index], Second, Style, Mark>
            >;
          };
}

type StepProblem<From, To, Ctx, Keys, Key, Step, Style, Mark> = ProblemIn<
  UnlessBarePair<CheckCopyStep<From, To, Ctx, Keys, Key, Step, Style>, Key & string, Step, Mark>
>;

/** The type of the second argument: a key, or else a step that sees the values of all the keys. */
export type KeyOrStep<Second, Keys, KeyCheck, Wanted> = [Or<Second, object>] extends [string]
  ? Argument<Second, KeyCheck>
  : Callback<Second, Keys, Wanted>;

export interface WantedCopyStep<in out From, in out To, in out Ctx, in out Keys, in out Style> {
  callback: WantedStep<
    From,
    To,
    Ctx,
    SourcePath<EachPath<Keys>, 'same'>,
    SourcePath<EachPath<Keys>, Style>,
    true
  >['callback'];
}

interface CopyIn<in out From, in out To, in out Ctx, in out Style, in out Strict, in out Mark> {
  /**
   * Copies a key, or each key of a list, through a step.
   *
   * A callback is typed for the values of all the keys. `nullAsUndefined()`, `orElse`,
   * `withDefault` and a `check` that does not narrow keep each key's own type.
   */
  <const Keys extends Sources, Second extends string | object = never>(
    keys: Argument<Keys, TwoCall<From, To, Ctx, Keys, Second, Style, Strict, Mark>>,
    step: KeyOrStep<
      Second,
      Keys,
      KeyCall<From, To, Second, Style, Strict>,
      WantedCopyStep<From, To, Ctx, Keys, Style>
    >,
  ): RuleOf<
    Keys,
    TwoCall<From, To, Ctx, Keys, Second, Style, Strict, Mark>,
    Mark | UnsureTwo<Keys, Second, Style, Strict>
  >;

  <const Keys extends unknown[]>(
    ...keys: Arguments<Keys, KeysCall<From, To, Keys, Style, Strict>>
  ): RuleOf<Keys, KeysCall<From, To, Keys, Style, Strict>, Mark | UnsureCopy<Keys, Style>>;

  /**
   * Copies each key of `shape` that no other rule sets, reads by a path, skips or ignores.
   *
   * Those rules may stand anywhere in the list. A default, or what a function reads, does not
   * count. To use two shapes that share a key, spread them into one.
   *
   * For `copy.snake.rest` and its siblings, the shape may have either spelling. A key in the
   * source's style gives a camel-case target, or a snake-case one for `copy.camel`. Any other key
   * is the target as it is.
   */
  readonly rest: <Shape>(shape: Shape) => RestRule<Shape, ShapeLink<keyof Shape, Style>, Mark>;
}

export type UnsureTwo<Keys, Second, Style, Strict> = [Strict, Second] extends [false, string]
  ? UnsureCopy<[Keys, Second], Style>
  : never;

export interface Copy<in out From, in out To, in out Ctx, in out Strict, in out Mark>
  extends CopyIn<From, To, Ctx, 'same', Strict, Mark> {
  /** Fills `placedBy` from `placed_by`. */
  readonly snake: CopyIn<From, To, Ctx, 'snake', Strict, Mark>;
  /** Fills `placedBy` from `placed-by`. */
  readonly kebab: CopyIn<From, To, Ctx, 'kebab', Strict, Mark>;
  /** Fills `placedBy` from `PlacedBy`. */
  readonly pascal: CopyIn<From, To, Ctx, 'pascal', Strict, Mark>;
  /** Fills `placed_by` from `placedBy`. */
  readonly camel: CopyIn<From, To, Ctx, 'camel', Strict, Mark>;
}
