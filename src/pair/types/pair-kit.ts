import type {
  AreLiterals,
  Arguments,
  CheckCopy,
  CopyStyle,
  NotLiterals,
  SourceKey,
} from '../../converter/types/copy-check.js';
import type { Callback, WantedStep } from '../../converter/types/field.js';
import type { Makers, OwnKit } from '../../converter/types/kit.js';
import type { Carried, Unranked } from '../../converter/types/kit-fit.js';
import type { CheckMove, Mismatch } from '../../converter/types/move-check.js';
import type { AnyPair } from '../../converter/types/pair.js';
import type { OnlyReverse, ProblemIn, RuleFrom } from '../../converter/types/rule.js';
import type { CheckStep } from '../../converter/types/step-check.js';
import type {
  Argument,
  IsPlainKey,
  OrProblem,
  Quoted,
  SourceProblem,
  TargetProblem,
} from '../../core/path-types.js';
import type { Or, Problem } from '../../util/type-tools.js';

declare const ways: unique symbol;

/** A rule of a pair that serves both directions: `Forward` one way, and `Reverse` the other. */
export interface PairRule<out Forward, out Reverse> {
  /** Known to the compiler only. */
  readonly [ways]: readonly [Forward, Reverse];
}

/** The rule of one direction: 0 is forward, and 1 is reverse. */
export type WayOf<R extends PairRule<unknown, unknown>, Way extends 0 | 1> = R[typeof ways][Way];

// Each check of a pair gives `[forward, reverse]`, and each of those is a rule or a `Problem`.
type Outcomes = [forward: unknown, reverse: unknown];

type RuleOfBoth<Key, Call> = [Key, Call] extends [
  unknown,
  { outcomes: [infer Forward, infer Reverse] },
]
  ? PlainPairRule<Key, RuleFrom<Forward>, RuleFrom<Reverse>>
  : never;

/** As `PlainRule`, it holds nothing but its two rules. */
type PlainPairRule<Key, Forward, Reverse> = [Key] extends [unknown]
  ? PairRule<Forward, Reverse>
  : never;

type ProblemOfBoth<Both extends Outcomes> = Or<ProblemIn<Both[0]>, InReverse<ProblemIn<Both[1]>>>;

type InReverse<Found> =
  Found extends Problem<infer Sentence>
    ? Found extends { expected: infer Expected; got: infer Got }
      ? Mismatch<`in reverse, ${Sentence}`, Expected, Got>
      : Problem<`in reverse, ${Sentence}`>
    : Found;

type OneWay<Key extends string> = [
  Problem<`the rule for '${Key}' goes one way only: give it a pair, or use forward.field and reverse.field`>,
  never,
];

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
  problem: DomainProblem<Domain, Key, CheckMoves<Wire, Domain, Key, Path, Strict>, Strict>;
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
  problem: DomainProblem<
    Domain,
    Key,
    CheckSteps<Wire, Domain, Ctx, Key, Path, Step, Strict>,
    Strict
  >;
}

export interface PairField<in out Wire, in out Domain, in out Ctx, in out Strict> {
  /** Ties a domain path to a wire path. */
  <Key extends string, Path extends string | object>(
    domain: Argument<Key, MoveCall<Wire, Domain, Key, Path, Strict>>,
    wire: Argument<Path, WireCheck<Wire, Path, Strict>>,
  ): RuleOfBoth<Key, MoveCall<Wire, Domain, Key, Path, Strict>>;

  /** Ties a domain path to a wire path through a pair. */
  <Key extends string, Path extends string, Step = never>(
    domain: Argument<Key, StepCall<Wire, Domain, Ctx, Key, Path, Step, Strict>>,
    wire: Argument<Path, WireCheck<Wire, Path, Strict>>,
    pair: Callback<Step, Key, WantedStep<Wire, Domain, Ctx, Key, Path, Strict>>,
  ): RuleOfBoth<Key, StepCall<Wire, Domain, Ctx, Key, Path, Step, Strict>>;
}

