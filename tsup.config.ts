import { defineConfig, type Options } from 'tsup';
import manifest from './package.json' with { type: 'json' };
import { entries } from './scripts/entries.js';
import * as plugins from './scripts/plugins.js';

const shared: Options = {
  target: 'es2022',
  sourcemap: true,
  // Entries share one copy of the engine, so `configure` reaches all of them.
  splitting: true,
  // With this on, Rollup writes the CommonJS chunks. Without it, `?.` and `??` become slow helper calls.
  treeshake: true,
  removeNodeProtocol: false,
  plugins: [plugins.requireLazily, plugins.mapLinesOnly],
};

const main: Options = {
  ...shared,
  entry: entries,
  format: ['esm', 'cjs'],
  // The other builds run at the same time, and clean their own folders.
  clean: ['!edge/**', '!vendor/**'],
  publicDir: 'scripts/shipped',
  // Without this, tsup marks a dependency as external before a plugin can see it.
  noExternal: [/^yaml$/],
  esbuildPlugins: [plugins.redirectLibraries, plugins.creditBundled],
  define: { PACKAGE_VERSION: JSON.stringify(manifest.version) },
  esbuildOptions(options, { format }) {
    if (format === 'esm') {
      // The bin shares these chunks. It needs no CommonJS copy and no declarations, so it is not an entry.
      options.entryPoints = { ...entries, bin: 'src/cli/bin.ts' };
    } else {
      // Only `createRequire` reads it, which takes a path as well. tsup's shim gives a page's URL under jsdom.
      options.define = { ...options.define, 'import.meta.url': '__filename' };
    }
  },
};

const { files: _files, cli: _cli, ...entriesWithoutNode } = entries;

/**
 * What the `browser` and `edge-light` conditions lead to. No entry but `configure` has the
 * generator. It must not be minified, which would drop the pure annotations that a user's bundler
 * goes by.
 */
const lean: Options = {
  ...shared,
  entry: { ...entriesWithoutNode, configure: 'src/engine/configure.ts' },
  format: 'esm',
  outDir: 'dist/edge',
  clean: true,
  publicDir: 'scripts/shipped-lean',
  noExternal: [/^udsv$/, /^yaml$/],
  esbuildPlugins: [
    plugins.redirectLibraries,
    plugins.useLeanFiles,
    plugins.removeGeneration,
    plugins.creditBundled,
  ],
};

/** The build of yaml that needs nothing of Node. `#yaml` in package.json says who gets it. */
const portableYaml: Options = {
  entry: { yaml: 'node_modules/yaml/browser/index.js' },
  format: 'cjs',
  target: 'es2022',
  outDir: 'dist/vendor',
  clean: true,
  minify: true,
  banner: { js: plugins.quoteLicence('yaml') },
};

export default defineConfig([main, lean, portableYaml]);
