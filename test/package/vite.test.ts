// Vite's dev server runs each file that it takes in as an ES module, CommonJS files included.

import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { expected } from '../runtimes/program/expected.js';
import { installedPackage } from './support/installed-package.js';
import { entries, root } from './support/manifest.js';
import { run } from './support/run.js';
import { scratchFolder } from './support/scratch-folder.js';

const APP = `
  ${entries.map(({ name }) => `import '${name}';`).join('\n')}
  import { jsonSchema } from 'mapwright/stored';
  import { isoInZone } from 'mapwright/time';
  import { zoneAt } from 'mapwright/time-zones';
  import { convertFiles } from './files.js';
  import { convertOrders, postDocuments } from './orders.js';

  export const results = {
    orders: convertOrders(),
    posted: await postDocuments(),
    files: await convertFiles(),
    checked: jsonSchema({ default: 1 })['~standard'].validate(7),
    noon: isoInZone(zoneAt({ longitude: 2.35, latitude: 48.86 })).reverse(new Date('2024-01-01T11:00Z')),
  };`;

const SERVER = `
  import { createServer } from 'vite';

  const server = await createServer({
    ssr: JSON.parse(process.argv[2]),
    server: { middlewareMode: true, ws: false, watch: null },
    cacheDir: 'cache',
    logLevel: 'error',
  });
  const { results } = await server.ssrLoadModule('/app.js');
  const files = [...server.environments.ssr.moduleGraph.fileToModulesMap.keys()];
  const isTakenIn = files.some((file) => file.endsWith('/dist/files.js'));
  console.log(JSON.stringify({ results, isTakenIn }));
  await server.close();`;

async function createApp() {
  const files = { 'package.json': '{ "type": "module" }', 'app.js': APP, 'server.js': SERVER };
  const folder = scratchFolder((await installedPackage()).equipped, files);
  cpSync(join(root, 'test/runtimes/program'), folder, { recursive: true });
  return folder;
}

async function expectAppToRun(folder: string, ssr: object) {
  const { stdout } = await run(process.execPath, ['server.js', JSON.stringify(ssr)], folder);
  expect(JSON.parse(stdout)).toEqual({
    results: {
      ...expected,
      checked: { value: 7 },
      noon: expect.stringMatching(/^2024-01-01T12:00:00.*\+01:00/),
    },
    isTakenIn: true,
  });
}

test('every entry works with the package in ssr.noExternal', async () => {
  await expectAppToRun(await createApp(), { noExternal: ['mapwright'] });
});

test('every entry works with ssr.noExternal: true, and the CommonJS libraries left out', async () => {
  const external = ['saxes', 'picomatch', 'jiti', '@photostructure/tz-lookup'];
  await expectAppToRun(await createApp(), { noExternal: true, external });
});

test('every entry works in a linked package', async () => {
  const folder = await createApp();
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(root, join(folder, 'node_modules/mapwright'), 'junction');
  await expectAppToRun(folder, {});
});
