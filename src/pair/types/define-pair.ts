import type { Expanded } from '../../converter/types/expand.js';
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
  Blind,
  NotesOf,
  OnlyReverse,
  Rule,
  Rules,
} from '../../converter/types/rule.js';
import type { Mode, NoOptions, Settings } from '../../converter/types/settings.js';
import type { Verdict } from '../../converter/types/verdict.js';
import type { ErrorHandling } from '../../core/logger.js';
import type { Argument } from '../../core/path-types.js';
import type { DeepPartial, IsSame, Nothing, Or } from '../../util/type-tools.js';
import type { PairKit } from './pair-kit.js';
import type { PairRule } from './pair-rule.js';

type PairRules = readonly [] | readonly (AnyRule | PairRule<AnyRule, AnyRule>)[];

/** A rule as one direction sees it: 0 is forward. A rule of the other direction does nothing. */
type Facing<R, Way extends 0 | 1> =
  R extends PairRule<infer Forward, infer Reverse>
    ? Way extends 0
      ? Forward
      : Reverse
    : (OnlyReverse extends NotesOf<R & AnyRule> ? 1 : 0) extends Way
      ? R
      : Blind<Rule<never, never>>;

/** The list as one direction sees it. */
type Side<List, Way extends 0 | 1> = {
  [Index in keyof List]: Facing<List[Index], Way>;
} extends infer Own extends Rules
  ? Own
  : [];

type ForwardList<Wire, Domain, List> = Expanded<Wire, Domain, Side<List, 0>, Side<List, 1>>;
type ReverseList<Wire, Domain, List> = Expanded<Domain, Wire, Side<List, 1>, Side<List, 0>>;

/** The verdict on the forward direction, or else that on the reverse one. */
type PairVerdict<
  Wire,
  Domain,
  Forth extends Rules,
  Back extends Rules,
  S extends Settings,
  BackS extends Settings,
  Notes = NotesOf<Forth[number]> | NotesOf<Back[number]>,
> = Or<Verdict<Wire, Domain, Forth, S, Notes>, Verdict<Domain, Wire, Back, BackS, Notes>>;

interface ListCheck<
  in out Wire,
  in out Domain,
  in out List,
  in out S extends Settings,
  in out BackS extends Settings,
> {
  problem: PairVerdict<
    Wire,
    Domain,
    ForwardList<Wire, Domain, List>,
    ReverseList<Wire, Domain, List>,
    S,
    BackS
  >;
}

type ForwardMode<Async, Strict> = Mode<Async, Strict, 'forward'>;
type ReverseMode<Async, Strict> = Mode<Async, Strict, 'reverse'>;

type FinishedPair<Wire, Domain, Ctx, List, S extends Settings, BackS extends Settings> = [
  List,
] extends [unknown]
  ? Joined<
      Wire,
      Domain,
      Ctx,
      S['isAsync'],
      ConverterFrom<Wire, Domain, Ctx, ForwardList<Wire, Domain, List>, S>,
      ConverterFrom<Domain, Wire, Ctx, ReverseList<Wire, Domain, List>, BackS>,
      Extras<Wire, Domain, Ctx, ForwardList<Wire, Domain, List>, S>,
      Extras<Domain, Wire, Ctx, ReverseList<Wire, Domain, List>, BackS>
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
 * own options. `Strict` is `true` in `mapwright/strict`.
 *
 * @example
 * ```ts
 * import { createPair, type DefinePair } from 'mapwright/strict';
 *
 * type Wire = { user_id: number };
 *
 * const define: DefinePair<Wire, { id: number }, undefined, false, true> = createPair();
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
    ) => Argument<
      List,
      ListCheck<
        Wire,
        Domain,
        List,
        NoOptions<ForwardMode<Async, Strict>>,
        NoOptions<ReverseMode<Async, Strict>>
      >
    >,
  ): FinishedPair<
    Wire,
    Domain,
    Ctx,
    List,
    NoOptions<ForwardMode<Async, Strict>>,
    NoOptions<ReverseMode<Async, Strict>>
  >;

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
          ForwardMode<Async, Strict>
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
          ReverseMode<Async, Strict>
        >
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
      ForwardMode<Async, Strict>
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
      ReverseMode<Async, Strict>
    >
  >;
}
