import { type DataPath, formatDataPath, joinPaths, ROOT, sharedDepth } from './data-path.js';
import type { Link } from './link.js';

type WritingLink = Link & { readonly target: DataPath };

const unique = <T>(items: readonly T[]): T[] => [...new Set(items)];

/** The links of two steps in a row: each source of the second is traced back through the first. */
export function chainLinks(first: readonly Link[], second: readonly Link[]): Link[] {
  const traced = second.flatMap((link) => {
    if (link.kind === 'ignore') return [];
    return moveLinks(first, link) ?? [traceSources(first, link)];
  });
  return [...first.filter((link) => !link.target), ...traced];
}

/** A copy of a whole object keeps the links that built that object. */
function moveLinks(first: readonly Link[], link: Link): Link[] | undefined {
  const { kind, target } = link;
  if (kind !== 'copy' || !target) return undefined;
  const source = link.sources[0] ?? ROOT;
  const writers = findWriters(first, source);
  const isWrittenAbove = writers.some((writer) => writer.target.length < source.length);
  if (writers.length === 0 || isWrittenAbove) return undefined;
  return writers.map((writer) => ({
    ...writer,
    target: [...target, ...writer.target.slice(source.length)],
    via: [...writer.via, ...link.via],
    when: unique([...writer.when, ...link.when]),
  }));
}

function traceSources(first: readonly Link[], link: Link): Link {
  const sources = new Map<string, DataPath>();
  const used: Link[] = [];
  for (const source of link.sources) {
    for (const writer of findWriters(first, source)) {
      used.push(writer);
      const rest = writer.kind === 'copy' ? [...ROOT, ...source.slice(writer.target.length)] : ROOT;
      for (const path of writer.sources) {
        const origin = joinPaths(path, rest);
        sources.set(formatDataPath(origin), origin);
      }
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

/** The links that write at a path, above it or below it. */
function findWriters(links: readonly Link[], path: DataPath): WritingLink[] {
  return links.filter((link): link is WritingLink => {
    if (!link.target) return false;
    const shorterLength = Math.min(link.target.length, path.length);
    return sharedDepth(link.target, path) === shorterLength;
  });
}
