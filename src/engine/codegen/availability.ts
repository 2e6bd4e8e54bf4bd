interface Globals {
  readonly process?: { readonly versions?: { readonly node?: string } };
  readonly navigator?: { readonly userAgent?: string };
  readonly EdgeRuntime?: unknown;
}

let enabled: boolean | undefined;

/**
 * Turns code generation on or off for the converters defined after this call. It is on by default in Node, Bun and
 * Deno, and off elsewhere. Results and errors are the same either way.
 *
 * @example
 * ```ts
 * import { configure } from 'mapwright';
 *
 * configure({ codegen: false });
 * ```
 */
export function configure(options: { readonly codegen?: boolean | undefined }): void {
  enabled = options.codegen ?? enabled;
}

/** Goes by the runtime's name and never tries `Function`: even a caught attempt is a CSP report. */
export function canGenerate(): boolean {
  if (enabled === undefined) {
    const { process, navigator, EdgeRuntime } = globalThis as Globals;
    // Edge runtimes and Electron pages may have a `process`, but their user agent gives them away.
    const agent = navigator?.userAgent ?? (process?.versions?.node ? 'Node' : '');
    enabled = !EdgeRuntime && /^(Node|Bun|Deno)/.test(agent);
  }
  return enabled;
}

/** Hears that the runtime would not compile some source. */
export function noteRefusal(error: unknown): void {
  // These two are about one definition, which is too large for one function.
  const isTooLarge = error instanceof RangeError || error instanceof SyntaxError;
  if (!isTooLarge) enabled = false;
}
