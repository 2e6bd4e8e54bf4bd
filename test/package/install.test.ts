import { readdirSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { install, installedPackage } from './support/installed-package.js';
import { entries, manifest, root } from './support/manifest.js';
import { readExamples } from './support/read-examples.js';
import { run } from './support/run.js';
import { hasAssertions, runExample } from './support/run-example.js';
import { scratchFolder } from './support/scratch-folder.js';
import { copyWorkingTree } from './support/working-tree.js';

const tool = (name: string) => join(root, 'node_modules', '.bin', name);
const filesOf = (project: string) =>
  readdirSync(join(project, 'node_modules', manifest.name), { recursive: true }).map(String);

async function expectFirstExampleToRun(project: string) {
  const [first] = readExamples('README.md');
  const imported = await runExample(first, project, 'import');
  expect(
    hasAssertions(first) || imported.stdout !== '',
    'the example asserts or prints a result',
  ).toBe(true);
  expect(imported.stderr).toBe('');
  expect(await runExample(first, project, 'require')).toEqual(imported);
}

test('publint finds no fault', async () => {
  const { tarball } = await installedPackage();
  const { stdout } = await run(
    tool('publint'),
    ['run', tarball, '--strict', '--level', 'warning'],
    root,
  );
  expect(stdout).toContain('All good');
});

test('attw finds the right types under every module resolution', async () => {
  const { tarball } = await installedPackage();
  const { stdout } = await run(tool('attw'), [tarball, '--no-definitely-typed'], root);
  expect(stdout).toContain('No problems found');
});

test('the tarball holds only the build, its source, the docs, the README and the licence', async () => {
  const { bare } = await installedPackage();
  const others = filesOf(bare).filter((file) => !/^(dist|docs|src)\b/.test(file));
  expect(others.sort()).toEqual(['LICENSE', 'README.md', 'package.json']);
});

test('installing the tarball gives no warning', async () => {
  const { tarball } = await installedPackage();
  expect((await install(tarball, scratchFolder(tmpdir()))).stderr).not.toMatch(/warn.*script/);
});

test.each(entries)('$name has the same exports under import and require', async ({ name }) => {
  const script = `
    import { createRequire } from 'node:module';
    import * as imported from '${name}';
    const required = createRequire(import.meta.url)('${name}');
    console.log(JSON.stringify([imported, required].map((copy) => Object.keys(copy).sort())));`;
  const folder = scratchFolder((await installedPackage()).equipped, { 'exports.mjs': script });
  const [imported, required] = JSON.parse(
    (await run(process.execPath, ['exports.mjs'], folder)).stdout,
  );
  expect(imported).not.toEqual([]);
  expect(required).toEqual(imported);
});

test("installed from npm pack, it runs the README's first example", async () => {
  await expectFirstExampleToRun((await installedPackage()).bare);
});

test("installed from a git URL, it builds itself and runs the README's first example", async () => {
  const repository = scratchFolder(tmpdir());
  await copyWorkingTree(repository);
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  const git = (...args: string[]) =>
    run('git', [...settings.flatMap((each) => ['-c', each]), ...args], repository);
  await git('init');
  await git('add', '.');
  await git('commit', '--no-verify', '-m', 'The working tree');

  const project = scratchFolder(tmpdir());
  await install(`git+${pathToFileURL(repository)}`, project);
  const exported = entries.flatMap(({ import: esm, require: cjs }) => [join(esm), join(cjs)]);
  expect(filesOf(project)).toEqual(expect.arrayContaining(exported));
  await expectFirstExampleToRun(project);
});

test('the lock file names no registry', () => {
  const { packages } = JSON.parse(readFileSync(join(root, 'package-lock.json'), 'utf8'));
  expect(Object.keys(packages).filter((name) => packages[name].resolved)).toEqual([]);
});
