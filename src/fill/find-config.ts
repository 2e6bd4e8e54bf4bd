// Finds the `tsconfig.json` under which a file is compiled.

import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import type { Compiler, Config } from './compiler/compiler.js';
import { SetupError } from './setup-error.js';

export function findNearestConfig(file: string): string {
  for (let folder = dirname(file); ; folder = dirname(folder)) {
    const path = join(folder, 'tsconfig.json');
    if (existsSync(path)) return path;
    if (folder === dirname(folder)) {
      throw new SetupError(
        `no tsconfig.json is above ${relative('', file)}: give one as --project`,
      );
    }
  }
}

/** As `tsc --project` does, this takes a config or its folder. */
export function resolveConfig(given: string): string {
  const isFolder = statSync(given, { throwIfNoEntry: false })?.isDirectory();
  const path = isFolder ? join(given, 'tsconfig.json') : given;
  if (!existsSync(path)) throw new SetupError(`${path} does not exist`);
  return realpathSync(path);
}

/**
 * Gives the config of each file: the root, unless only one of its references holds the file. Vite's
 * templates, for one, have a root with no files of its own.
 */
export function createConfigFinder(compiler: Compiler, rootPath: string): (file: string) => Config {
  const configs = new Map<string, Config>();
  const search = (path: string, file: string, seen: Set<string>): Config | undefined => {
    if (seen.has(path)) return undefined;
    seen.add(path);
    const config = configs.get(path) ?? compiler.readConfig(path);
    configs.set(path, config);
    if (config.files.includes(file)) return config;
    for (const reference of config.references) {
      const found = search(resolveConfig(reference), file, seen);
      if (found) return found;
    }
    return undefined;
  };
  return (file) => search(rootPath, file, new Set()) ?? (configs.get(rootPath) as Config);
}
