import type { Callable, Converter } from '../../converter/types/converter.js';
import type { AnyPair, Pair, TwoWay } from '../../converter/types/pair.js';
import type { Text } from '../../pair/types/rows.js';
import type { MayBePromise, Problem } from '../../util/type-tools.js';
import type {
  BranchResult,
  ClosedProblem,
  GivenNames,
  OpenProblem,
  RowsProblem,
} from './union-check.js';
import type { LikelyTagKey, Member, OpenNames, TagKey, Tags, Unmatched } from './union-members.js';

type TagKeys<From, To> = readonly [wire: TagKey<From>, domain: TagKey<To>];

type LikelyTagKeys<From, To> = readonly [wire: LikelyTagKey<From>, domain: LikelyTagKey<To>];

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

/**
 * Any key may be the tag, but in place of one that does not exist an editor offers `Likely`.
 * Branches of type `any` are not checked, which lets generic code give a type parameter as the key.
 */
type TagArg<Key, Likely, Given, Sentence> = 0 extends 1 & Given
  ? Key
  : NoKey extends Key
    ? Likely
    : CheckedKey<Key, Given, Sentence>;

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
 * const defineLabel: DefineUnion<Payment, string> = createUnion<Payment, string>();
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
  <const Key extends TagKey<From> | TagKeys<From, To> | NoKey, const Given>(
    tag: TagArg<
      Key,
      LikelyTagKey<From> | LikelyTagKeys<From, To>,
      Given,
      UnionProblem<From, To, Ctx, Key, Given, Strict>
    >,
    branches: Given & NoInfer<BranchesOrRows<From, To, Ctx, Key>>,
  ): [Key] extends [string]
    ? OneWayUnion<From, To, Ctx, BranchResult<Given[keyof Given]>>
    : TwoWayUnion<From, To, Ctx, Given>;

  /** One way and open: `fallback` takes the members that have no branch, or no tag. */
  <Key extends TagKey<From> | NoKey, Given, Rest extends To | PromiseLike<To>>(
    tag: TagArg<Key, LikelyTagKey<From>, Given, OpenProblem<From, To, Key, Given, Rest, Strict>>,
    branches: Given & NoInfer<Branches<From, To, Ctx, Key, OpenNames<From, Key>>>,
    options: {
      readonly fallback: (
        from: NoInfer<Unmatched<From, Key, GivenNames<Given, Strict>>>,
        ctx: Ctx,
      ) => Rest;
    },
  ): OneWayUnion<From, To, Ctx, BranchResult<Given[keyof Given]> | Rest>;
}
