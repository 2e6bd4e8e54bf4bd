/** The start of a function's text, up to an empty list of parameters. */
const NO_PARAMETERS = /^(async\b)?\s*(function\b)?\s*[\w$]*\s*\(\s*\)/;

/**
 * Whether a function is known to ignore its arguments. `length` leaves out a rest or a default
 * parameter, so this reads the function's text. The text is never run.
 */
export function takesNothing(fn: (...values: never) => unknown): boolean {
  const text = `${fn}`;
  return NO_PARAMETERS.test(text) && !/\barguments\b|\[native code]/.test(text);
}
