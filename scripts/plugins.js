import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

/** For tsup. Jest runs CommonJS without `import()`, so each import of a fixed name is a `require`. */
export const requireLazily = {
  name: 'require-lazily',
  renderChunk(code) {
    if (this.format !== 'cjs') return undefined;
    const call = /(?<![.\w])import\(("[^"]+")\)/g;
    return { code: code.replace(call, 'Promise.resolve().then(() => require($1))') };
  },
};

/** For esbuild. Leads to our copy of yaml, and to the loaders in scripts/shipped. */
export const redirectLibraries = {
  name: 'redirect-libraries',
  setup(build) {
    const external = (path) => () => ({ path, external: true });
    const loader = `./require-library${build.initialOptions.outExtension['.js']}`;
    build.onResolve({ filter: /^yaml$/ }, external('#yaml'));
    build.onResolve({ filter: /\/require-library\.js$/ }, external(loader));
  },
};

/** For esbuild. Takes `name.lean.ts` in place of `name.ts` wherever there is one. */
export const useLeanFiles = {
  name: 'use-lean-files',
  setup(build) {
    build.onResolve({ filter: /^\..*\.js$/ }, ({ path, resolveDir }) => {
      const lean = resolve(resolveDir, path.replace(/\.js$/, '.lean.ts'));
      return existsSync(lean) ? { path: lean } : undefined;
    });
  },
};
