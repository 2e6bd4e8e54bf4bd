import { defineConfig } from 'tsup';
import manifest from './package.json' with { type: 'json' };
import { entries } from './scripts/entries.js';

export default defineConfig({
  entry: entries,
  format: ['esm', 'cjs'],
  target: 'es2022',
  sourcemap: true,
  clean: true,
  // Entries share one copy of the engine, so `configure` reaches all of them.
  splitting: true,
  // With this on, Rollup writes the CommonJS chunks. Without it, `?.` and `??` become slow helper calls.
  treeshake: true,
  removeNodeProtocol: false,
  // Gives the CommonJS copy an `import.meta.url`.
  shims: true,
  define: { PACKAGE_VERSION: JSON.stringify(manifest.version) },
  // The bin shares the chunks of the ESM copy. It needs no CommonJS copy and no declarations, so it is not an entry.
  esbuildOptions(options, { format }) {
    // The package holds src, so the maps need no copy of it.
    options.sourcesContent = false;
    if (format === 'esm')
      options.entryPoints = { ...(options.entryPoints as Record<string, string>), bin: 'src/cli/bin.ts' };
  },
});
