import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

type Entry = Record<'import' | 'require', { readonly default: string } | undefined>;

/**
 * The file of this copy of Mapwright that a specifier such as `mapwright/strict` names, for an
 * importer that has no copy installed, as under `npx`.
 */
export function findRunningCopy(
  specifier: string,
  importer: string,
  kind: 'import' | 'require',
): string | undefined {
  const [name, ...subpath] = specifier.split('/');
  if (name !== 'mapwright' || hasLocalCopy(dirname(importer))) return undefined;
  const requireOwn = createRequire(import.meta.url);
  try {
    const manifest = requireOwn.resolve('mapwright/package.json');
    const entries: Record<string, Entry | undefined> = requireOwn(manifest).exports;
    const file = entries[['.', ...subpath].join('/')]?.[kind]?.default;
    return file && join(dirname(manifest), file);
  } catch {
    // A tool that is bundled into one file has no entries to offer.
    return undefined;
  }
}

/** `require.resolve` would also search NODE_PATH, which `import` does not. */
export function hasLocalCopy(folder: string): boolean {
  if (existsSync(join(folder, 'node_modules/mapwright'))) return true;
  return dirname(folder) !== folder && hasLocalCopy(dirname(folder));
}
