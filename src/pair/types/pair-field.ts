import type { Callback, WantedStep } from '../../converter/types/field.js';
import type { UnsureSource } from '../../converter/types/literals.js';
import type { CheckMove } from '../../converter/types/move-check.js';
import type { AnyPair } from '../../converter/types/pair.js';
import type { CheckStep } from '../../converter/types/step-check.js';
import type { Argument, IsPlainKey, SourceProblem, TargetProblem } from '../../core/path-types.js';
import type { Or } from '../../util/type-tools.js';
import type { OneWay, Outcomes, ProblemOfBoth, RuleOfBoth } from './pair-rule.js';

type CheckMoves<Wire, Domain, Key extends string, Path, Strict> = [Path] extends [string]
  ? [
      CheckMove<Wire, Domain, Key, Path, Strict>,
      CheckMove<Domain, Wire, Path & string, Key, Strict>,
    ]
  : OneWay<Key>;

type CheckSteps<Wire, Domain, Ctx, Key extends string, Path extends string, Step, Strict> = [
  Step,
] extends [AnyPair]
  ? [
      CheckStep<Wire, Domain, Ctx, Key, Path, Step, Strict>,
      CheckStep<Domain, Wire, Ctx, Path, Key, Step['reverse'], Strict>,
    ]
  : OneWay<Key>;

/** Each path is read in one direction and written in the other, so it must pass as both. */
type DomainProblem<Domain, Key, Both extends Outcomes, Strict> =
  IsPlainKey<Domain, Key> extends true
    ? ProblemOfBoth<Both>
    : Or<TargetProblem<Domain, Key>, Or<SourceProblem<Domain, Key, Strict>, ProblemOfBoth<Both>>>;

interface WireCheck<in out Wire, in out Path, in out Strict> {
  problem: IsPlainKey<Wire, Path> extends true
    ? never
    : Path extends string
      ? Or<SourceProblem<Wire, Path, Strict>, TargetProblem<Wire, Path>>
      : never;
}

interface MoveCall<
  in out Wire,
  in out Domain,
  in out Key extends string,
  in out Path,
  in out Strict,
> {
  outcomes: CheckMoves<Wire, Domain, Key, Path, Strict>;
  problem: DomainProblem<Domain, Key, this['outcomes'], Strict>;
}

interface StepCall<
  in out Wire,
  in out Domain,
  in out Ctx,
  in out Key extends string,
  in out Path extends string,
  in out Step,
  in out Strict,
> {
  outcomes: CheckSteps<Wire, Domain, Ctx, Key, Path, Step, Strict>;
  problem: DomainProblem<Domain, Key, this['outcomes'], Strict>;
}

export interface PairField<in out Wire, in out Domain, in out Ctx, in out Strict> {
  /** Ties a domain path to a wire path. */
  <Key extends string, Path extends string | object>(
    domain: Argument<Key, MoveCall<Wire, Domain, Key, Path, Strict>>,
    wire: Argument<Path, WireCheck<Wire, Path, Strict>>,
  ): RuleOfBoth<
    Key,
    MoveCall<Wire, Domain, Key, Path, Strict>,
    UnsureSource<Path> | UnsureSource<Key>
  >;

  /** Ties a domain path to a wire path through a pair. */
  <Key extends string, Path extends string, Step = never>(
    domain: Argument<Key, StepCall<Wire, Domain, Ctx, Key, Path, Step, Strict>>,
    wire: Argument<Path, WireCheck<Wire, Path, Strict>>,
    pair: Callback<Step, Key, WantedStep<Wire, Domain, Ctx, Key, Path, Strict>>,
  ): RuleOfBoth<
    Key,
    StepCall<Wire, Domain, Ctx, Key, Path, Step, Strict>,
    UnsureSource<Path> | UnsureSource<Key>
  >;
}
