declare const ifAsync: unique symbol;

/** Known to the compiler only. It holds the result that a transformer gives for an async source. */
export interface AsyncMark<Out> {
  readonly [ifAsync]: Out;
}
