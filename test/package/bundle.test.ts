import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { bundleSize } from '../support/bundle-size.js';
import { manifest, root } from './support/manifest.js';

test('a bundle that uses createConverter is at most 14.5 kB, minified and gzipped', async () => {
  const { code, gzipped } = await bundleSize();
  const { toUser } = await import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);
  expect(toUser({ id: 1, user_name: 'ada' })).toEqual({ id: 1, name: 'ada' });
  expect(gzipped).toBeLessThanOrEqual(14_500);
});

test('the root entry does no work at import time, so an unused import costs nothing', async () => {
  expect(manifest.sideEffects).toBe(false);
  // A bundler drops an unused file unread. Keeping one small export makes it weigh each statement.
  const { minified } = await bundleSize("export { configure } from 'mapwright';");
  expect(minified).toBeLessThan(300);
});

test.each(['import', 'require'])('under %s, the root entry loads no Node module, fp-ts or io-ts', async (loader) => {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: [manifest.exports['.'][loader].default],
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    metafile: true,
    write: false,
    logLevel: 'silent',
  });
  const imports = Object.values(metafile.inputs).flatMap((file) => file.imports);
  const packages = imports.filter(({ external }) => external).map(({ path }) => path);
  const allowed = Object.keys(manifest.dependencies ?? {}).filter((name) => name !== 'fp-ts' && name !== 'io-ts');
  expect(packages.filter((name) => !allowed.includes(name))).toEqual([]);
});
