import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { manifest, root } from './manifest.js';
import { run } from './run.js';
import { copyWorkingTree } from './working-tree.js';

const cache = join(fs.realpathSync(tmpdir()), `mapwright-installs-${process.getuid?.() ?? 'user'}`);
const keptFor = 60 * 60 * 1000;

/** Installs a tarball or a git URL into an empty folder. */
export async function install(specifier: string, folder: string) {
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  return run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', specifier], folder);
}

/**
 * The built package, packed and installed. Test files share one install for as long as the build is the same,
 * so write only into a `scratchFolder` of it.
 *
 * - `tarball` is the output of `npm pack`.
 * - `bare` is a project that has installed the tarball and nothing else.
 * - `equipped` is a copy that also sees our dev dependencies, such as optional peers and `@types/node`.
 */
export async function installedPackage() {
  const home = join(cache, fingerprint());
  if (!fs.existsSync(home)) await create(home);
  fs.utimesSync(home, new Date(), new Date());
  return {
    tarball: join(home, 'package.tgz'),
    bare: join(home, 'bare'),
    equipped: join(home, 'tools', 'equipped'),
  };
}

const listFolder = (folder: string) =>
  fs
    .readdirSync(join(root, folder), { recursive: true })
    .map((file) => join(root, folder, `${file}`));

function fingerprint() {
  if (!fs.existsSync(join(root, 'dist')))
    throw new Error('The package is not built. Run `npm run build` first.');
  const shipped = [...listFolder('docs'), ...listFolder('dist')].sort();
  const hash = createHash('sha256');
  for (const file of [join(root, 'package.json'), import.meta.filename, ...shipped]) {
    if (fs.statSync(file).isFile()) hash.update(file).update(fs.readFileSync(file));
  }
  return hash.digest('hex').slice(0, 16);
}

async function create(home: string) {
  fs.mkdirSync(cache, { recursive: true });
  removeUnused();
  const draft = fs.mkdtempSync(`${home}-`);
  try {
    const tarball = await pack(draft);
    await install(tarball, join(draft, 'bare'));
    fs.cpSync(join(draft, 'bare'), join(draft, 'tools', 'equipped'), {
      recursive: true,
      verbatimSymlinks: true,
    });
    fs.symlinkSync(join(root, 'node_modules'), join(draft, 'tools', 'node_modules'), 'junction');
    // The install appears whole or not at all. If another test file got there first, its copy serves.
    if (!fs.existsSync(home)) fs.renameSync(draft, home);
  } catch (error) {
    if (!fs.existsSync(home)) throw error;
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
}

/** Packs a copy with the build that is there already. */
async function pack(draft: string) {
  const source = join(draft, 'source');
  await copyWorkingTree(source);
  fs.cpSync(join(root, 'dist'), join(source, 'dist'), { recursive: true });
  await run('npm', ['pack', '--ignore-scripts'], source);
  const tarball = join(draft, 'package.tgz');
  fs.renameSync(join(source, `${manifest.name}-${manifest.version}.tgz`), tarball);
  fs.rmSync(source, { recursive: true });
  return tarball;
}

function removeUnused() {
  for (const name of fs.readdirSync(cache)) {
    const used = fs.statSync(join(cache, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (Date.now() - used > keptFor) fs.rmSync(join(cache, name), { recursive: true, force: true });
  }
}
