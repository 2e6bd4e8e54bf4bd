/** Runs `body` as a function whose parameters are the keys of `bindings`, and gives its result. */
export function evaluate(body: string, bindings: ReadonlyMap<string, unknown>): unknown {
  return new Function(...bindings.keys(), body)(...bindings.values());
}
