import { createRequire } from 'node:module';

/**
 * Loads a format's library by the name of its package. A bundler cannot follow this, so the build
 * puts scripts/shipped/require-library.cjs in its place, which lists the libraries.
 */
export function requireLibrary(name: string): unknown {
  return createRequire(import.meta.url)(name);
}
