import { createJiti, type TransformOptions } from 'jiti';
import { HOOKS_MODULE, installHooks } from './babel-plugin.js';
import { guardDecorator, initializeField } from './decorators.js';
import { toNamespace } from './namespace.js';
import { findRunningCopy } from './running-copy.js';
import { resolvePathAlias } from './tsconfig.js';

type Import = (specifier: string) => Promise<unknown>;
type Require = (specifier: string) => unknown;

const HOOKS = {
  guardDecorator,
  initializeField,
  wrapImport(load: Import, importer: string): Import {
    return async (specifier) => toNamespace(await load(redirect(specifier, importer, 'import')));
  },
  wrapRequire(load: Require, importer: string): Require {
    const wrapped: Require = (specifier) => load(redirect(specifier, importer, 'require'));
    return Object.assign(wrapped, load);
  },
};

/**
 * Imports a module through jiti, which compiles it to a function. Its imports pass through `HOOKS`.
 *
 * jiti's own `interopDefault` keeps the first value of each export and cannot give a default of
 * `null`, so it is off. Its `tsconfigPaths` would load declaration files, and fails every import
 * if the tsconfig cannot be read, so `redirect` applies it instead.
 */
export async function importTypeScript(file: string): Promise<unknown> {
  // With no cache, loading a mapping leaves nothing on disk, and trusts nothing in a shared
  // temporary folder.
  const options = { fsCache: false, interopDefault: false, tsconfigPaths: false };
  const compiler = createJiti(file, options);
  const transform = (source: TransformOptions): { code: string } => ({
    code: compiler.transform({
      ...source,
      // `require` gives only CommonJS exports, for which Babel's own interop is right.
      interopDefault: !source.async,
      babel: { ...source.babel, plugins: [installHooks] },
    }),
  });
  const virtualModules = { [HOOKS_MODULE]: HOOKS };
  return toNamespace(
    await createJiti(file, { ...options, transform, virtualModules }).import(file),
  );
}

function redirect(specifier: string, importer: string, kind: 'import' | 'require'): string {
  // `import()` also takes a URL.
  const name = String(specifier);
  return findRunningCopy(name, importer, kind) ?? resolvePathAlias(name, importer) ?? name;
}
