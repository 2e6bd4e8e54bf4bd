import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { binPath } from './cli.js';
import { root } from './manifest.js';
import { attempt } from './run.js';

/** The folder in our `node_modules` of each version. */
export const compilers = { '5.4': 'typescript-5.4', '5.9': 'typescript', '7': 'typescript-7' };

export const compilerOptions = {
  strict: true,
  module: 'nodenext',
  target: 'es2022',
  lib: ['es2022'],
  types: [],
  skipLibCheck: true,
  noEmit: true,
};

/** A project that has the packed package and one compiler. The caller removes it. */
export async function fillProject(
  compiler: string | undefined,
  files: Record<string, string | Uint8Array>,
  packages: string[] = [],
) {
  const bin = await binPath();
  const folder = fs.mkdtempSync(join(fs.realpathSync(tmpdir()), 'mapwright-fill-'));
  const path = (name: string) => join(folder, name);
  const write = (name: string, content: string | Uint8Array) => {
    fs.mkdirSync(dirname(path(name)), { recursive: true });
    fs.writeFileSync(path(name), content);
  };
  const link = (name: string, target: string) => {
    fs.mkdirSync(dirname(path(`node_modules/${name}`)), { recursive: true });
    fs.symlinkSync(target, path(`node_modules/${name}`), 'junction');
  };

  link('mapwright', dirname(dirname(bin)));
  if (compiler) link('typescript', join(root, 'node_modules', compiler));
  for (const name of packages) link(name, join(root, 'node_modules', name));
  write('package.json', '{ "type": "module" }');
  write('tsconfig.json', JSON.stringify({ compilerOptions }));
  for (const [name, content] of Object.entries(files)) write(name, content);

  const node = (...args: string[]) => attempt(process.execPath, args, folder);
  return {
    folder,
    path,
    write,
    read: (name: string) => fs.readFileSync(path(name), 'utf8'),
    fill: (...args: string[]) => node(bin, 'fill', ...args),
    tsc: (...args: string[]) => node('node_modules/typescript/bin/tsc', ...args),
    /** Runs a TypeScript file. */
    run: (name: string) => node(join(root, 'node_modules/tsx/dist/cli.mjs'), name),
    remove: () => fs.rmSync(folder, { recursive: true, force: true }),
  };
}
