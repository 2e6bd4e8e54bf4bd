import type { Applied, Async, Final, IfAsync } from './transformer.js';

// How a value's type flows through parts. `Outs` lists their declared results, in order.

declare const none: unique symbol;

/** The result of a part that was not given, or that the compiler has put off until its second pass. */
export interface None {
  readonly [none]: true;
}

export type IsNone<Out> = 0 extends 1 & Out
  ? false
  : [Out, None] extends [None, Out]
    ? true
    : false;

/** One part. The compiler prints `_Rule` when an argument does not fit. */
export type Part<In, Out, Ctx, _Rule = 'a part is a function of an input and a context'> = (
  input: In,
  ctx: Ctx,
) => Out;

/** What the part after these is given. It is `never` while one of them is put off, so that any part fits for now. */
export type Fed<In, Outs> = Outs extends [infer Out, ...infer Rest]
  ? IsNone<Out> extends true
    ? never
    : Fed<Awaited<Applied<In, Out>>, Rest>
  : Final<In>;

export type Promised<T> = 0 extends 1 & T ? never : Extract<T, PromiseLike<unknown>>;
export type Prompt<T> = Exclude<T, PromiseLike<unknown>>;

/** What the last part gives. `Now` is the value while no part has given a promise, and `Later` once one has. */
export type Outcome<Now, Outs, Later = never> = Outs extends [infer Out, ...infer Rest]
  ? IsNone<Out> extends true
    ? Outcome<Now, [], Later>
    : Outcome<
        Prompt<Applied<Now, Out>>,
        Rest,
        Awaited<Promised<Applied<Now, Out>> | Applied<Later, Out>>
      >
  : Now | ([Later] extends [never] ? never : Promise<Later>);

type Both<Sync, Awaiting> = [Awaiting] extends [never]
  ? Sync
  : [Sync] extends [never]
    ? Awaiting
    : [Awaiting, Sync] extends [Sync, Awaiting]
      ? Sync
      : Sync | IfAsync<Awaiting>;

/** The declared result of a transformer of these parts: that for a sync input, and that for an async one. */
export type Outcomes<In, Outs> = Both<
  Outcome<Exclude<In, Async>, Outs>,
  Outcome<Extract<In, Async>, Outs>
>;
