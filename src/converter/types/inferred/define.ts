import type { ErrorHandling } from '../../../core/logger.js';
import type { Argument } from '../../../core/path-types.js';
import type { Nothing, Or, Problem } from '../../../util/type-tools.js';
import type { Covered } from '../coverage.js';
import type { ListCheck, OneWayMode } from '../define.js';
import type { GivenSettings, InferGiven, NoneGiven, Options } from '../options.js';
import type { ForPatch, ResultNotes } from '../patch-notes.js';
import type { Finished } from '../result.js';
import type { HasProblem, Noted, RemarksOf, Rule, Rules, Tag } from '../rule.js';
import type { Listed } from '../sentence.js';
import type { NoOptions, Settings } from '../settings.js';
import type { OrRefused } from '../verdict.js';
import type { IfRequired, InferringKit } from './kit.js';
import type { InferredTarget } from './target.js';

declare const inferred: unique symbol;

/**
 * Stands for a target that the compiler infers from the rules. Write it where a context follows.
 *
 * @example
 * ```ts
 * import { createConverter, type Inferred } from 'mapwright/strict';
 *
 * const toLink = createConverter<{ id: number }, Inferred, { origin: string }>()(({ field }) => [
 *   field('url', 'id', (id, ctx) => `${ctx.origin}/${id}`),
 * ]);
 * toLink({ id: 7 }, { origin: 'teams' }).url; // => 'teams/7'
 * ```
 */
export interface Inferred {
  readonly [inferred]: true;
}

/**
 * The `this` of the signature for an inferred target, which rules it out for any other. A
 * constraint would refuse `createConverter<A, B>` as a value. With no type argument, both types are
 * `Inferred`.
 */
export type IfInferred<From, To> =
  IsInferred<To> extends true ? (IsInferred<From> extends true ? never : unknown) : never;

/** It goes by the keys, as `any` and `never` would pass for any type. */
type IsInferred<T> = [keyof T, typeof inferred] extends [typeof inferred, keyof T] ? true : false;

/** Its condition keeps a call with no type arguments from inferring them from what is expected. */
export type StartInferring<From, Ctx, Async extends boolean> = [
  From,
  DefineInferred<From, Ctx, Async>,
] extends [unknown, infer Define]
  ? Define
  : never;

interface InferredOptions<From, Ctx, Strategy, Defaults, Given, Required, Unread>
  extends Omit<
    Options<From, unknown, Ctx, boolean, Strategy, Defaults, Given, Required, Unread, never>,
    'into' | 'mergeStrategy'
  > {
  readonly into?: Problem<'into needs a declared target: give its type as the second type argument'>;
  readonly mergeStrategy?: Problem<'a mergeStrategy needs a declared target: give its type as the second type argument'>;
}

interface InferredCheck<in out From, in out List extends Rules, in out S extends Settings> {
  problem: HasProblem extends RemarksOf<List[number]>
    ? ListCheck<From, unknown, List, S>['problem']
    : Or<ListCheck<From, unknown, List, S>['problem'], OrRefused<never, RequiredProblem<List, S>>>;
}

type RequiredProblem<List extends Rules, S extends Settings> = [
  S['requiredFields'][number],
] extends [never]
  ? never
  : `requiredFields names ${Listed<Exclude<S['requiredFields'][number], keyof InferredTarget<List, WithoutRequired<S>>>, ' and '>}, which no rule sets`;

type WithoutRequired<S extends Settings> = Omit<S, 'surelyRequired'> & {
  readonly surelyRequired: never;
};

/** A patch runs no default, so it may remove a key that is required only because it has one. */
type WithRemovals<
  List extends Rules,
  S extends Settings,
  Removed extends string = Covered<
    Noted<
      ResultNotes<Extract<RemarksOf<List[number]>, IfRequired<unknown>>['ifRequired']>,
      Tag['removedByPatch']
    >,
    (keyof S['defaults'] & string) | S['surelyRequired']
  >,
> = [Removed] extends [never]
  ? List
  : readonly [...List, Rule<Removed, ForPatch<`${Tag['removedByPatch']} ${Removed}`>>];

type Definition<From, Ctx, List extends Rules, S extends Settings> = (
  kit: NoInfer<InferringKit<From, Ctx>>,
) => Argument<List, InferredCheck<From, List, S>>;

type FinishedInferred<From, Ctx, List extends Rules, S extends Settings> = Finished<
  From,
  InferredTarget<List, S>,
  Ctx,
  WithRemovals<List, S>,
  S
>;

/**
 * What the first call of `createConverter` gives where the target is inferred. It makes the checks
 * of `mapwright/strict` in either entry.
 *
 * @example
 * ```ts
 * import { createConverter, type DefineInferred } from 'mapwright/strict';
 *
 * const define: DefineInferred<{ id: number }> = createConverter<{ id: number }>();
 * const toRow = define(({ copy }) => [copy('id')]);
 * ```
 */
export interface DefineInferred<
  in out From,
  in out Ctx = undefined,
  in out Async extends boolean = false,
> {
  <const List extends Rules = []>(
    define: Definition<From, Ctx, List, NoOptions<OneWayMode<Async, true>>>,
  ): FinishedInferred<From, Ctx, List, NoOptions<OneWayMode<Async, true>>>;

  <
    const List extends Rules = Rules,
    Strategy extends ErrorHandling = 'throw',
    const Defaults extends object = Nothing,
    Given extends Partial<Ctx> | Nothing = Nothing,
    const Required extends readonly string[] = [],
    Unread extends boolean = false,
    Keys extends PropertyKey = never,
    GivenOptions = never,
  >(
    define: Definition<
      From,
      Ctx,
      List,
      GivenSettings<
        Strategy,
        Defaults,
        Given,
        Required,
        Unread,
        never,
        Keys,
        GivenOptions,
        OneWayMode<Async, true>
      >
    >,
    options:
      | (InferredOptions<From, Ctx, Strategy, Defaults, Given, Required, Unread> &
          InferGiven<Keys, GivenOptions>)
      | NoneGiven<GivenOptions>,
  ): FinishedInferred<
    From,
    Ctx,
    List,
    GivenSettings<
      Strategy,
      Defaults,
      Given,
      Required,
      Unread,
      never,
      Keys,
      GivenOptions,
      OneWayMode<Async, true>
    >
  >;
}