type CheckCopies<Wire, Domain, Key, Style, Strict> = [
  CheckCopy<Wire, Domain, Key, Style, Strict>,
  Key extends string
    ? CheckCopyBack<Wire, Domain, Key, Quoted<SourceKey<Key, Style>>, Strict>
    : never,
];

type CheckCopyBack<Wire, Domain, Key, WireKey extends string, Strict> = Or<
  SourceProblem<Domain, Quoted<Key>, Strict>,
  CheckMove<Domain, Wire, WireKey, Quoted<Key>, Strict>
>;

interface CopyCall<
  in out Wire,
  in out Domain,
  in out Keys extends string[],
  in out Style,
  in out Strict,
> {
  outcomes: CheckCopies<Wire, Domain, Keys[number], Style, Strict>;
  problem: [Strict, AreLiterals<Keys>] extends [true, false]
    ? Problem<NotLiterals>[]
    : [ProblemOfBoth<CheckCopies<Wire, Domain, Keys[number], Style, Strict>>] extends [never]
      ? never
      : {
          [Index in keyof Keys]: OrProblem<
            Keys[Index],
            ProblemOfBoth<CheckCopies<Wire, Domain, Keys[Index], Style, Strict>>
          >;
        };
}

type PairCopyIn<Wire, Domain, Style extends CopyStyle, Strict> = <const Keys extends string[]>(
  ...keys: Arguments<Keys, CopyCall<Wire, Domain, Keys, Style, Strict>>
) => RuleOfBoth<Keys, CopyCall<Wire, Domain, Keys, Style, Strict>>;

export interface PairCopy<in out Wire, in out Domain, in out Strict>
  extends PairCopyIn<Wire, Domain, 'same', Strict> {
  /** Ties `placedBy` to `placed_by`. */
  readonly snake: PairCopyIn<Wire, Domain, 'snake', Strict>;
  /** Ties `placedBy` to `placed-by`. */
  readonly kebab: PairCopyIn<Wire, Domain, 'kebab', Strict>;
  /** Ties `placedBy` to `PlacedBy`. */
  readonly pascal: PairCopyIn<Wire, Domain, 'pascal', Strict>;
  /** Ties `placed_by` to `placedBy`. */
  readonly camel: PairCopyIn<Wire, Domain, 'camel', Strict>;
}

/**
 * The rule makers that the definition of a pair is given. It also types a shared list of a pair's
 * rules.
 *
 * @example
 * ```ts
 * import type { PairKit } from 'mapwright';
 *
 * const keyed = ({ field }: PairKit<{ user_id: number }, { id: number }>) =>
 *   [field('id', 'user_id')] as const;
 * ```
 */
export interface PairKit<
  in out Wire,
  in out Domain,
  in out Ctx = undefined,
  in out SeenDomain = Domain,
  in out SeenWire = Wire,
  Strict = false,
> {
  /** Ties a field of the domain to one of the wire, in both directions. */
  readonly field: Hidden<
    Strict,
    PairField<Wire, Domain, Ctx, true>,
    PairField<Wire, Domain, Ctx, false>
  >;
  /** Ties keys that have one name on both sides. */
  readonly copy: Hidden<Strict, PairCopy<Wire, Domain, true>, PairCopy<Wire, Domain, false>>;
  /** A full kit for rules from the wire to the domain only. */
  readonly forward: Hidden<
    Strict,
    OwnKit<Wire, Domain, Ctx, SeenDomain, true>,
    OwnKit<Wire, Domain, Ctx, SeenDomain, false>
  >;
  /** A full kit for rules from the domain to the wire only. */
  readonly reverse: Hidden<
    Strict,
    Makers<Domain, Wire, Ctx, SeenWire, true, OnlyReverse>,
    Makers<Domain, Wire, Ctx, SeenWire, false, OnlyReverse>
  >;
}

/**
 * Picks by `Strict`, unseen by the comparison of two kits. So a shared list serves either entry.
 */
type Hidden<Strict, IfStrict, Otherwise> = [Carried<0, 0, 0, 0, Strict>, Unranked<Strict>] extends [
  Carried<0, 0, 0, 0, infer IsStrict>,
  0,
]
  ? IsStrict extends true
    ? IfStrict
    : Otherwise
  : never;
