/** The place in generated code where a step is called. */
export interface CallSite {
  /** The variable that holds the step's input. The context is in `ctx`. */
  readonly input: string;
  /** Gives the identifier of a value. `role` ends that name: `Default` gives `planDefault`. */
  bind(role: string, value: unknown): string;
  /** As `bind`, for a user's function that is to be called. */
  callee(role: string, fn: unknown): string;
  /** Writes the call of an inner step on the same input. */
  call(step: unknown): string;
}

/**
 * Writes an expression that does what a step does, to stand in place of a call to it. A helper
 * brings its own, so a bundle without that helper does not hold it.
 */
export type Inliner = (site: CallSite) => string;
