import { createJiti, type TransformOptions } from 'jiti';
import { guardDecorator } from './decorators.js';
import { toNamespace } from './namespace.js';
import { findRunningCopy } from './running-copy.js';
import { resolvePathAlias } from './tsconfig.js';

/** The name under which compiled modules find `HOOKS`. */
const HOOKS_MODULE = 'mapwright:loader';

type Import = (specifier: string) => Promise<unknown>;
type Require = (specifier: string) => unknown;

const HOOKS = {
  guardDecorator,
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

/** The parts of Babel's plugin interface that `installHooks` uses. */
interface Babel {
  readonly template: {
    readonly statements: { ast(code: string): object[] };
    readonly expression: (code: string) => (parts: Record<string, object>) => object;
  };
}
interface DecoratorPath {
  readonly node: { expression: object };
  readonly parentPath: { readonly listKey?: string };
}
interface BabelFile {
  readonly path: { traverse(visitor: { Decorator(path: DecoratorPath): void }): void };
  readonly ast: { readonly program: { readonly body: object[] } };
}

/** A Babel plugin. `jitiImport`, `require` and `__filename` are parameters of a compiled module. */
function installHooks({ template }: Babel): object {
  const guard = template.expression('__mapwright.guardDecorator(%%decorator%%, __mapwrightFile)');
  return {
    pre({ path }: BabelFile) {
      path.traverse({
        Decorator({ node, parentPath }) {
          // Only legacy decorators can stand on a parameter.
          if (parentPath.listKey === 'params') return;
          node.expression = guard({ decorator: node.expression });
        },
      });
    },
    post({ ast }: BabelFile) {
      const prelude = template.statements.ast(`
        const __mapwright = require('${HOOKS_MODULE}');
        const __mapwrightFile = __filename;
        jitiImport = __mapwright.wrapImport(jitiImport, __filename);
        require = __mapwright.wrapRequire(require, __filename);
      `);
      ast.program.body.unshift(...prelude);
    },
  };
}
