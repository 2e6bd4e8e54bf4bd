// The signatures of `field`. A check runs once, and gives the rule or a `Problem`. The
// problem takes the place of a parameter's type, so that the compiler prints its sentence there.

import type {
  Argument,
  PathArg,
  SourceProblem,
  TargetProblem,
  TargetValue,
} from '../../core/path-types.js';
import type { Nil, Or, Problem, Until } from '../../util/type-tools.js';
import type { PassThrough } from './converter.js';
import type { UnsureSource } from './literals.js';
import type { CheckMove, RuleWithProblem } from './move-check.js';
import type { AnyPair } from './pair.js';
import type { OnlyReverse, ProblemIn, RuleFrom } from './rule.js';
import type { CheckFunction, CheckStep, EachPath, Sources, StepArgs } from './step-check.js';

/** What a callback should give. It only keeps literals literal: the checks come after. */
export type Hint<T> = T | Nil | PromiseLike<T | Nil>;

/**
 * The type of a parameter that takes a callback. It is always the function type, which types the
 * callback's parameters, while `Step` is inferred through the branch that is never taken. A union
 * of the two would leave an editor with no types until the file has been checked.
 */
export type Callback<Step, Key, Call> =
  Until<Key, Call> extends { callback: infer Wanted } ? Wanted : Step;

/** What a maker returns: the rule of the call's `outcome`, with the note `Mark`. */
export type RuleOf<Key, Call, Mark> =
  Until<Key, Call> extends { outcome: infer Outcome } ? RuleFrom<Outcome, Mark> : never;

/** A call of `field` with a source path or a function. Its `problem` stands at the target path. */
export interface SourceCall<
  in out From,
  in out To,
  in out Ctx,
  in out Key extends string,
  in out Source,
  in out Strict,
  in out Mark,
> {
  outcome: CheckSource<From, To, Ctx, Key, Source, Strict>;
  problem: Or<
    TargetProblem<To, Key>,
    ProblemIn<UnlessBarePair<this['outcome'], Key, Source, Mark>>
  >;
}

/** A call of `field` with a step. */
export interface StepCall<
  in out From,
  in out To,
  in out Ctx,
  in out Key extends string,
  in out Paths,
  in out Step,
  in out Strict,
  in out Mark,
> {
  outcome: CheckStep<From, To, Ctx, Key, Paths, Step, Strict>;
  problem: Or<TargetProblem<To, Key>, ProblemIn<UnlessBarePair<this['outcome'], Key, Step, Mark>>>;
}

export interface WantedFunction<in out From, in out To, in out Ctx, in out Key> {
  callback: (from: From, ctx: Ctx) => Hint<TargetValue<To, Key>>;
}

export interface WantedStep<
  in out From,
  in out To,
  in out Ctx,
  in out Key,
  in out Paths,
  in out Strict,
> {
  callback: StepOf<StepArgs<From, Paths, Ctx, Strict>, Hint<TargetValue<To, Key>>>;
}

type StepOf<Args extends unknown[], Out> = (...values: Args) => Out;

/** A problem in a list of source paths is reported at its own path. */
export interface SourcesCheck<in out From, in out Paths, in out Strict> {
  problem: [Paths] extends [string]
    ? SourceProblem<From, Paths, Strict>
    : [SourceProblem<From, EachPath<Paths>, Strict>] extends [never]
      ? never
      : { readonly [Index in keyof Paths]: PathArg<From, Paths[Index], Strict> };
}

type CheckSource<From, To, Ctx, Key extends string, Source, Strict> = [Source] extends [never]
  ? RuleWithProblem
  : [Source] extends [string]
    ? CheckMove<From, To, Key, Source, Strict>
    : CheckFunction<From, To, Ctx, Key, Source, Strict>;

/**
 * Calling a pair is calling its forward direction, which a rule of the reverse one seldom means.
 */
export type UnlessBarePair<Outcome, Key extends string, Step, Mark> = OnlyReverse extends Mark
  ? Or<Step, unknown> extends AnyPair
    ? keyof PassThrough extends keyof Step
      ? Outcome
      : Problem<`the step for '${Key}' is a bare pair, in the reverse kit: write .reverse or .forward`>
    : Outcome
  : Outcome;

export interface Field<in out From, in out To, in out Ctx, in out Strict, in out Mark> {
  /** Sets a target path from a source path, or from a function of the whole source. */
  <Key extends string, Source extends string | object = never>(
    to: Argument<Key, SourceCall<From, To, Ctx, Key, Source, Strict, Mark>>,
    from: [Or<Source, object>] extends [string]
      ? PathArg<From, Source, Strict>
      : Callback<Source, Key, WantedFunction<From, To, Ctx, Key>>,
  ): RuleOf<Key, SourceCall<From, To, Ctx, Key, Source, Strict, Mark>, Mark | UnsureSource<Source>>;

  /** Sets a target path from one source path, or a list of them, through a step. */
  <Key extends string, const Paths extends Sources, Step = never>(
    to: Argument<Key, StepCall<From, To, Ctx, Key, Paths, Step, Strict, Mark>>,
    from: Argument<Paths, SourcesCheck<From, Paths, Strict>>,
    step: Callback<Step, Key, WantedStep<From, To, Ctx, Key, Paths, Strict>>,
  ): RuleOf<
    Key,
    StepCall<From, To, Ctx, Key, Paths, Step, Strict, Mark>,
    Mark | UnsureSource<Paths>
  >;
}
