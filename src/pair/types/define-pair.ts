import type { OrRefused, ProblemAt, RefusedAtRules } from '../../converter/types/define.js';
import type { Expanded } from '../../converter/types/expand.js';
import type {
  ListProblem,
  SetupProblem,
  UnreadListProblem,
} from '../../converter/types/list-check.js';
import type {
  GivenSettings,
  InferGiven,
  InferOptions,
  Joiner,
  NoneGiven,
  Options,
} from '../../converter/types/options.js';
import type { AsyncPair, Pair, TwoWay } from '../../converter/types/pair.js';
import type { ConverterFrom, ConverterOf, Extras, Target } from '../../converter/types/result.js';
import type {
  AnyRule,
  HasProblem,
  NotesOf,
  OnlyReverse,
  Rule,
  Rules,
} from '../../converter/types/rule.js';
import type { NoOptions, Settings } from '../../converter/types/settings.js';
import type { ErrorHandling } from '../../core/logger.js';
import type { Argument } from '../../core/path-types.js';
import type { DeepPartial, IsSame, Nothing, Or } from '../../util/type-tools.js';
import type { PairKit } from './pair-kit.js';
import type { PairRule, WayOf } from './pair-rule.js';

type PairRules = readonly [] | readonly (AnyRule | PairRule<AnyRule, AnyRule>)[];

/** A rule as one direction sees it. A rule of the other direction does nothing there. */
type Facing<R, Way extends 0 | 1> =
  R extends PairRule<unknown, unknown>
    ? WayOf<R, Way>
    : (OnlyReverse extends NotesOf<R> ? 1 : 0) extends Way
      ? R
      : Rule<never, never>;

/** The list as one direction sees it. */
type Side<List, Way extends 0 | 1> = {
  [Index in keyof List]: Facing<List[Index], Way>;
} extends infer Own extends Rules
  ? Own
  : [];

type ForwardList<Wire, Domain, List> = Expanded<Wire, Domain, Side<List, 0>, Side<List, 1>>;
type ReverseList<Wire, Domain, List> = Expanded<Domain, Wire, Side<List, 1>, Side<List, 0>>;

/** The sentences of the forward direction, or else those of the reverse one. */
type Either<Forward, Reverse> = Or<Forward, `in reverse, ${Reverse & string}`>;

/** As the verdict on a converter's list, for each direction with its own settings. */
type Verdict<
  Wire,
  Domain,
  List,
  S extends Settings,
  BackS extends Settings,
  Async,
  Strict,
  Forth extends Rules = ForwardList<Wire, Domain, List>,
  Back extends Rules = ReverseList<Wire, Domain, List>,
  Setup = Either<
    SetupProblem<Domain, Forth, S, Async, Strict>,
    SetupProblem<Wire, Back, BackS, Async, Strict>
  >,
> = HasProblem extends NotesOf<Forth[number]> | NotesOf<Back[number]>
  ? OrRefused<
      never,
      Either<
        UnreadListProblem<Domain, Forth | Back, S, Async, Strict>,
        UnreadListProblem<Wire, Forth | Back, BackS, Async, Strict>
      >
    >
  : [Setup] extends [never]
    ? [ProblemAt<Domain, Forth[number], Forth, S, Async, Strict>] extends [never]
      ? [ProblemAt<Wire, Back[number], Back, BackS, Async, Strict>] extends [never]
        ? OrRefused<
            never,
            Either<
              ListProblem<Wire, Domain, Forth, S, Strict>,
              ListProblem<Domain, Wire, Back, BackS, Strict>
            >
          >
        : RefusedAtRules<Wire, Back, BackS, Async, Strict, 'in reverse, '>
      : RefusedAtRules<Domain, Forth, S, Async, Strict, ''>
    : OrRefused<never, Setup>;

interface ListCheck<
  in out Wire,
  in out Domain,
  in out List,
  in out S extends Settings,
  in out BackS extends Settings,
  in out Async,
  in out Strict,
> {
  problem: Verdict<Wire, Domain, List, S, BackS, Async, Strict>;
}

type FinishedPair<Wire, Domain, Ctx, List, S extends Settings, BackS extends Settings, Async> = [
  List,
] extends [unknown]
  ? Joined<
      Wire,
      Domain,
      Ctx,
      Async,
      ConverterFrom<Wire, Domain, Ctx, ForwardList<Wire, Domain, List>, S, Async>,
      ConverterFrom<Domain, Wire, Ctx, ReverseList<Wire, Domain, List>, BackS, Async>,
      Extras<Wire, Domain, Ctx, ForwardList<Wire, Domain, List>, S, Async>,
      Extras<Domain, Wire, Ctx, ReverseList<Wire, Domain, List>, BackS, Async>
    >
  : never;

