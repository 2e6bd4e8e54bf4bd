import { type DataPath, formatDataPath } from './data-path.js';
import { listLinks } from './list-links.js';

/** The leaves that the rules of a converter name. What only a function rule reads or sets is not among them. */
export interface Paths {
  readonly sources: DataPath[];
  readonly targets: DataPath[];
}

/** Gives each source path and target path of a converter once. A hop is optional only if every rule through it says so. */
export function listPaths(converter: unknown): Paths {
  const links = listLinks(converter).filter(({ kind }) => kind !== 'ignore');
  return {
    sources: joined(links.flatMap(({ sources }) => sources)),
    targets: joined(links.flatMap(({ target }) => (target ? [target] : []))),
  };
}

function joined(places: readonly DataPath[]): DataPath[] {
  const nameAt = (place: DataPath, depth: number): string =>
    formatDataPath(place.slice(0, depth + 1));
  const needed = new Set(
    places.flatMap((place) => place.flatMap((hop, at) => (hop.optional ? [] : nameAt(place, at)))),
  );
  const leaves = new Map(
    places.filter((place) => place.length > 1).map((place) => [formatDataPath(place), place]),
  );
  return [...leaves.values()].map((place) =>
    place.map((hop, at) => ({ ...hop, optional: !needed.has(nameAt(place, at)) })),
  );
}
