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

/** Gives the name by which generated source refers to a value. No value is ever written into the source. */
export type Bind = (value: unknown) => string;

/** Compiles the function expression that `write` gives, or gives `undefined` where that is off or refused. */
export function generate<F>(write: (bind: Bind) => string): F | undefined {
  if (!canGenerate()) return undefined;
  const names = new Map<unknown, string>();
  const source = write((value) => {
    if (!names.has(value)) names.set(value, `$${names.size}`);
    return names.get(value) as string;
  });
  try {
    return new Function(...names.values(), `return ${source}`)(...names.keys());
  } catch (error) {
    // A RangeError or a SyntaxError is about this one definition: it is too large for one function.
    enabled = error instanceof RangeError || error instanceof SyntaxError;
    return undefined;
  }
}