/** In generic code the extras may stay undecided, so the pair itself must not wait for them. */
type Joined<Wire, Domain, Ctx, Async, Forward, Reverse, Extra, BackExtra> =
  AreMirrored<Wire, Domain, Ctx, Async, Forward, Reverse> extends true
    ? (Async extends true ? AsyncPair<Wire, Domain, Ctx> : Pair<Wire, Domain, Ctx>) &
        (unknown extends Extra & BackExtra ? unknown : TwoWay<Extra, BackExtra>)
    : Forward &
        Extra & { readonly forward: Forward & Extra; readonly reverse: Reverse & BackExtra };

/** Such a pair keeps the short name. */
type AreMirrored<Wire, Domain, Ctx, Async, Forward, Reverse> = IsSame<
  [Forward, Reverse],
  [ConverterOf<Async, Wire, Domain, Ctx, Domain>, ConverterOf<Async, Domain, Wire, Ctx, Wire>]
>;

/**
 * What the first call of `createPair` gives. Each direction is checked as a converter is, with its
 * own options.
 *
 * @example
 * ```ts
 * import { createPair, type DefinePair } from 'mapwright/strict';
 *
 * const define: DefinePair<{ user_id: number }, { id: number }> = createPair();
 * const user = define(({ field }) => [field('id', 'user_id')]);
 * ```
 */
export interface DefinePair<
  in out Wire,
  in out Domain,
  in out Ctx = undefined,
  in out Async extends boolean = false,
  in out Strict extends boolean = false,
> {
  <const List extends PairRules = []>(
    define: (
      kit: NoInfer<PairKit<Wire, Domain, Ctx, Domain, Wire, Strict>>,
    ) => Argument<List, ListCheck<Wire, Domain, List, NoOptions, NoOptions, Async, Strict>>,
  ): FinishedPair<Wire, Domain, Ctx, List, NoOptions, NoOptions, Async>;

  // If the options are wrong, the rules are never read. `PairRules` then lets the true error show.
  <
    const List extends PairRules = PairRules,
    Strategy extends ErrorHandling = 'throw',
    Defaults extends DeepPartial<Domain> | object = Nothing,
    Given extends Partial<Ctx> | Nothing = Nothing,
    const Required extends readonly (keyof Domain & string)[] = [],
    Unread extends boolean = false,
    Join extends Joiner<Domain> = never,
    Keys extends PropertyKey = never,
    GivenOptions = never,
    BackStrategy extends ErrorHandling = 'throw',
    BackDefaults extends DeepPartial<Wire> | object = Nothing,
    BackGiven extends Partial<Ctx> | Nothing = Nothing,
    const BackRequired extends readonly (keyof Wire & string)[] = [],
    BackUnread extends boolean = false,
    BackJoin extends Joiner<Wire> = never,
    BackKeys extends PropertyKey = never,
    BackWhole = never,
    Both = never,
  >(
    define: (
      kit: NoInfer<
        PairKit<
          Wire,
          Domain,
          Ctx,
          Target<Domain, Strategy, Defaults>,
          Target<Wire, BackStrategy, BackDefaults>,
          Strict
        >
      >,
    ) => Argument<
      List,
      ListCheck<
        Wire,
        Domain,
        List,
        GivenSettings<
          Strategy,
          Defaults,
          Given,
          Required,
          Unread,
          Join,
          Keys,
          GivenOptions | (Both & undefined),
          Strict
        >,
        GivenSettings<
          BackStrategy,
          BackDefaults,
          BackGiven,
          BackRequired,
          BackUnread,
          BackJoin,
          BackKeys,
          BackWhole | (Both & undefined),
          Strict
        >,
        Async,
        Strict
      >
    >,
    options:
      | ({
          readonly forward?: Options<
            Wire,
            Domain,
            Ctx,
            Async,
            Strategy,
            Defaults,
            Given,
            Required,
            Unread,
            Join
          > &
            InferGiven<Keys, GivenOptions>;
          readonly reverse?: Options<
            Domain,
            Wire,
            Ctx,
            Async,
            BackStrategy,
            BackDefaults,
            BackGiven,
            BackRequired,
            BackUnread,
            BackJoin
          > &
            InferGiven<BackKeys, BackWhole>;
        } & InferOptions<Both>)
      | NoneGiven<Both>,
  ): FinishedPair<
    Wire,
    Domain,
    Ctx,
    List,
    GivenSettings<
      Strategy,
      Defaults,
      Given,
      Required,
      Unread,
      Join,
      Keys,
      GivenOptions | (Both & undefined),
      Strict
    >,
    GivenSettings<
      BackStrategy,
      BackDefaults,
      BackGiven,
      BackRequired,
      BackUnread,
      BackJoin,
      BackKeys,
      BackWhole | (Both & undefined),
      Strict
    >,
    Async
  >;
}
