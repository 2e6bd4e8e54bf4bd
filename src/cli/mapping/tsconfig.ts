import { readFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, isAbsolute, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createJiti } from 'jiti';
import { readMessage } from '../errors.js';
import { isFile } from './is-file.js';

const RELATIVE_OR_URL = /^(?:\.\.?(?:\/|$)|(?:file|data|node|https?):)/;
const DECLARATION = /\.d\.[cm]?ts$/;

/** The file that `paths` or `baseUrl` in the importer's tsconfig gives for a specifier, if any. */
export function resolvePathAlias(specifier: string, importer: string): string | undefined {
  if (RELATIVE_OR_URL.test(specifier) || isAbsolute(specifier) || isBuiltin(specifier)) {
    return undefined;
  }
  const tsconfig = findTsconfig(dirname(importer));
  if (!tsconfig || /[\\/]node_modules[\\/]/.test(importer)) return undefined;

  const resolve = (tsconfigPaths: boolean): string | undefined =>
    createJiti(importer, { fsCache: false, tsconfigPaths }).esmResolve(specifier, { try: true });
  const plain = resolve(false);
  let aliased: string | undefined;
  try {
    aliased = resolve(true);
  } catch (cause) {
    // A tsconfig may extend a package that a production install leaves out.
    if (plain) return undefined;
    const reason = `${tsconfig} cannot be read: ${readMessage(cause)}`;
    throw new Error(`cannot find ${specifier}, and ${reason}`, { cause });
  }
  if (!aliased || aliased === plain || DECLARATION.test(aliased)) return undefined;
  const file = fileURLToPath(aliased);
  return file === importer ? undefined : file;
}

/** Whether the tsconfig of a file turns on `experimentalDecorators`. */
export function usesLegacyDecorators(file: string): boolean {
  const tsconfig = findTsconfig(dirname(file));
  return tsconfig !== undefined && readOption(tsconfig, 'experimentalDecorators') === true;
}

function findTsconfig(folder: string): string | undefined {
  const path = join(folder, 'tsconfig.json');
  if (isFile(path)) return path;
  return dirname(folder) === folder ? undefined : findTsconfig(dirname(folder));
}

/** A config's own value wins over those that it extends, and a later of those over an earlier. */
function readOption(path: string, name: string, seen = new Set<string>()): unknown {
  if (seen.has(path)) return undefined;
  seen.add(path);
  const { compilerOptions, extends: bases = [] } = readTsconfig(path);
  let value = compilerOptions?.[name];
  for (const base of [bases].flat().reverse()) {
    const found = resolveBase(base, path);
    if (found) value ??= readOption(found, name, seen);
  }
  return value;
}

interface Tsconfig {
  readonly compilerOptions?: Record<string, unknown>;
  readonly extends?: string | string[];
}

// Each matches a string first, so that what looks like a comment or a comma inside one is kept.
const COMMENT = /("(?:[^"\\]|\\.)*")|\/\/.*|\/\*[\s\S]*?\*\//g;
const TRAILING_COMMA = /("(?:[^"\\]|\\.)*")|,(?=\s*[}\]])/g;

function readTsconfig(path: string): Tsconfig {
  try {
    const text = readFileSync(path, 'utf8').trim();
    return JSON.parse(text.replace(COMMENT, '$1').replace(TRAILING_COMMA, '$1')) ?? {};
  } catch {
    return {};
  }
}

function resolveBase(base: string, from: string): string | undefined {
  for (const candidate of [base, `${base}.json`, `${base}/tsconfig.json`]) {
    try {
      const path = createRequire(from).resolve(candidate);
      if (path.endsWith('.json')) return path;
    } catch {
      // The next spelling may be the one.
    }
  }
  return undefined;
}
