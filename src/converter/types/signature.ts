// The parts of a step's type. Of overloads, each reads the last.

export type SourceOf<Step> = Step extends (from: infer From, ctx: never) => unknown ? From : never;

export type ResultOf<Step> = Step extends (from: never, ctx: never) => infer To ? To : never;

/** `undefined` for a step that takes no context. */
export type ContextOf<Step> = Step extends (from: never, ctx: infer Ctx) => unknown
  ? unknown extends Ctx
    ? undefined
    : Ctx
  : never;
