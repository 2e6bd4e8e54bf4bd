import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { SetupError } from '../setup-error.js';
import { adaptClassic } from './classic.js';
import type { Compiler } from './compiler.js';
import { adaptNative } from './native.js';

const NEEDED = 'fill needs TypeScript 5.4 to 6, or 7.1 and later';

/** Loads the TypeScript that is installed for the project of this `tsconfig.json`. */
export async function loadCompiler(configPath: string): Promise<Compiler> {
  const load = createRequire(configPath);
  const version = readVersion(load, configPath);
  const [major = 0, minor = 0] = version.split('.').map(Number);
  if (major < 5 || (major === 5 && minor < 4)) {
    throw new SetupError(`${NEEDED}, and the project has ${version}: ${install('typescript@5')}`);
  }
  if (major < 7) return adaptClassic(load('typescript'));
  if (major === 7 && minor === 0) {
    throw new SetupError(`${NEEDED}, since ${version} has no API: ${install('typescript@7.1')}`);
  }
  const importEntry = (name: string) => import(pathToFileURL(load.resolve(name)).href);
  const sync = await importEntry('typescript/sync');
  const ast = await importEntry('typescript/ast');
  return adaptNative({ sync, ast });
}

function readVersion(load: NodeJS.Require, configPath: string): string {
  try {
    return load('typescript/package.json').version;
  } catch (cause) {
    const advice = install('typescript');
    throw new SetupError(`${NEEDED}, and none is installed for ${configPath}: ${advice}`, {
      cause,
    });
  }
}

function install(specifier: string): string {
  return `run npm install --save-dev ${specifier}`;
}
