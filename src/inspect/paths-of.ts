import { linksOf } from './links-of.js';
import { formatPlace, type Place } from './place.js';

/** The leaves that the rules of a converter name. What only a function rule reads or sets is not among them. */
export interface Paths {
  readonly sources: Place[];
  readonly targets: Place[];
}

/** Gives each source path and target path of a converter once. A hop is optional only if every rule through it says so. */
export function pathsOf(converter: unknown): Paths {
  const links = linksOf(converter).filter(({ kind }) => kind !== 'ignore');
  return {
    sources: joined(links.flatMap(({ sources }) => sources)),
    targets: joined(links.flatMap(({ target }) => (target ? [target] : []))),
  };
}

function joined(places: readonly Place[]): Place[] {
  const nameAt = (place: Place, depth: number): string => formatPlace(place.slice(0, depth + 1));
  const needed = new Set(
    places.flatMap((place) => place.flatMap((hop, at) => (hop.optional ? [] : nameAt(place, at)))),
  );
  const leaves = new Map(
    places.filter((place) => place.length > 1).map((place) => [formatPlace(place), place]),
  );
  return [...leaves.values()].map((place) =>
    place.map((hop, at) => ({ ...hop, optional: !needed.has(nameAt(place, at)) })),
  );
}
