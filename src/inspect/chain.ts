import { below, type DataPath, formatDataPath, ROOT, sharedDepth } from './data-path.js';
import type { Link } from './link.js';

const unique = <T>(items: readonly T[]): T[] => [...new Set(items)];

/** The links of two steps in a row: each source of the second is traced back through the first. */
export function chain(first: readonly Link[], second: readonly Link[]): Link[] {
  const traced = second.flatMap((link) =>
    link.kind === 'ignore' ? [] : (moved(first, link) ?? [trace(first, link)]),
  );
  return [...first.filter((link) => !link.target), ...traced];
}

/** A copy of a whole object keeps the links that built that object. */
function moved(first: readonly Link[], link: Link): Link[] | undefined {
  const {
    kind,
    target,
    sources: [source = ROOT],
  } = link;
  if (kind !== 'copy' || !target) return undefined;
  const feeding = feeders(first, source);
  if (!feeding.length || feeding.some((feeder) => feeder.target.length < source.length))
    return undefined;
  return feeding.map((feeder) => ({
    ...feeder,
    target: [...target, ...feeder.target.slice(source.length)],
    via: [...feeder.via, ...link.via],
    when: unique([...feeder.when, ...link.when]),
  }));
}

function trace(first: readonly Link[], link: Link): Link {
  const sources = new Map<string, DataPath>();
  const used: Link[] = [];
  for (const source of link.sources) {
    for (const feeder of feeders(first, source)) {
      used.push(feeder);
      const rest = feeder.kind === 'copy' ? [...ROOT, ...source.slice(feeder.target.length)] : ROOT;
      for (const origin of feeder.sources.map((place) => below(place, rest)))
        sources.set(formatDataPath(origin), origin);
    }
  }
  const changed = link.kind === 'copy' && used.some(({ kind }) => kind !== 'copy');
  return {
    ...link,
    kind: changed ? 'function' : link.kind,
    sources: [...sources.values()],
    via: [...unique(used.flatMap(({ via }) => via)), ...link.via],
  };
}

/** The links that write at a place, above it or below it. */
function feeders(
  links: readonly Link[],
  place: DataPath,
): (Link & { readonly target: DataPath })[] {
  return links.filter(
    (link): link is Link & { readonly target: DataPath } =>
      !!link.target &&
      sharedDepth(link.target, place) === Math.min(link.target.length, place.length),
  );
}
