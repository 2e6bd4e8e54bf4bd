/** The lean build leaves the printer out: only Node, Bun and Deno ask an error to print itself. */
export function printError(error: Error): Error {
  return error;
}
