import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { packageTestOptions, slowPackageTests } from './vitest.package.config.js';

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
    exclude: ['test/package/**', 'test/released/**'],
    // A process for each file would cost more than its tests do. The setup file keeps the files apart.
    isolate: false,
    setupFiles: ['test/support/back-end.ts'],
    env: { BACK_END: name },
    testTimeout: 30_000,
  },
});

/** The time tests run again as on a machine in another zone. `offset` lets a test prove that the zone took hold. */
const inZone = (TZ: string, offset: number) => {
  const { resolve, test } = backEnd('generated');
  const env = { ...test.env, TZ, TZ_OFFSET: `${offset}` };
  return {
    resolve,
    test: { ...test, name: `zone-${TZ}`, include: ['test/time/**/*.test.ts'], env },
  };
};

export default defineConfig({
  test: {
    // The default leaves one core free, which on two cores runs one file at a time.
    maxWorkers: '100%',
    projects: [
      backEnd('generated'),
      backEnd('interpreted'),
      inZone('America/Los_Angeles', 480),
      inZone('Asia/Kathmandu', -345),
      inZone('Australia/Lord_Howe', -660),
      // These use the built package, as a consumer does.
      {
        test: {
          ...packageTestOptions,
          include: ['test/package/**/*.test.ts', 'test/released/**/*.test.ts'],
          exclude: slowPackageTests,
          isolate: false,
          unstubEnvs: true,
        },
      },
    ],
  },
});
