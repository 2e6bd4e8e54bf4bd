import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const src = fileURLToPath(new URL('./src', import.meta.url));

/** The runtime suite runs once for each back end, against the source. */
const backEnd = (name: string) => ({
  resolve: {
    alias: [
      { find: /^mapwright$/, replacement: `${src}/index.ts` },
      { find: /^mapwright\/(io-ts|fp-ts)$/, replacement: `${src}/interop/$1.ts` },
      { find: /^mapwright\/time-zones$/, replacement: `${src}/time/zones.ts` },
      { find: /^mapwright\/(.+)$/, replacement: `${src}/$1/index.ts` },
    ],
  },
  test: {
    name,
    include: ['test/**/*.test.ts'],
    exclude: ['test/package/**'],
    setupFiles: ['test/support/back-end.ts'],
    env: { BACK_END: name },
    testTimeout: 30_000,
  },
});

export default defineConfig({
  test: {
    projects: [
      backEnd('generated'),
      backEnd('interpreted'),
      // These use the built package, as a consumer does.
      {
        test: {
          name: 'package',
          include: ['test/package/**/*.test.ts'],
          testTimeout: 300_000,
          hookTimeout: 300_000,
        },
      },
    ],
  },
});
