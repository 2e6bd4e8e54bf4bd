import { defineConfig } from 'tsup';
import manifest from './package.json' with { type: 'json' };

export default defineConfig({
  entry: {
    index: 'src/index.ts',
    codecs: 'src/codecs/index.ts',
    'io-ts': 'src/interop/io-ts.ts',
    'fp-ts': 'src/interop/fp-ts.ts',
    inspect: 'src/inspect/index.ts',
    time: 'src/time/index.ts',
    'time-zones': 'src/time/zones.ts',
    values: 'src/values/index.ts',
    files: 'src/files/index.ts',
    cli: 'src/cli/index.ts',
    stored: 'src/stored/index.ts',
    http: 'src/http/index.ts',
  },
  format: ['esm', 'cjs'],
  target: 'es2022',
  dts: true,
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
    if (format === 'esm')
      options.entryPoints = { ...(options.entryPoints as Record<string, string>), bin: 'src/cli/bin.ts' };
  },
});
