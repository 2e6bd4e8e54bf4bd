// The types of the reducers that `summarize` and `groupBy` are given.

import type { IfAsync, Source, Transformer, Uninferred } from '../../compose/types/transformer.js';
import type { SyncOut } from '../../core/async-mark.js';
import type { Problem } from '../../util/type-tools.js';

/** Tells an inner reducer the type of its items, as a `sequence` tells its parts. */
type Reads<In, Out = unknown> = (input: Source<In>, ctx: never) => Out;

/**
 * `unknown` for a reducer, or for what is not inferred yet. A reducer has a signature that gives a
 * promise, for an async source, and an operator has none.
 */
type Checked<Inner> = unknown extends Inner
  ? unknown
  : Inner extends (input: never, ctx: never) => PromiseLike<unknown>
    ? unknown
    : Problem<'this must be a reducer, or a sequence of operators and then a reducer'>;

/** The second member admits no value: it only lets `Inner` be inferred. */
export type InnerReducer<In, Inner> = Reads<In, Uninferred<Checked<Inner>>> | (Inner & undefined);

export type InnerReducers<In, Reducers> = Reducers & {
  readonly [name: string]: Reads<In>;
} & Uninferred<{ readonly [Name in keyof Reducers]: Checked<Reducers[Name]> }>;

/** `true` for a reducer that gives a promise whatever its source is, as `forEach` does. */
type Waits<Inner> = Inner extends (input: never, ctx: never) => infer Out
  ? 0 extends 1 & Out
    ? never
    : [Out] extends [PromiseLike<unknown>]
      ? true
      : never
  : never;

type ResultOf<Inner> = Inner extends (input: never, ctx: never) => infer Out
  ? true extends Waits<Inner>
    ? Awaited<Out>
    : SyncOut<Out>
  : never;

/** The context that all members of a union of reducers need. */
type ContextOf<Inner> = [Inner] extends [(input: never, ctx: infer Ctx) => unknown] ? Ctx : never;

type OuterReducer<In, Result, Inner, Ctx> = Transformer<
  Source<In>,
  Uninferred<true extends Waits<Inner> ? Promise<Result> : Result | IfAsync<Promise<Result>>>,
  Uninferred<Ctx & ContextOf<Inner>>
>;

export type Summary<In, Reducers> = OuterReducer<
  In,
  { -readonly [Name in keyof Reducers]: ResultOf<Reducers[Name]> },
  Reducers[keyof Reducers],
  unknown
>;

export type Grouped<In, Key, Inner, Ctx = unknown> = OuterReducer<
  In,
  Map<Key, ResultOf<Inner>>,
  Inner,
  Ctx
>;
