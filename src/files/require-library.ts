import { createRequire } from 'node:module';

/**
 * Loads a format's library by the name of its package. A bundler cannot follow this, so the build
 * puts the files of scripts/shipped in its place, which list the libraries.
 */
export function requireLibrary(name: string): unknown {
  return createRequire(import.meta.url)(name);
}
