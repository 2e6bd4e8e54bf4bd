import { readFile, realpath } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { isFile } from './import-export.js';

const SPECIFIER = /\b(?:from|import|require)\s*\(?\s*(['"`])((?:\.\.?(?=[/'"`])|\/|#)[^'"`\n]*)\1/g;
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
      const paths = specifier.startsWith('#')
        ? await subpathImport(file, specifier)
        : candidates(resolve(dirname(file), specifier));
      for (const path of paths.filter(isFile)) found.add(await realpath(path));
    }
  }
  return [...found].sort();
}

/** Every file that a path may mean. In TypeScript, `./a.js` stands for `./a.ts`. */
function candidates(path: string): string[] {
  const completed = EXTENSIONS.flatMap((extension) => [
    path + extension,
    `${path}/index${extension}`,
  ]);
  return [path, path.replace(/\.([cm]?)js(x?)$/, '.$1ts$2'), ...completed];
}

/** Where the `imports` of the nearest package.json lead. */
async function subpathImport(file: string, specifier: string): Promise<string[]> {
  const [{ createJiti }, { fileURLToPath }] = await Promise.all([
    import('jiti'),
    import('node:url'),
  ]);
  const url = createJiti(file, { fsCache: false }).esmResolve(specifier, { try: true });
  return url?.startsWith('file:') ? [fileURLToPath(url)] : [];
}
