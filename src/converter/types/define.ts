import type { ErrorHandling } from '../../core/logger.js';
import type { Argument } from '../../core/path-types.js';
import type { DeepPartial, Nothing } from '../../util/type-tools.js';
import type { Expanded } from './expand.js';
import type { OwnKit } from './kit.js';
import type { ListProblem, SetupProblem, UnreadListProblem } from './list-check.js';
import type { GivenSettings, InferGiven, Joiner, NoneGiven, Options } from './options.js';
import type { Finished, Target } from './result.js';
import type { HasProblem, NotesOf, RemarksOf, Rules } from './rule.js';
import type { Doubtful, RuleProblem } from './rule-check.js';
import type { Refusal } from './sentence.js';
import type { NoOptions, Settings } from './settings.js';

export type Context = object | undefined;

/** `Given` if there is no sentence, and otherwise a type that refuses it with one of them. */
export type OrRefused<Given, Sentences> = [Sentences] extends [never] ? Given : Refusal<Sentences>;

/**
 * `never` for a sound list. Otherwise a type that the list does not fit, either as a whole or at
 * the rules that are wrong, so that the compiler reports a sentence there.
 */
type Verdict<From, To, List extends Rules, S extends Settings, Async, Strict> =
  HasProblem extends NotesOf<List[number]>
    ? OrRefused<never, UnreadListProblem<To, List, S, Async, Strict>>
    : [SetupProblem<To, List, S, Async, Strict>] extends [never]
      ? [ProblemAt<To, List[number], List, S, Async, Strict>] extends [never]
        ? OrRefused<never, ListProblem<From, To, List, S, Strict>>
        : RefusedAtRules<To, List, S, Async, Strict, ''>
      : Refusal<SetupProblem<To, List, S, Async, Strict>>;

/** Takes any list but at the rules that are wrong. `Lead` starts each sentence. */
export type RefusedAtRules<
  To,
  List extends Rules,
  S extends Settings,
  Async,
  Strict,
  Lead extends string,
> = {
  readonly [Index in keyof List]: OrRefused<
    unknown,
    `${Lead}${ProblemAt<To, List[Index], List, S, Async, Strict> & string}`
  >;
};

export interface ListCheck<
  in out From,
  in out To,
  in out List extends Rules,
  in out S extends Settings,
  in out Async,
  in out Strict,
> {
  problem: Verdict<From, To, Expanded<From, To, List>, S, Async, Strict>;
}

export type ProblemAt<To, R, List extends Rules, S extends Settings, Async, Strict> = RuleProblem<
  To,
  Doubtful<RemarksOf<R>>,
  List[number],
  S,
  Async,
  Strict
>;

/** Nothing can be learnt from the kit, and trying costs more than a converter of fifty fields. */
type Definition<From, To, Ctx, Seen, List extends Rules, S extends Settings, Async, Strict> = (
  kit: NoInfer<OwnKit<From, To, Ctx, Seen, Strict>>,
) => Argument<List, ListCheck<From, To, List, S, Async, Strict>>;

/**
 * What the first call of `createConverter` gives. It takes the rules and the options, and checks
 * them as a whole.
 *
 * @example
 * ```ts
 * import { createConverter, type DefineConverter } from 'mapwright/strict';
 *
 * const define: DefineConverter<{ id: number }, { id: number }> = createConverter();
 * const toRow = define(({ copy }) => [copy('id')]);
 * ```
 */
export interface DefineConverter<
  in out From,
  in out To,
  in out Ctx = undefined,
  in out Async extends boolean = false,
  in out Strict extends boolean = false,
> {
  // Most definitions have no options, and this signature spares them the inference of those.
  <const List extends Rules = []>(
    define: Definition<From, To, Ctx, To, List, NoOptions, Async, Strict>,
  ): Finished<From, To, Ctx, Expanded<From, To, List>, NoOptions, Async>;

  // If the options are wrong, the rules are never read. `Rules` then lets the true error show.
  <
    const List extends Rules = Rules,
    Strategy extends ErrorHandling = 'throw',
    Defaults extends DeepPartial<To> | object = Nothing,
    Given extends Partial<Ctx> | Nothing = Nothing,
    const Required extends readonly (keyof To & string)[] = [],
    Unread extends boolean = false,
    Join extends Joiner<To> = never,
    Keys extends PropertyKey = never,
    GivenOptions = never,
  >(
    define: Definition<
      From,
      To,
      Ctx,
      Target<To, Strategy, Defaults>,
      List,
      GivenSettings<Strategy, Defaults, Given, Required, Unread, Join, Keys, GivenOptions, Strict>,
      Async,
      Strict
    >,
    options:
      | (Options<From, To, Ctx, Async, Strategy, Defaults, Given, Required, Unread, Join> &
          InferGiven<Keys, GivenOptions>)
      | NoneGiven<GivenOptions>,
  ): Finished<
    From,
    To,
    Ctx,
    Expanded<From, To, List>,
    GivenSettings<Strategy, Defaults, Given, Required, Unread, Join, Keys, GivenOptions, Strict>,
    Async
  >;
}
