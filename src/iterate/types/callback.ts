import type { Uninferred } from '../../compose/types/transformer.js';
import type { AsyncMark, ResultFor } from '../../core/async-mark.js';
import type { MayBeAbsent, Read, SourceProblem } from '../../core/path-types.js';
import type { Anything, Box, Guarded, Problem } from '../../util/type-tools.js';

// An operator infers the type of its items twice: `In` from the part before it in a `sequence` or
// `pipe`, and `Arg` from its callback. Where it stands alone, `In` defaults to `Arg`.

/**
 * The items of an operator. A callback that takes more, such as `console.log`, does not widen them.
 */
export type Item<In, Arg> = Box<In> extends Box<Arg> ? In : Arg;

// The compiler leaves a conditional type unresolved while it tests a type parameter, ours or the
// caller's. The types below test a `Box` of it instead, which is resolved at once, and name `Ctx`
// only to wait until the operator is called.
type Boxed<T, Ctx> = [Ctx] extends [unknown] ? Box<T> : never;

/**
 * Blocks inference as `Uninferred` does, but is resolved even if `T` is a type parameter of the
 * caller.
 */
export type Deferred<T, Ctx> = Boxed<T, Ctx> extends Box<infer Same> ? Same : never;

// Each is `unknown` where no member has what it looks for. A type parameter is taken to have
// neither.
type AsyncResult<T, Ctx> =
  Boxed<T, Ctx> extends Box<AsyncMark<infer Result> | Anything> ? Result : unknown;
type ThenCallback<T, Ctx> =
  Boxed<T, Ctx> extends Box<{ then(settle: infer Then): unknown } | Anything> ? Then : unknown;

/**
 * What a callback gives for an item. It may be a transformer itself, whose result depends on the
 * item.
 */
export type CallbackResult<In, Arg, Out, Ctx> = Deferred<
  unknown extends AsyncResult<Out, Ctx> ? Out : ResultFor<Item<In, Arg>, Out>,
  Ctx
>;

/** The result that is asked of a callback: its own, unless that is a promise or not `Expected`. */
export type CheckedResult<Out, Actual, Expected, Ctx> =
  unknown extends ThenCallback<Actual, Ctx>
    ? Box<Actual> extends Box<Expected>
      ? Out
      : Deferred<Expected, Ctx>
    : Problem<'this callback gives a promise, which the step would not await: use mapAsync'>;

/** The function that an operator calls for each item. */
export type Callback<In, Arg, Out, Ctx, Expected = unknown> = (
  item: Arg,
  ctx: Ctx,
  index: number,
) => CheckedResult<Out, CallbackResult<In, Arg, Out, Ctx>, Expected, Ctx>;

/**
 * A callback that may be a type guard. The second member admits no value: it only lets `Guard` be
 * inferred.
 */
export type Predicate<In, Arg, Out, Ctx, Guard> = Callback<In, Arg, Out, Ctx> | (Guard & undefined);

/** The items that pass a test. */
export type Kept<In, Arg, Guard, Ctx> = Deferred<Guarded<Item<In, Arg>, Guard>, Ctx>;

/** The value at a path of an item. */
export type ValueAt<In, Path> = Uninferred<Read<In, Path>>;

type ItemProblem<In, Path> = 0 extends 1 & In
  ? never
  : unknown extends In
    ? Problem<'the type of the items is not known here: use a function with a typed parameter'>
    : MayBeAbsent<In> extends true
      ? Problem<'an item may be absent: put filter() before this step'>
      : SourceProblem<In, Path>;

type ValueProblem<Path, Actual, Expected> = [Actual] extends [Expected]
  ? never
  : Problem<`the value at '${Path & string}' has the wrong type`> & {
      expected: Expected;
      got: Actual;
    };

type CheckedPath<In, Path, Expected> = [ItemProblem<In, Path>] extends [never]
  ? [ValueProblem<Path, Read<In, Path>, Expected>] extends [never]
    ? Path & string
    : Uninferred<ValueProblem<Path, Read<In, Path>, Expected>>
  : Uninferred<ItemProblem<In, Path>>;

/**
 * What the overload for a path infers its argument as. See `ItemPath` for why it may be a callback.
 */
export type PathOrCallback = string | ((...args: never) => unknown);

/** No function fits this type. It only makes the compiler say what is wrong with the result. */
type RefusedCallback<Given, Out, Expected> = ((
  ...args: never
) => CheckedResult<Out, Out, Expected, Given>) &
  Problem<'this callback does not fit'>;

/**
 * The type of a parameter that takes a path into each item. A callback gets here only if the
 * overload before refused it. TypeScript 7 prints the error of the last overload alone, so the
 * reason is given again.
 */
export type ItemPath<In, Path, Expected = unknown> = [Path] extends [(...args: never) => infer Out]
  ? RefusedCallback<Path, Out, Expected>
  : CheckedPath<In, Path, Expected>;

/** The paths that a wrong one could become. It is never among them, so it stays refused. */
type OtherPaths<In, Path, Choices = Extract<ItemProblem<In, Path>, string>> = Uninferred<
  Path extends Choices ? never : Choices
>;

/**
 * What an editor offers in place of a path that is not finished. No overload takes such a path, and
 * the editor then reads the first, so the one for a callback has these beside it.
 *
 *     PathHints<{ home: { city: string } }, 'home.'>  // 'home.city'
 *     PathHints<{ home: { city: string } }, 'home'>   // never
 *
 * A generic callback needs a parameter that is a bare function. The compiler judges that with
 * `string` for `Path`, where `string & undefined` leaves nothing. The last branch is never taken:
 * it only lets `Path` be inferred.
 */
export type PathHints<In, Path> = string &
  (Path extends unknown ? (string extends Path ? undefined : OtherPaths<In, Path>) : Path);

/** A key that items can be put in order by. */
export type Ordered = number | bigint | string | boolean | Date;

/** What `flatMap` spreads. Text is iterable, but is not a list. */
export type List = Iterable<unknown> & object;

export type ItemOf<Items> = Items extends Iterable<infer Each> ? Each : never;
