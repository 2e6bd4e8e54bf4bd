/** `T` where a function gives `Out` at once, and a promise of `T` where it gives a promise. */
export type AwaitedLike<Out, T> = unknown extends Out
  ? T | Promise<T>
  : Out extends PromiseLike<unknown>
    ? Promise<T>
    : T;

/** The parameter for a context: required where the converter requires one. */
export type ContextOf<Step, From> = Step extends (from: From) => unknown
  ? [ctx?: Step extends (from: never, ctx: infer Ctx) => unknown ? Ctx : never]
  : [ctx: Step extends (from: never, ctx: infer Ctx) => unknown ? Ctx : never];

export type AnyStep = (from: never, ctx: never) => unknown;

export type InputOf<Step> = Step extends (from: infer From, ctx: never) => unknown ? From : never;

/**
 * `Step` is `AnyStep` for what is no step, and while the compiler puts off a call such as
 * `invert(pair)` until it has checked the other arguments. Any sample must fit then.
 */
export type Sample<Step> = AnyStep extends Step ? unknown : InputOf<Step>;

export type OutputOf<Step> = Step extends (from: never, ctx: never) => infer To ? To : never;
