import type {
  Arguments,
  Canonical,
  Head,
  NoSuchKey,
  OrProblem,
  TargetProblem,
} from '../../core/path-types.js';
import type {
  AnyKey,
  Anything,
  Guarded,
  Or,
  Unguarded,
  ZeroOnceKnown,
} from '../../util/type-tools.js';
import type { Copy } from './copy.js';
import type { Field, Hint } from './field.js';
import type { Include } from './include.js';
import type { Carried, Fit, Setters } from './kit-fit.js';
import type { Branches } from './list-check.js';
import type { UnsureKeys } from './literals.js';
import type { ObjProblem, ObjRule } from './obj-check.js';
import type { Adds, AnyRule, Blind, NotesOf, OnlyReverse, Rule, Rules, Tag } from './rule.js';
import type { AsyncTrait, Returned } from './step-check.js';

type IgnoreArg<From, Key> = Key extends `${AnyKey<From> & (string | number)}`
  ? Key
  : NoSuchKey<
      `ignore names '${Key & string}', which the source does not have`,
      AnyKey<From> & string
    >;

type SkipArg<To, Key> = Key extends unknown ? OrProblem<Key, TargetProblem<To, Key>> : never;

// `ignore` and `skip` infer their keys as a tuple, `Keys`, since `rest` must tell two keys
// from `ignore(flag ? 'a' : 'b')`. `Key` is there for callers who write `ignore<'a' | 'b'>(…)`.

interface IgnoreCall<in out From, in out Keys extends string[]> {
  problem: [Keys[number]] extends [IgnoreArg<From, Keys[number]>]
    ? never
    : { [Index in keyof Keys]: IgnoreArg<From, Keys[Index]> };
}

interface SkipCall<in out To, in out Keys extends string[]> {
  problem: [Keys[number]] extends [SkipArg<To, Keys[number]>]
    ? never
    : { [Index in keyof Keys]: SkipArg<To, Keys[Index]> };
}

type OtherDirection<R extends AnyRule, Mark> = R extends unknown
  ? [Extract<NotesOf<R>, OnlyReverse>, Mark] extends [Mark, Extract<NotesOf<R>, OnlyReverse>]
    ? never
    : `${Tag['problem']} a when holds a rule of the other direction`
  : never;

type BranchKit<From, To, Ctx, Seen, Strict, Mark> = [Mark] extends [never]
  ? Kit<From, To, Ctx, Seen, Strict>
  : Makers<From, To, Ctx, Seen, Strict, Mark>;

export type AsyncNote<Out, Name extends string> = `${AsyncTrait<Out>} ${Name}`;

/** The members of a `Kit`. `Mark` is a note that each of its rules gets. */
// The stated variances spare the compiler from working them out, which costs more than a converter.
export interface Makers<
  in out From,
  in out To,
  in out Ctx,
  in out Seen,
  in out Strict,
  in out Mark = never,
