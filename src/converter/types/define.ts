import type { ErrorHandling } from '../../core/logger.js';
import type { Argument } from '../../core/path-types.js';
import type { DeepPartial, Nothing } from '../../util/type-tools.js';
import type { Expanded } from './expand.js';
import type { Kit } from './kit.js';
import type { GivenSettings, InferGiven, Joiner, NoneGiven, Options } from './options.js';
import type { Finished, Target } from './result.js';
import type { Rules } from './rule.js';
import type { Mode, NoOptions, Settings } from './settings.js';
import type { Verdict } from './verdict.js';

export type Context = object | undefined;

export interface ListCheck<
  in out From,
  in out To,
  in out List extends Rules,
  in out S extends Settings,
> {
  problem: Verdict<From, To, Expanded<From, To, List>, S>;
}

export type OneWayMode<Async, Strict> = Mode<Async, Strict, 'one way'>;

/** Nothing can be learnt from the kit, and trying costs more than a converter of fifty fields. */
type Definition<From, To, Ctx, Seen, List extends Rules, S extends Settings, Strict> = (
  kit: NoInfer<Kit<From, To, Ctx, Seen, Strict>>,
) => Argument<List, ListCheck<From, To, List, S>>;

/**
 * What the first call of `createConverter` gives. It takes the rules and the options, and checks
 * them as a whole. `Strict` is `true` in `mapwright/strict`.
 *
 * @example
 * ```ts
 * import { createConverter, type DefineConverter } from 'mapwright/strict';
 *
 * type Row = { id: number };
 *
 * const define: DefineConverter<Row, Row, undefined, false, true> = createConverter();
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
    define: Definition<From, To, Ctx, To, List, NoOptions<OneWayMode<Async, Strict>>, Strict>,
  ): Finished<From, To, Ctx, Expanded<From, To, List>, NoOptions<OneWayMode<Async, Strict>>>;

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
      GivenSettings<
        Strategy,
        Defaults,
        Given,
        Required,
        Unread,
        Join,
        Keys,
        GivenOptions,
        OneWayMode<Async, Strict>
      >,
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
    GivenSettings<
      Strategy,
      Defaults,
      Given,
      Required,
      Unread,
      Join,
      Keys,
      GivenOptions,
      OneWayMode<Async, Strict>
    >
  >;
}
