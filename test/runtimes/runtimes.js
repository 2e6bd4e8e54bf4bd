// Runs the program in ./program, from the packed package, in each runtime of docs/runtimes.md.

import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { build } from 'esbuild';
import { expected } from './program/expected.js';
import {
  askServer,
  copyProgram,
  findFreePort,
  findNewestNode,
  installProject,
  removeProject,
  run,
  tool,
  writeFiles,
} from './project.js';

const expectedWithoutFiles = { orders: expected.orders, posted: expected.posted };

before(installProject);
after(removeProject);

async function assertProgramRuns(command, args, folder) {
  const { stdout, stderr } = await run(command, args, folder);
  const { results, attempts } = JSON.parse(stdout);
  assert.deepEqual(results, expected);
  assert.ok(attempts.compiled > 0, 'code is generated');
  assert.equal(attempts.refused, 0);
  assert.equal(stderr, '');
}

test('the newest Node', async () =>
  assertProgramRuns(await findNewestNode(), ['main.js'], copyProgram()));

test('Bun', () => assertProgramRuns(tool('.bin/bun'), ['--no-install', 'main.js'], copyProgram()));

test('Deno, with leave to use files and nothing else', () => {
  const args = ['run', '--no-prompt', '--allow-read', '--allow-write', 'main.js'];
  return assertProgramRuns(tool('.bin/deno'), args, copyProgram());
});

for (const splitting of [false, true]) {
  const shape = splitting ? 'chunks' : 'one file';
  test(`an esbuild ESM bundle for Node, in ${shape}, far from node_modules`, async (context) => {
    const outdir = mkdtempSync(join(tmpdir(), 'mapwright-bundle-'));
    context.after(() => rmSync(outdir, { recursive: true }));
    writeFiles(outdir, { 'package.json': '{ "type": "module" }' });
    const entryPoints = [join(copyProgram(), 'main.js')];
    await build({ entryPoints, outdir, bundle: true, platform: 'node', format: 'esm', splitting });
    await assertProgramRuns(process.execPath, ['main.js'], outdir);
  });
}

async function askWorker(compatibilityDate) {
  const folder = copyProgram();
  await build({
    entryPoints: [join(folder, 'worker.js')],
    outfile: join(folder, 'bundle.js'),
    bundle: true,
    format: 'esm',
    // As Wrangler has them.
    conditions: ['workerd', 'worker', 'browser'],
  });
  const port = await findFreePort();
  const config = `
    using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [(name = "main", worker = (
        modules = [(name = "worker", esModule = embed "bundle.js")],
        compatibilityDate = "${compatibilityDate}",
      ))],
      sockets = [(name = "http", address = "127.0.0.1:${port}", http = (), service = "main")],
    );`;
  writeFiles(folder, { 'config.capnp': config });
  const workerd = tool('@cloudflare/workerd-linux-64/bin/workerd');
  const { replies, stderr } = await askServer(workerd, ['serve', 'config.capnp'], folder, port);
  for (const { results } of replies) assert.deepEqual(results, expectedWithoutFiles);
  assert.equal(stderr.replace(/^Listening on .*\n/, ''), '');
  return replies.at(-1);
}

test('workerd generates at start-up, and is refused once in all its requests', async () => {
  const { atStartUp, attempts } = await askWorker('2025-06-01');
  assert.ok(atStartUp.compiled > 0, 'code is generated');
  assert.equal(atStartUp.refused, 0);
  assert.deepEqual(attempts, { compiled: atStartUp.compiled, refused: 1 });
});

test('workerd with an earlier compatibility date is refused once, and interprets', async () => {
  const { attempts } = await askWorker('2025-05-01');
  assert.deepEqual(attempts, { compiled: 0, refused: 1 });
});

for (const [environment, flags, tests] of [
  ['its default settings', [], 3],
  ['jsdom', ['--env=jsdom'], 2],
]) {
  test(`Jest with ${environment}`, async () => {
    const folder = copyProgram();
    // Each file becomes CommonJS, as under Babel or ts-jest. The package is left as it is.
    const names = readdirSync(folder).filter((name) => name.endsWith('.js') && name !== 'main.js');
    const outdir = join(folder, 'commonjs');
    await build({ entryPoints: names.map((name) => join(folder, name)), outdir, format: 'cjs' });
    writeFiles(outdir, { 'package.json': '{}', 'orders.test.js': "require('./jest-suite.js');" });
    const args = [tool('jest/bin/jest.js'), '--json', ...flags];
    const { stdout } = await run(process.execPath, args, outdir);
    assert.equal(JSON.parse(stdout).numPassedTests, tests);
  });
}

test('a Next.js middleware builds under webpack with no setting, and answers', async () => {
  const folder = copyProgram();
  writeFiles(folder, { 'pages/index.js': 'export default function Home() { return null; }' });
  const next = tool('next/dist/bin/next');
  const { stdout, stderr } = await run(process.execPath, [next, 'build', '--webpack'], folder);
  assert.doesNotMatch(stdout + stderr, /node_modules\/mapwright/, 'no warning names the package');

  const port = await findFreePort();
  const args = [next, 'start', '--hostname', '127.0.0.1', '--port', `${port}`];
  const { replies } = await askServer(process.execPath, args, folder, port);
  assert.deepEqual(replies[0], { results: expectedWithoutFiles, runtime: 'edge-runtime' });
});
