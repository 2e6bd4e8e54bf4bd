// The signature of `include`.

import type { Argument, NoSuchKey } from '../../core/path-types.js';
import type { Or, Problem } from '../../util/type-tools.js';
import type { RuleOf } from './field.js';
import type { CheckInclude, KeysOf, TargetOf } from './include-check.js';
import type { IsLiteral } from './literals.js';
import type { AnyPair } from './pair.js';
import type { OnlyReverse, ProblemIn } from './rule.js';

export type Include<From, To, Ctx, Mark> = <Included, const Except extends readonly string[] = []>(
  converter: Argument<Included, IncludeCall<From, To, Ctx, Included, Except[number], Mark>>,
  ...options: IncludeOptions<Included, Except>
) => RuleOf<Included, IncludeCall<From, To, Ctx, Included, Except[number], Mark>, Mark>;

/** Keys that may or may not be left out would leak, so options that name some cannot be absent. */
export type IncludeOptions<Included, Except extends readonly string[]> = [Except[number]] extends [
  never,
]
  ? [options?: ExceptOption<Included, Except>]
  : [options: ExceptOption<Included, Except>];

interface ExceptOption<Included, Except extends readonly string[]> {
  /** The target keys to leave out, with their defaults. In a pair, they are keys of the domain. */
  readonly except: Argument<Except, ExceptCheck<Included, Except>>;
}

interface ExceptCheck<in out Included, in out Except extends readonly string[]> {
  problem: IsLiteral<Except> extends false
    ? Problem<'except needs literal keys, not a union or a list of unknown length: end the list in `as const`'>
    : { readonly [Index in keyof Except]: ExceptKey<KeysOf<TargetOf<Included>>, Except[Index]> };
}

type ExceptKey<Keys, Key> = Key extends Keys
  ? Key
  : NoSuchKey<`except names '${Key & string}', which the included target does not have`, Keys>;

export interface IncludeCall<
  in out From,
  in out To,
  in out Ctx,
  in out Included,
  in out Except,
  in out Mark,
> {
  outcome: CheckInclude<From, To, Ctx, Included, Except>;
  problem: [Or<Mark, unknown>, Included] extends [OnlyReverse, AnyPair]
    ? Problem<'the included converter is a bare pair, in the reverse kit: write .reverse or .forward'>
    : ProblemIn<CheckInclude<From, To, Ctx, Included, Except>>;
}
