// `include` in a pair. `except` names domain keys, and the compiler must find their wire keys.

import type { IncludeOptions } from '../../converter/types/include.js';
import type { CheckInclude, KeysOf, TargetOf } from '../../converter/types/include-check.js';
import type { AnyPair } from '../../converter/types/pair.js';
import type { LeftOutOf } from '../../converter/types/patch-notes.js';
import type { NeedsList, ProblemIn, Reopens, RuleFrom } from '../../converter/types/rule.js';
import type { Argument } from '../../core/path-types.js';
import type { Cased } from '../../util/casing-types.js';
import type { Problem, RequiredKey } from '../../util/type-tools.js';
import type { ProblemOfBoth, RuleOfBoth } from './pair-rule.js';

export type PairInclude<Wire, Domain, Ctx> = <
  Included,
  const Except extends readonly string[] = [],
>(
  pair: Argument<Included, IncludeCall<Wire, Domain, Ctx, Included, Except[number]>>,
  ...options: IncludeOptions<Included, Except>
) => RuleOfBoth<Included, IncludeCall<Wire, Domain, Ctx, Included, Except[number]>>;

interface IncludeCall<
  in out Wire,
  in out Domain,
  in out Ctx,
  in out Included,
  in out Except extends string,
> {
  outcomes: CheckIncludes<Wire, Domain, Ctx, Included, Except>;
  problem: ProblemOfBoth<CheckIncludes<Wire, Domain, Ctx, Included, Except>>;
}

type CheckIncludes<Wire, Domain, Ctx, Included, Except extends string> = [Included] extends [
  AnyPair,
]
  ? [
      CheckInclude<Wire, Domain, Ctx, Included, Except>,
      [Except] extends [never]
        ? CheckInclude<Domain, Wire, Ctx, Included['reverse'], never>
        : CheckBackExcept<Wire, Domain, Ctx, Included, Except>,
    ]
  : [
      Problem<'the included converter goes one way only: give a pair, or use forward.include or reverse.include'>,
      never,
    ];

/**
 * A domain key takes along the wire key of its name, in whichever casing. One that has no such key
 * is `Renamed`, unless a function computes it. It takes along one of the `Others`, which have no
 * domain key of their name.
 */
type CheckBackExcept<
  Wire,
  Domain,
  Ctx,
  Included extends AnyPair,
  Except extends string,
  Old = TargetOf<Included['reverse']>,
  Renamed = Exclude<Except, Namesakes<Except, KeysOf<Old>> | LeftOutOf<Included['forward']>>,
  Others = [Renamed] extends [never]
    ? never
    : Exclude<KeysOf<Old>, Namesakes<KeysOf<Old>, KeysOf<TargetOf<Included>>>>,
  Outcome = CheckInclude<
    Domain,
    Wire,
    Ctx,
    Included['reverse'],
    Namesakes<KeysOf<Old>, Except>,
    Others
  >,
> = [ProblemIn<Outcome>] extends [never]
  ? RuleFrom<
      Outcome,
      | NeedsList
      | Reopens<
          Pick<Old, Others & keyof Old>,
          [Others & RequiredKey<Wire>] extends [never] ? never : Renamed
        >
    >
  : Outcome;

/** Those of `Keys` that are among `Names`, but for their casing. */
type Namesakes<Keys extends string, Names extends string> = Keys extends unknown
  ? Cased<Keys, 'snake'> extends Cased<Names, 'snake'>
    ? Keys
    : never
  : never;
