import { readFileSync } from 'node:fs';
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
  plugins: [plugins.requireLazily],
};

const main: Options = {
  ...shared,
  entry: entries,
  format: ['esm', 'cjs'],
  // The other builds run at the same time, and clean their own folders.
  clean: ['!edge/**', '!vendor/**'],
  publicDir: 'scripts/shipped',
  esbuildPlugins: [plugins.redirectLibraries],
  define: { PACKAGE_VERSION: JSON.stringify(manifest.version) },
  esbuildOptions(options, { format }) {
    // The maps lead to src, which is in the package, so they need no copy of it.
    options.sourcesContent = false;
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
  esbuildPlugins: [plugins.redirectLibraries, plugins.useLeanFiles],
  // Maps of this third copy would take an install past its 14 MB.
  sourcemap: false,
};

const yamlLicence = readFileSync('node_modules/yaml/LICENSE', 'utf8');

/**
 * The build of yaml that needs nothing of Node, which `#yaml` in package.json leads to.
 * docs/runtimes.md says why yaml is no dependency. Its version is pinned, because the reader leans
 * on the parser's stack and on where the lexer may start.
 */
const portableYaml: Options = {
  entry: { yaml: 'node_modules/yaml/browser/index.js' },
  format: ['esm', 'cjs'],
  target: 'es2022',
  outDir: 'dist/vendor',
  clean: true,
  banner: { js: `/*! yaml ${manifest.devDependencies.yaml}\n\n${yamlLicence}*/` },
};

export default defineConfig([main, lean, portableYaml]);
