declare const ifAsync: unique symbol;

/** Known to the compiler only. It holds the result that a transformer gives for an async source. */
export interface AsyncMark<Out> {
  readonly [ifAsync]: Out;
}

export type AsyncSource = AsyncIterable<unknown>;

type MarkedResult<Out> = Out extends AsyncMark<infer Result> ? Result : never;
export type SyncOut<Out> = Exclude<Out, AsyncMark<unknown>>;
export type AsyncOut<Out> = 0 extends 1 & Out
  ? Out
  : [MarkedResult<Out>] extends [never]
    ? Out
    : MarkedResult<Out>;

/** What a function whose result is declared as `Out` gives for the input `In`. */
export type ResultFor<In, Out> = In extends AsyncSource ? AsyncOut<Out> : SyncOut<Out>;
