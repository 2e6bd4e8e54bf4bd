import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The repository's top folder. */
export const root = fileURLToPath(new URL('../../..', import.meta.url));

export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** Each code entry in `exports`: the name a user imports, and its ESM and CommonJS files. */
export const entries = Object.keys(manifest.exports)
  .filter((subpath) => !subpath.endsWith('.json'))
  .map((subpath) => ({
    name: `${manifest.name}${subpath.slice(1)}`,
    isRoot: subpath === '.',
    import: manifest.exports[subpath].import.default as string,
    require: manifest.exports[subpath].require.default as string,
  }));
