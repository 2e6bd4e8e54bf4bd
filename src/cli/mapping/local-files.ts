import { readFile, realpath } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { isFile, TYPESCRIPT } from './is-file.js';

const SPECIFIER = /\b(?:from|import|require)\s*\(?\s*(['"`])([^'"`\n]+)\1/g;
const PATH = /^(?:\.\.?(?:\/|$)|\/)/;
const EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.mjs', '.cjs', '.json'];

/**
 * A module and the local files that it imports, at any depth. It goes by the text, so it finds an
 * import that has not run yet. One in a comment is listed too, which costs no more than a needless
 * run.
 */
export async function listLocalFiles(entry: string): Promise<string[]> {
  const found = new Set([await realpath(entry)]);
  for (const file of found) {
    if (/\.(json|jmap)$/.test(file)) continue;
    for (const [, , specifier = ''] of (await readFile(file, 'utf8')).matchAll(SPECIFIER)) {
      const paths = await resolveSpecifier(specifier, file, TYPESCRIPT.test(entry));
      for (const path of paths.filter(isFile)) found.add(await realpath(path));
    }
  }
  return [...found].sort();
}

/** An installed package gives no file. */
async function resolveSpecifier(
  specifier: string,
  importer: string,
  heedsTsconfig: boolean,
): Promise<string[]> {
  if (PATH.test(specifier)) return listCandidates(resolve(dirname(importer), specifier));
  const aliased = heedsTsconfig ? await findAliased(specifier, importer) : undefined;
  if (aliased) return [aliased];
  return specifier.startsWith('#') ? resolveSubpathImport(importer, specifier) : [];
}

async function findAliased(specifier: string, importer: string): Promise<string | undefined> {
  const { resolvePathAlias } = await import('./tsconfig.js');
  try {
    return resolvePathAlias(specifier, importer);
  } catch {
    // The mapping has loaded, so this is an import of types, or text that only looks like one.
    return undefined;
  }
}

/** Every file that a path may mean. In TypeScript, `./a.js` stands for `./a.ts`. */
function listCandidates(path: string): string[] {
  const completed = EXTENSIONS.flatMap((extension) => [
    path + extension,
    `${path}/index${extension}`,
  ]);
  return [path, path.replace(/\.([cm]?)js(x?)$/, '.$1ts$2'), ...completed];
}

/** Where the `imports` of the nearest package.json lead. */
async function resolveSubpathImport(file: string, specifier: string): Promise<string[]> {
  const [{ createJiti }, { fileURLToPath }] = await Promise.all([
    import('jiti'),
    import('node:url'),
  ]);
  const url = createJiti(file, { fsCache: false }).esmResolve(specifier, { try: true });
  return url?.startsWith('file:') ? [fileURLToPath(url)] : [];
}
