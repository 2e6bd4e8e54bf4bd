import type { Callable, Converter } from '../../converter/types/converter.js';
import type { AnyPair, Pair, TwoWay } from '../../converter/types/pair.js';
import type { Text } from '../../pair/types/rows.js';
import type { MayBePromise, Peek, Problem } from '../../util/type-tools.js';
import type {
  BranchResult,
  ClosedProblem,
  GivenNames,
  OpenProblem,
  RowsProblem,
} from './union-check.js';
import type { LikelyTagKey, Member, OpenNames, TagKey, Tags, Unmatched } from './union-members.js';

type TagKeys<From, To> = readonly [wire: TagKey<From>, domain: TagKey<To>];

// These are interfaces so that the keys are sought only for a wrong call: a large union has many.
interface OneWayHints<in out From> {
  likely: LikelyTagKey<From>;
}

interface Hints<in out From, in out To> {
  likely: LikelyTagKey<From> | readonly [wire: LikelyTagKey<From>, domain: LikelyTagKey<To>];
}

/** A member of the constraint on `Key`, and so of a `Key` that is wrong or half written. */
type NoKey = Problem<'this is no key of the source'>;

type Branches<From, To, Ctx, Key, Names extends string> = {
  readonly [Name in Names]?: (from: Member<From, Key, Name>, ctx: Ctx) => To | PromiseLike<To>;
};

/** What follows the tag: an object of branches after one key, and a list of rows after two. */
type BranchesOrRows<From, To, Ctx, Key> = [Key] extends [string]
  ? Branches<From, To, Ctx, Key, Text<Tags<From, Key>>>
  : [Key] extends [readonly [infer WireKey, infer DomainKey]]
    ? readonly (readonly [Tags<From, WireKey>, Tags<To, DomainKey>, unknown])[]
    : never;

type UnionProblem<From, To, Ctx, Key, Given, Strict> = [Key] extends [string]
  ? ClosedProblem<From, To, Key, Given, Strict>
  : [Key] extends [readonly [infer WireKey, infer DomainKey]]
    ? RowsProblem<From, To, Ctx, WireKey, DomainKey, Given, Strict>
    : never;

/**
 * The tag's key, or the sentence in its place. A message starts by printing the argument, and this
 * one is short: `Argument of type '"type"' is not assignable to parameter of type '"no branch…"'`.
 * `Given` is `unknown` in the compiler's first pass, before it has read the callbacks.
 */
type CheckedKey<Key, Given, Sentence> = unknown extends Given
  ? Key
  : [Sentence] extends [never]
    ? Key
    : NoInfer<Sentence>;

/** Any key may be the tag, but for one that does not exist an editor offers the likely keys. */
type TagArg<Key, Given, Sentence, Likely> = unknown extends Likely
  ? CheckedKey<Key, Given, Sentence>
  : Likely;

/**
 * `unknown` for a key that exists, or whose type is a type parameter. Nothing infers `Called`: it
 * only makes this wait for the call.
 */
type LikelyInstead<Key, Offered, Called> = Peek<IfWrong<Key, Offered>, 'likely', Called>;

type IfWrong<Key, Offered> = NoKey extends Key ? Offered : undefined;

/** A branch that gives a promise may do so for its own tag only. `await` takes both. */
type OneWayUnion<From, To, Ctx, Results> =
  MayBePromise<Results> extends true
    ? Callable<From, To | Promise<To>, Ctx>
    : Converter<From, To, Ctx>;

type TwoWayUnion<From, To, Ctx, Rows> =
  MayBePromise<BranchResult<Directions<Rows[number & keyof Rows]>>> extends true
    ? TwoWay<Callable<From, To | Promise<To>, Ctx>, Callable<To, From | Promise<From>, Ctx>>
    : Pair<From, To, Ctx>;

type Directions<Row> = Row extends readonly [unknown, unknown, infer Step extends AnyPair]
  ? Step['forward'] | Step['reverse']
  : never;

/**
 * The second call of `createUnion`. A declaration file names it where the first call is exported
 * alone. `Strict` is `true` in `mapwright/strict`.
 *
 * @example
 * ```ts
 * import { createUnion, type DefineUnion } from 'mapwright/strict';
 *
 * type Payment = { type: 'card' } | { type: 'cash' };
 *
 * const defineLabel: DefineUnion<Payment, string, undefined, true> = createUnion<Payment, string>();
 * ```
 */
// The signatures differ in length, so only one is tried, and no error is a list of overloads.
export interface DefineUnion<
  in out From,
  in out To,
  in out Ctx = undefined,
  in out Strict = false,
> {
  /**
   * One way: the key of the tag, and a function or converter for each of its values.
   * Both ways: the keys of the two tags, and rows of `[wire tag, domain tag, pair]`.
   */
  <const Key extends TagKey<From> | TagKeys<From, To> | NoKey, const Given, Called = true>(
    tag: TagArg<
      Key,
      Given,
      UnionProblem<From, To, Ctx, Key, Given, Strict>,
      LikelyInstead<Key, Hints<From, To>, Called>
    >,
    branches: Given & NoInfer<BranchesOrRows<From, To, Ctx, Key>>,
  ): [Key] extends [string]
    ? OneWayUnion<From, To, Ctx, BranchResult<Given[keyof Given]>>
    : TwoWayUnion<From, To, Ctx, Given>;

  /** One way and open: `fallback` takes the members that have no branch, or no tag. */
  <Key extends TagKey<From> | NoKey, Given, Rest extends To | PromiseLike<To>, Called = true>(
    tag: TagArg<
      Key,
      Given,
      OpenProblem<From, To, Key, Given, Rest, Strict>,
      LikelyInstead<Key, OneWayHints<From>, Called>
    >,
    branches: Given & NoInfer<Branches<From, To, Ctx, Key, OpenNames<From, Key>>>,
    options: {
      readonly fallback: (
        from: NoInfer<Unmatched<From, Key, GivenNames<Given, Strict>>>,
        ctx: Ctx,
      ) => Rest;
    },
  ): OneWayUnion<From, To, Ctx, BranchResult<Given[keyof Given]> | Rest>;
}