> {
  /** Sets one target field. */
  readonly field: Field<From, To, Ctx, Strict, Mark>;
  /** Copies keys that have one name on both sides. They are keys, not paths. */
  readonly copy: Copy<From, To, Ctx, Strict, Mark>;
  /**
   * Takes in the rules, hooks and defaults of another converter.
   *
   * Its target's keys count as set, and are checked against the new target. A `rest` never brings
   * back a key in `except`. What it reads counts for neither `rest` nor `strictSource`, since its
   * type does not say.
   *
   * A guard or a redaction must never be lost, so these are errors at definition:
   *
   * - Another `errorHandling` or `mergeStrategy`. All rules run under one, and under `'warn'` a
   *   `pre` hook that throws would guard nothing.
   * - `except` beside an included `obj`, a `post`, or an `add` that takes the target. These do not
   *   say which keys they set or read.
   * - `rest` beside an included `obj`. It could copy a key that the `obj` hides.
   * - An included `into`, if the new converter has none. Its rules were written for an instance.
   * - A `skip` under an included `into`, unless its key is in `except`. The new instance may not
   *   supply that key.
   * - Two included `context` options that give a key two values, unless the new converter's gives
   *   it. All rules get one context.
   * - A validated converter, or a patch form. Its validators would not run, or its rules would be
   *   lost to `patchOf`. Validate or patch the new converter.
   * - `include` under a `when`. Its options cannot depend on a test.
   */
  readonly include: Include<From, To, Ctx, Mark>;
  /**
   * Sets several fields from one function. It runs after the `field` and `copy` rules.
   *
   * A top-level key that another rule sets or skips is left out of its result, so an undeclared key
   * of a request cannot overrule that rule.
   */
  readonly obj: <Part extends Hint<Partial<To>> | Anything = never>(
    // Editors complete the result from `Partial<To>`.
    fn: ((from: From, ctx: Ctx, to: Partial<To>) => Part | NoInfer<Partial<To>>) &
      NoInfer<Or<ObjProblem<To, Awaited<Part>, Strict>, unknown>>,
  ) => ObjRule<To, Part, Mark>;
  /** Runs before any field is read. Throw from it to refuse the source. */
  readonly pre: <Out>(
    fn: (from: From, ctx: Ctx) => Out,
  ) => Blind<Rule<never, AsyncNote<Out, 'a pre hook'> | Mark>>;
  /** Runs after the defaults, and may change the target. */
  readonly post: <Out>(
    fn: (from: From, ctx: Ctx, to: Seen) => Out,
  ) => Rule<never, AsyncNote<Out, 'a post hook'> | Mark>;
  /** Gives further objects. The converter then returns a `Many`. */
  readonly add: <Out extends readonly unknown[] | PromiseLike<readonly unknown[]>>(
    fn: (from: From, ctx: Ctx, to: Seen) => Out,
  ) => Rule<never, Adds<Awaited<Out>[number]> | AsyncNote<Out, 'an add rule'> | Mark>;
  /**
   * Applies rules only if a test holds. Given as a function, a branch gets a kit whose source a
   * type guard narrows. The test runs just before the first rule that depends on it.
   */
  readonly when: <
    Test extends (from: From, ctx: Ctx) => unknown,
    const Then extends Rules = [],
    const Else extends Rules = [],
  >(
    test: Test,
    rules: Then | ((kit: BranchKit<Guarded<From, Test>, To, Ctx, Seen, Strict, Mark>) => Then),
    otherwise?:
      | Else
      | ((kit: BranchKit<Unguarded<From, Test>, To, Ctx, Seen, Strict, Mark>) => Else),
  ) => Branches<
    To,
    Then,
    Else,
    | AsyncNote<Returned<Test>, 'the test of a when'>
    | OtherDirection<Then[number] | Else[number], Mark>
    | Mark
  >;
  /** Names source keys that are left unread on purpose, for `strictSource`. */
  readonly ignore: <Key extends string = string, const Keys extends string[] = Key[]>(
    ...keys: Arguments<Keys, IgnoreCall<From, Keys>>
  ) => Rule<never, `${Tag['reads']} ${Keys[number]}` | UnsureKeys<Keys> | Mark>;
  /** Names target keys or paths that are left unset on purpose. A required key needs `into`. */
  readonly skip: <Key extends string = string, const Keys extends string[] = Key[]>(
    ...keys: Arguments<Keys, SkipCall<To, Keys>>
  ) => Rule<
    never,
    `${Tag['skips']} ${Canonical<Keys[number]>}` | UnsureKeys<Keys, Head<Keys[number]>> | Mark
  >;
}

/**
 * The makers, hidden from the comparison of two kits: `Fit` decides that. `Strict` is undecided only
 * while the compiler works out how kits compare, and it then finds that the makers have no say.
 */
type Hidden<From, To, Ctx, Seen, Strict> = [
  Carried<From, To, Ctx, Seen, Strict>,
  ZeroOnceKnown<Strict>,
] extends [Carried<infer F, infer T, infer C, infer S, infer IsStrict>, 0]
  ? Makers<F, T, C, S, IsStrict>
  : never;

interface SharedKit<From, To, Ctx, Seen, Strict, Takes, Gives>
  extends Fit<From, Takes, Gives, Seen> {
  readonly field: Hidden<From, To, Ctx, Seen, Strict>['field'];
  readonly copy: Hidden<From, To, Ctx, Seen, Strict>['copy'];
  readonly include: Hidden<From, To, Ctx, Seen, Strict>['include'];
  readonly obj: Hidden<From, To, Ctx, Seen, Strict>['obj'];
  readonly pre: Hidden<From, To, Ctx, Seen, Strict>['pre'];
  readonly post: Hidden<From, To, Ctx, Seen, Strict>['post'];
  readonly add: Hidden<From, To, Ctx, Seen, Strict>['add'];
  readonly when: Hidden<From, To, Ctx, Seen, Strict>['when'];
  readonly ignore: Hidden<From, To, Ctx, Seen, Strict>['ignore'];
  readonly skip: Hidden<From, To, Ctx, Seen, Strict>['skip'];
}

/**
 * The rule makers that a definition is given. `Seen` is the target as `post` and `add` see it,
 * which is partial under `'warn'` and `'ignore'`. A shared list takes the kit of any converter
 * whose types extend its own.
 *
 * @example
 * ```ts
 * import { createConverter, type Kit } from 'mapwright/strict';
 *
 * type Row = { id: number; created_by: string };
 * type Entity = { id: number; createdBy: string };
 *
 * const audited = ({ copy }: Kit<Row, Entity>) => [copy('id'), copy.snake('createdBy')] as const;
 * const toEntity = createConverter<Row, Entity>()((kit) => [...audited(kit)]);
 * ```
 */
export type Kit<From, To, Ctx = undefined, Seen = To, Strict = false> = SharedKit<
  From,
  To,
  Ctx,
  Seen,
  Strict,
  Setters<To>,
  [Ctx] extends [undefined] ? unknown : Ctx
>;
