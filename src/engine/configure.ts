import { setEnabled } from './codegen/availability.js';
import { installGenerator } from './find-generator.js';
import { generator } from './generator/generator.js';

/**
 * Turns code generation on or off for the converters defined after this call. It is on by default
 * in Node, Bun, Deno and Cloudflare Workers, and off elsewhere. Results and errors are the same
 * either way. To import this brings the generator into a browser's bundle.
 *
 * @example
 * ```ts
 * import { configure } from 'mapwright/strict';
 *
 * configure({ codegen: false });
 * ```
 */
export function configure(options: { readonly codegen?: boolean | undefined }): void {
  installGenerator(generator);
  setEnabled(options.codegen);
}
