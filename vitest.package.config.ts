import { defineConfig } from 'vitest/config';

/** `npm run test:package` runs these, and `npm test` runs every other file in their folder. */
export const slowPackageTests = [
  'test/package/cli*.test.ts',
  'test/package/config-migration.test.ts',
  'test/package/declarations.test.ts',
  'test/package/docs.test.ts',
  'test/package/docs-conventions.test.ts',
  'test/package/editor-*.test.ts',
  'test/package/eject.test.ts',
  'test/package/examples.test.ts',
  'test/package/fill-*.test.ts',
  'test/package/github-webhooks.test.ts',
  'test/package/install.test.ts',
  'test/package/install-size.test.ts',
  'test/package/json-schema.test.ts',
  'test/package/maps.test.ts',
  'test/package/operator-errors.test.ts',
  'test/package/orm-service.test.ts',
  'test/package/partner-sync.test.ts',
  'test/package/peers.test.ts',
  'test/package/readme.test.ts',
  'test/package/rest-service.test.ts',
  'test/package/serve.test.ts',
  'test/package/stream-flights.test.ts',
  'test/package/type-*.test.ts',
  'test/package/vite.test.ts',
];

export const packageTestOptions = { name: 'package', testTimeout: 300_000, hookTimeout: 300_000 };

export default defineConfig({
  test: { ...packageTestOptions, include: slowPackageTests, maxWorkers: '100%' },
});
