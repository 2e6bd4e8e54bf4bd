import type { ResultFor } from '../../core/async-mark.js';
import type { AsyncSource, IfAsync, Uninferred } from './transformer.js';

// How a value's type flows through parts. `Outs` lists their declared results, in order.

declare const noPart: unique symbol;

/**
 * The result of a part that was not given, or that the compiler has put off until its second pass.
 */
export interface NoPart {
  readonly [noPart]: true;
}

export type IsNoPart<Out> = 0 extends 1 & Out
  ? false
  : [Out, NoPart] extends [NoPart, Out]
    ? true
    : false;

/** One part. The compiler prints `_Rule` when an argument does not fit. */
export type Part<In, Out, Ctx, _Rule = 'a part is a function of an input and a context'> = (
  input: In,
  ctx: Ctx,
) => Out;

/**
 * What the part after these is given. It is `never` while one of them is put off, so that any part
 * fits for now.
 *
 *     NextInput<string, [number, Promise<Date>]>  // Date
 */
export type NextInput<In, Outs> = Outs extends [infer Out, ...infer Rest]
  ? IsNoPart<Out> extends true
    ? never
    : NextInput<Awaited<ResultFor<In, Out>>, Rest>
  : Uninferred<In>;

export type PromiseMembers<T> = 0 extends 1 & T ? never : Extract<T, PromiseLike<unknown>>;
export type SyncMembers<T> = Exclude<T, PromiseLike<unknown>>;

/**
 * What the last part gives. `Now` is the value while no part has given a promise, and `Later` once
 * one has.
 *
 *     LastResult<string, [Promise<number>, Date]>  // Promise<Date>
 */
export type LastResult<Now, Outs, Later = never> = Outs extends [infer Out, ...infer Rest]
  ? IsNoPart<Out> extends true
    ? LastResult<Now, [], Later>
    : LastResult<
        SyncMembers<ResultFor<Now, Out>>,
        Rest,
        Awaited<PromiseMembers<ResultFor<Now, Out>> | ResultFor<Later, Out>>
      >
  : Now | ([Later] extends [never] ? never : Promise<Later>);

type JoinResults<Sync, Async> = [Async] extends [never]
  ? Sync
  : [Sync] extends [never]
    ? Async
    : [Async, Sync] extends [Sync, Async]
      ? Sync
      : Sync | IfAsync<Async>;

/**
 * The declared result of a transformer of these parts: that for a sync input, and that for an async
 * one.
 */
export type DeclaredResult<In, Outs> = JoinResults<
  LastResult<Exclude<In, AsyncSource>, Outs>,
  LastResult<Extract<In, AsyncSource>, Outs>
>;
