import type { AsyncMark } from '../../core/async-mark.js';
import type { MayBePromise } from '../../util/type-tools.js';
import type { Callable, Converter, PassesOf } from '../types/converter.js';
import type { TwoWay } from '../types/pair.js';

interface Inputs<T> {
  each: readonly T[];
  record: Readonly<Record<string, T>>;
  optional: T | undefined;
  nullable: T | null;
}

interface Outputs<T> {
  each: T[];
  record: Record<string, T>;
  optional: T | undefined;
  nullable: T | null;
}

interface Extra {
  each: [index: number];
  record: [key: string];
  optional: [];
  nullable: [];
}

type Kind = keyof Extra;

interface ItemOptions {
  /** How many items may be awaited at once. The default is 1, and `Infinity` is allowed. */
  readonly concurrency?: number;
}

/** What may follow the step. Only a container of many items has options. */
export interface Trailing {
  each: [options?: ItemOptions];
  record: [options?: ItemOptions];
  optional: [];
  nullable: [];
}

/**
 * Rules an overload out unless the result may be a promise. A conditional result would stay open in
 * generic code.
 */
export type IfPromise<Out, Rest = []> = MayBePromise<Out> extends true ? Rest : [never];

export type UnlessPromise<Out, Rest = []> = MayBePromise<Out> extends true ? [never] : Rest;

/** The member of a reducer's result that only an async source gives. */
type Deferred = AsyncMark<PromiseLike<unknown>>;

type IfReducer<Out, Rest> = 0 extends 1 & Out
  ? [never]
  : [Extract<Out, Deferred>] extends [never]
    ? [never]
    : Rest;

export type Inner<K extends Kind, In, Out, Ctx> = (value: In, ctx: Ctx, ...extra: Extra[K]) => Out;

/**
 * An inline step is typed by the first signature that is tried. Behind a condition, it sees what its
 * place expects for `Out`. A bare `Out` would make a template such as `user_${id}` plain text.
 */
type InPlace<Out, Step> = [Out] extends [unknown] ? Step : never;

/**
 * What such a step may give. An async one looks only at the promise. Editors would offer its `then`,
 * but not that of a function. Nothing is inferred through the condition.
 */
export type Expected<Out> = [Awaited<Out>] extends [infer Value]
  ? Value | (PromiseLike<Value> & (() => void))
  : never;

type Awaiting<K extends Kind, In, Out, Ctx> = Callable<
  Inputs<In>[K],
  Outputs<Awaited<Out>>[K] | Promise<Outputs<Awaited<Out>>[K]>,
  Ctx
>;

/**
 * One direction of a wrapped pair. Its `.safe` tells whether it awaits, which is decidable in
 * generic code too.
 */
export type WrappedDirection<K extends Kind, Step, In, Out, Ctx> = Step extends {
  readonly safe: (...values: never) => { ok: boolean };
}
  ? Converter<Inputs<In>[K], Outputs<Out>[K], Ctx>
  : Awaiting<K, In, Out, Ctx>;

type WrappedReverse<K extends Kind, Reverse> = Reverse extends (
  value: infer In,
  ctx: infer Ctx,
) => infer Out
  ? WrappedDirection<K, Reverse, In, Out, Ctx>
  : never;

/** A helper that applies a step inside some container. */
export interface Wrapper<K extends Kind> {
  // A pair gives a pair, and one that hands its input on keeps its mark.
  // The union leaves a nested helper a plain function to infer from.
  // `Step` is `never` in the compiler's first pass, which skips a nested call, and the proof must
  // let that pass by.
  <In, Out, Ctx, Step = never>(
    pair: InPlace<Out, Inner<K, In, Expected<Out>, Ctx> | (Step & Inner<K, In, Out, Ctx>)>,
    ...proof: 'reverse' extends keyof Step ? Trailing[K] : [never]
  ): TwoWay<
    WrappedDirection<K, Step, In, Out, Ctx> & PassesOf<Step>,
    WrappedReverse<K, Step['reverse' & keyof Step]> & PassesOf<Step>
  >;
  /** A reducer is given sync sources only, so that its result is there at once. */
  <In, Out, Ctx>(
    reducer: Inner<K, In, Out, Ctx>,
    ...proof: MayBePromise<Out> extends true ? [never] : IfReducer<Out, Trailing[K]>
  ): Converter<
    Inputs<Exclude<In, AsyncIterable<unknown>>>[K],
    Outputs<Exclude<Out, Deferred>>[K],
    Ctx
  >;
  // This comes before the async form, which cannot be told until a lambda has been given its
  // parameters' types.
  <In, Out, Ctx>(
    step: Inner<K, In, Out, Ctx>,
    ...proof: UnlessPromise<Out, Trailing[K]>
  ): Converter<Inputs<In>[K], Outputs<Out>[K], Ctx>;
  /**
   * Where the step is never called, as for an empty list, the result is there at once. `await`
   * takes both.
   */
  <In, Out, Ctx>(
    step: Inner<K, In, Out, Ctx>,
    ...proof: IfPromise<Out, Trailing[K]>
  ): Awaiting<K, In, Out, Ctx>;
  // In generic code, neither proof can be given.
  <In, Out, Ctx>(
    step: Inner<K, In, Out, Ctx>,
    ...options: Trailing[K]
  ): Converter<Inputs<In>[K], Outputs<Out>[K], Ctx>;
  // `steps.map(each)` passes an index where the options would be.
  <In, Out, Ctx>(step: Inner<K, In, Out, Ctx>): Converter<Inputs<In>[K], Outputs<Out>[K], Ctx>;
}
