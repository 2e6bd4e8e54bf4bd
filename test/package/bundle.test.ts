import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { bundleSize, converterProgram } from '../support/bundle-size.js';
import { manifest, root } from './support/manifest.js';

test('a bundle that uses createConverter is at most 15 kB, minified and gzipped', async () => {
  const { code, gzipped } = await bundleSize();
  const { toUser } = await import(
    `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`
  );
  expect(toUser({ id: 1, user_name: 'ada' })).toEqual({ id: 1, name: 'ada' });
  expect(gzipped).toBeLessThanOrEqual(15_000);
});

test('a bundle from mapwright/strict leaves out the statement form', async () => {
  const fromRoot = await bundleSize();
  const fromStrict = await bundleSize(converterProgram.replace('mapwright', 'mapwright/strict'));
  expect(fromRoot.gzipped - fromStrict.gzipped).toBeGreaterThan(600);
});

test('the root entry does no work at import time, so an unused import costs nothing', async () => {
  expect(manifest.sideEffects).toBe(false);
  // A bundler drops an unused file unread. Keeping one small export makes it weigh each statement.
  const { minified } = await bundleSize("export { configure } from 'mapwright';");
  expect(minified).toBeLessThan(300);
});

test.each([
  ['.', 'import'],
  ['.', 'require'],
  ['./strict', 'import'],
  ['./strict', 'require'],
])('the entry %s, under %s, loads no Node module and no other package', async (entry, loader) => {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: [manifest.exports[entry][loader].default],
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
  expect(packages).toEqual([]);
});
