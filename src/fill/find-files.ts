import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { SetupError } from './setup-error.js';

export interface Input {
  /** Absolute, with links resolved, as the compiler has it. */
  readonly path: string;
  /** Whether the user named the file itself, and not a folder around it. */
  readonly isNamed: boolean;
}

export function findFiles(given: readonly string[]): Input[] {
  const found = new Map<string, Input>();
  for (const input of given.flatMap(expand)) {
    if (!found.get(input.path)?.isNamed) found.set(input.path, input);
  }
  return [...found.values()];
}

/** A declaration file holds no code. */
function isSourceFile(path: string): boolean {
  return /(?<!\.d)\.([cm]?ts|tsx)$/.test(path);
}

export function isOwnSource(path: string): boolean {
  return isSourceFile(path) && !/[\\/]node_modules[\\/]/.test(path);
}

function expand(given: string): Input[] {
  const stats = statSync(given, { throwIfNoEntry: false });
  if (!stats) throw new SetupError(`${given} does not exist`);
  const path = realpathSync(given);
  if (stats.isFile() && isSourceFile(path)) return [{ path, isNamed: true }];
  if (!stats.isDirectory()) throw new SetupError(`${given} is no TypeScript source file`);
  const paths = listFolder(path);
  if (paths.length === 0) throw new SetupError(`${given} holds no TypeScript source file`);
  return paths.map((inner) => ({ path: inner, isNamed: false }));
}

/** Enters no link, no hidden folder and no `node_modules`. */
function listFolder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .sort((one, other) => (one.name < other.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return listFolder(path);
      return entry.isFile() && isSourceFile(path) ? [path] : [];
    });
}
