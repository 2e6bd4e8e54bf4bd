import { type DataPath, formatDataPath } from './data-path.js';
import { listLinks } from './list-links.js';

/**
 * The leaves that the rules of a converter name. What only a function rule reads or sets is not
 * among them.
 */
export interface Paths {
  readonly sources: DataPath[];
  readonly targets: DataPath[];
}

/**
 * Gives each source path and target path of a converter once. A hop is optional only if every rule
 * through it says so.
 */
export function listPaths(converter: unknown): Paths {
  const links = listLinks(converter).filter(({ kind }) => kind !== 'ignore');
  return {
    sources: mergePaths(links.flatMap(({ sources }) => sources)),
    targets: mergePaths(links.flatMap(({ target }) => (target ? [target] : []))),
  };
}

function mergePaths(paths: readonly DataPath[]): DataPath[] {
  const nameAt = (path: DataPath, depth: number): string =>
    formatDataPath(path.slice(0, depth + 1));
  const required = new Set<string>();
  const leaves = new Map<string, DataPath>();
  for (const path of paths) {
    for (const [depth, hop] of path.entries()) {
      if (!hop.optional) required.add(nameAt(path, depth));
    }
    if (path.length > 1) leaves.set(formatDataPath(path), path);
  }
  return [...leaves.values()].map((path) =>
    path.map((hop, at) => ({ ...hop, optional: !required.has(nameAt(path, at)) })),
  );
}
