import type {
  Checked,
  ConverterOf,
  DefinitionProblems,
  Joiner,
  Made,
  Nothing,
  Options,
  Target,
} from '../../converter/types/define.js';
import type { InferOptionKeys } from '../../converter/types/into.js';
import type { AsyncPair, Pair, TwoWay } from '../../converter/types/pair.js';
import type { AnyRule, NotesOf, OnlyReverse, Rule, Rules } from '../../converter/types/rule.js';
import type { ErrorHandling } from '../../core/logger.js';
import type { DeepPartial, IsSame } from '../../core/type-tools.js';
import type { PairKit, PairRule } from './pair-kit.js';

type PairRules = readonly [] | readonly (AnyRule | PairRule<AnyRule, AnyRule>)[];

/** A rule as one direction sees it. A rule of the other direction does nothing here. */
type Facing<R, IsReverse> =
  R extends PairRule<infer Forward, infer Reverse>
    ? IsReverse extends true
      ? Reverse
      : Forward
    : (OnlyReverse extends NotesOf<R> ? true : false) extends IsReverse
      ? R
      : Rule<never, never>;

type Side<List, IsReverse> = {
  [Index in keyof List]: Facing<List[Index], IsReverse>;
} extends infer Own extends Rules
  ? Own
  : [];

/** Keeps the short name where the two directions mirror each other. */
type Joined<Wire, Domain, Ctx, Async, Forward, Reverse> =
  IsSame<
    [Forward, Reverse],
    [ConverterOf<Async, Wire, Domain, Ctx, Domain>, ConverterOf<Async, Domain, Wire, Ctx, Wire>]
  > extends true
    ? Async extends true
      ? AsyncPair<Wire, Domain, Ctx>
      : Pair<Wire, Domain, Ctx>
    : TwoWay<Forward, Reverse>;

/** The second call of `createPair`. Each direction is checked as a converter is, with its own options. */
export type DefinePair<Wire, Domain, Ctx, Async extends boolean> = <
  const List extends PairRules = [],
  Strategy extends ErrorHandling = 'throw',
  Defaults extends DeepPartial<Domain> | Nothing = Nothing,
  Given extends Partial<Ctx> | Nothing = Nothing,
  Required extends keyof Domain & string = never,
  Strict extends boolean = false,
  Join extends Joiner<Domain> = never,
  BackStrategy extends ErrorHandling = 'throw',
  BackDefaults extends DeepPartial<Wire> | Nothing = Nothing,
  BackGiven extends Partial<Ctx> | Nothing = Nothing,
  BackRequired extends keyof Wire & string = never,
  BackStrict extends boolean = false,
  BackJoin extends Joiner<Wire> = never,
  OptionKeys extends PropertyKey = never,
  BackOptionKeys extends PropertyKey = never,
>(
  define: (
    kit: PairKit<
      Wire,
      Domain,
      Ctx,
      Target<Domain, Strategy, Defaults>,
      Target<Wire, BackStrategy, BackDefaults>
    >,
  ) => Checked<
    List,
    | DefinitionProblems<
        Wire,
        Domain,
        Side<List, false>,
        Async,
        Defaults,
        Required,
        Strict,
        Join,
        OptionKeys
      >
    | `in reverse, ${DefinitionProblems<Domain, Wire, Side<List, true>, Async, BackDefaults, BackRequired, BackStrict, BackJoin, BackOptionKeys> & string}`
  >,
  options?: {
    readonly forward?: Options<
      Wire,
      Domain,
      Ctx,
      Async,
      Strategy,
      Defaults,
      Given,
      Required,
      Strict,
      Join
    > &
      InferOptionKeys<OptionKeys>;
    readonly reverse?: Options<
      Domain,
      Wire,
      Ctx,
      Async,
      BackStrategy,
      BackDefaults,
      BackGiven,
      BackRequired,
      BackStrict,
      BackJoin
    > &
      InferOptionKeys<BackOptionKeys>;
  },
) => Joined<
  Wire,
  Domain,
  Ctx,
  Async,
  Made<
    Wire,
    Domain,
    Ctx,
    Side<List, false>,
    Async,
    Strategy,
    Defaults,
    Given,
    Required,
    OptionKeys
  >,
  Made<
    Domain,
    Wire,
    Ctx,
    Side<List, true>,
    Async,
    BackStrategy,
    BackDefaults,
    BackGiven,
    BackRequired,
    BackOptionKeys
  >
>;
