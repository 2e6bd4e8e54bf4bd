// `copy` in a pair. Its signatures are those of a converter's, and each key is checked both ways.

import type {
  InPlaceOfKeys,
  IsOneKey,
  KeyOrStep,
  NotLiterals,
  UnsureCopy,
  UnsureTwo,
  WantedCopyStep,
} from '../../converter/types/copy.js';
import type {
  CheckCopy,
  CheckCopyStep,
  SourcePath,
  StepAt,
} from '../../converter/types/copy-check.js';
import type { AreLiterals, IsLiteral } from '../../converter/types/literals.js';
import type { CheckMove } from '../../converter/types/move-check.js';
import type { AnyPair } from '../../converter/types/pair.js';
import type { RestRule, ShapeLink } from '../../converter/types/rest.js';
import type { Link } from '../../converter/types/rule.js';
import type { CheckStep, EachPath, Sources } from '../../converter/types/step-check.js';
import type {
  Argument,
  Arguments,
  OrProblem,
  Quoted,
  SourceProblem,
} from '../../core/path-types.js';
import type { Or } from '../../util/type-tools.js';
import type { OneWay, PlainPairRule, ProblemOfBoth, RuleOfBoth } from './pair-rule.js';

type CheckCopies<Wire, Domain, Key, Style, Strict> = [
  CheckCopy<Wire, Domain, Key, Style, Strict>,
  Key extends string ? CheckCopyBack<Wire, Domain, Key, SourcePath<Key, Style>, Strict> : never,
];

type CheckCopyBack<Wire, Domain, Key, WireKey extends string, Strict> = Or<
  SourceProblem<Domain, Quoted<Key>, Strict>,
  CheckMove<Domain, Wire, WireKey, Quoted<Key>, Strict>
>;

type CheckCopySteps<Wire, Domain, Ctx, Keys, Key, Step, Style> = [Step] extends [AnyPair]
  ? [
      CheckCopyStep<Wire, Domain, Ctx, Keys, Key, Step, Style>,
      Key extends string
        ? Or<
            SourceProblem<Domain, Quoted<Key>, true>,
            CheckStep<
              Domain,
              Wire,
              Ctx,
              SourcePath<Key, Style>,
              Quoted<Key>,
              StepAt<Domain, Keys, Quoted<Key>, Step['reverse']>,
              true
            >
          >
        : never,
    ]
  : OneWay<Key & string>;

interface KeysCall<
  in out Wire,
  in out Domain,
  in out Keys extends unknown[],
  in out Style,
  in out Strict,
> {
  outcomes: CheckCopies<Wire, Domain, Keys[number], Style, Strict>;
  problem: [Strict, AreLiterals<Keys>] extends [true, false]
    ? InPlaceOfKeys<Keys, NotLiterals[]>
    : [Keys[number], ProblemOfBoth<this['outcomes']>] extends [string, never]
      ? never
      : InPlaceOfKeys<
          Keys,
          {
            [Index in keyof Keys]: OrProblem<
              Keys[Index],
              ProblemOfBoth<CheckCopies<Wire, Domain, Keys[Index], Style, Strict>>
            >;
          }
        >;
}

interface KeyCall<in out Wire, in out Domain, in out Key, in out Style, in out Strict> {
  problem: IsOneKey<Key, Strict> extends false
    ? NotLiterals
    : ProblemOfBoth<CheckCopies<Wire, Domain, Key, Style, Strict>>;
}

interface TwoCall<
  in out Wire,
  in out Domain,
  in out Ctx,
  in out Keys,
  in out Second,
  in out Style,
  in out Strict,
> {
  outcomes: [Or<Second, object>] extends [string]
    ?
        | CheckCopies<Wire, Domain, Keys, Style, Strict>
        | CheckCopies<Wire, Domain, Second, Style, Strict>
    : CheckCopySteps<Wire, Domain, Ctx, Keys, EachPath<Keys>, Second, Style>;
  problem: [Or<Second, object>] extends [string]
    ? KeyCall<Wire, Domain, Keys, Style, Strict>['problem']
    : IsLiteral<Keys> extends false
      ? NotLiterals
      : [Keys] extends [string]
        ? ProblemOfBoth<CheckCopySteps<Wire, Domain, Ctx, Keys, Keys, Second, Style>>
        : {
            readonly [Index in keyof Keys]: OrProblem<
              Keys[Index],
              ProblemOfBoth<CheckCopySteps<Wire, Domain, Ctx, Keys, Keys[Index], Second, Style>>
            >;
          };
}

type Turned<Links> = Links extends Link<infer Source, infer Target> ? Link<Target, Source> : never;

type RestOfBoth<Shape, Links> = PlainPairRule<
  Shape,
  RestRule<Shape, Links, never>,
  RestRule<Shape, Turned<Links>, never>
>;

interface PairCopyIn<in out Wire, in out Domain, in out Ctx, in out Style, in out Strict> {
  /** Ties a key, or each key of a list, through a pair. */
  <const Keys extends Sources, Second extends string | object = never>(
    keys: Argument<Keys, TwoCall<Wire, Domain, Ctx, Keys, Second, Style, Strict>>,
    pair: KeyOrStep<
      Second,
      Keys,
      KeyCall<Wire, Domain, Second, Style, Strict>,
      WantedCopyStep<Wire, Domain, Ctx, Keys, Style>
    >,
  ): RuleOfBoth<
    Keys,
    TwoCall<Wire, Domain, Ctx, Keys, Second, Style, Strict>,
    UnsureTwo<Keys, Second, Style, Strict>
  >;

  <const Keys extends unknown[]>(
    ...keys: Arguments<Keys, KeysCall<Wire, Domain, Keys, Style, Strict>>
  ): RuleOfBoth<Keys, KeysCall<Wire, Domain, Keys, Style, Strict>, UnsureCopy<Keys, Style>>;

  /** Ties each key of `shape` that no rule of either direction names. */
  readonly rest: <Shape>(shape: Shape) => RestOfBoth<Shape, ShapeLink<keyof Shape, Style>>;
}

export interface PairCopy<in out Wire, in out Domain, in out Ctx, in out Strict>
  extends PairCopyIn<Wire, Domain, Ctx, 'same', Strict> {
  /** Ties `placedBy` to `placed_by`. */
  readonly snake: PairCopyIn<Wire, Domain, Ctx, 'snake', Strict>;
  /** Ties `placedBy` to `placed-by`. */
  readonly kebab: PairCopyIn<Wire, Domain, Ctx, 'kebab', Strict>;
  /** Ties `placedBy` to `PlacedBy`. */
  readonly pascal: PairCopyIn<Wire, Domain, Ctx, 'pascal', Strict>;
  /** Ties `placed_by` to `placedBy`. */
  readonly camel: PairCopyIn<Wire, Domain, Ctx, 'camel', Strict>;
}
