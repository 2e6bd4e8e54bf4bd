import type { Applied, Final } from '../../compose/types/transformer.js';
import type { AsyncMark } from '../../core/async-mark.js';
import type { MayBeAbsent, Read, SourceProblem } from '../../core/path-types.js';
import type { Anything, Box, Guarded, Problem } from '../../util/type-tools.js';

// A step learns of its items twice: `In` from its place in a `sequence` or `pipe`, and `Arg` from its callback.
// Where it has no such place, `In` defaults to `Arg`.

/** The items of a step. A callback that takes more, such as `console.log`, does not widen them. */
export type Item<In, Arg> = Box<In> extends Box<Arg> ? In : Arg;

// A test of a type parameter stays undecided, be it ours or one of the caller's. The types below test a box instead,
// which is decided at once, and name `Ctx` only to wait until the step is called.
type Boxed<T, Ctx> = [Ctx] extends [unknown] ? Box<T> : never;

/** As `Final`, but a type parameter of the caller comes through. */
export type Settled<T, Ctx> = Boxed<T, Ctx> extends Box<infer Same> ? Same : never;

// Each is `unknown` where no member has what it looks for. A type parameter is taken to have neither.
type MarkOf<T, Ctx> = Boxed<T, Ctx> extends Box<AsyncMark<infer Held> | Anything> ? Held : unknown;
type ThenOf<T, Ctx> =
  Boxed<T, Ctx> extends Box<{ then(settle: infer Then): unknown } | Anything> ? Then : unknown;

/** What a callback gives for an item. It may be a transformer itself, whose result depends on the item. */
export type Given<In, Arg, Out, Ctx> = Settled<
  unknown extends MarkOf<Out, Ctx> ? Out : Applied<Item<In, Arg>, Out>,
  Ctx
>;

/** The result that is asked of a callback: its own, unless that is a promise or not `Wanted`. */
export type Checked<Out, Got, Wanted, Ctx> =
  unknown extends ThenOf<Got, Ctx>
    ? Box<Got> extends Box<Wanted>
      ? Out
      : Settled<Wanted, Ctx>
    : Problem<'this callback gives a promise, which the step would not await: use mapAsync'>;

/** The function that a step calls for each item. */
export type Callback<In, Arg, Out, Ctx, Wanted = unknown> = (
  item: Arg,
  ctx: Ctx,
  index: number,
) => Checked<Out, Given<In, Arg, Out, Ctx>, Wanted, Ctx>;

/** A callback that may be a type guard. The second member admits no value: it only lets `Guard` be inferred. */
export type Test<In, Arg, Out, Ctx, Guard> = Callback<In, Arg, Out, Ctx> | (Guard & undefined);

/** The items that pass a test. */
export type Kept<In, Arg, Guard, Ctx> = Settled<Guarded<Item<In, Arg>, Guard>, Ctx>;

/** The value at a path of an item. */
export type ValueAt<In, Path> = Final<Read<In, Path>>;

type ItemProblem<In, Path> = 0 extends 1 & In
  ? never
  : unknown extends In
    ? Problem<'the type of the items is not known here: use a function with a typed parameter'>
    : MayBeAbsent<In> extends true
      ? Problem<'an item may be absent: put filter() before this step'>
      : SourceProblem<In, Path>;

type ValueProblem<Path extends string, Got, Wanted> = [Got] extends [Wanted]
  ? never
  : Problem<`the value at '${Path}' has the wrong type`> & { expected: Wanted; got: Got };

/** The type of a parameter that takes a path into each item. */
export type ItemPath<In, Path extends string, Wanted = unknown> = [ItemProblem<In, Path>] extends [
  never,
]
  ? [ValueProblem<Path, Read<In, Path>, Wanted>] extends [never]
    ? Path
    : Final<ValueProblem<Path, Read<In, Path>, Wanted>>
  : Final<ItemProblem<In, Path>>;

/** A key that items can be put in order by. */
export type Ordered = number | bigint | string | boolean | Date;

/** What `flatMap` spreads. Text is iterable, but is not a list. */
export type List = Iterable<unknown> & object;

export type ItemOf<Items> = Items extends Iterable<infer Each> ? Each : never;
