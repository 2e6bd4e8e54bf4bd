import { type ColumnNode, columnTree } from './column-tree.js';

/** A name with a key such as `2023`, which JavaScript puts first in any object. */
const HAS_INDEX_KEY = /(?:^|\.)(?:0|[1-9]\d{0,9})(?:\.|$)/;

/**
 * Puts back the order that a table lost when its rows became objects: there, keys that look like
 * numbers come first, and nested keys stand together. Any other order is the mapping's, and stays.
 */
export function restoreOrder(
  names: readonly string[],
  inputColumns: readonly string[] = [],
): readonly string[] {
  const found = new Set(names);
  const kept = inputColumns.filter((name) => found.has(name));
  if (kept.length === 0) return names;
  const displaced = new Set(kept.filter((name) => HAS_INDEX_KEY.test(name)));
  const others = names.filter((name) => !displaced.has(name));
  if (kept.length === names.length) {
    const grouped = listIndexes(columnTree(kept))
      .map((index) => kept[index] as string)
      .filter((name) => !displaced.has(name));
    if (grouped.every((name, index) => name === others[index])) return kept;
  }

  // Each run of displaced columns goes back beside the column that it stood next to.
  const ordered = [...others];
  for (let start = 0; start < inputColumns.length; start++) {
    if (!displaced.has(inputColumns[start] as string)) continue;
    let end = start;
    while (displaced.has(inputColumns[end] as string)) end++;
    const place = findPlace(ordered, inputColumns.slice(0, start), inputColumns.slice(end));
    ordered.splice(place, 0, ...inputColumns.slice(start, end));
    start = end;
  }
  return ordered;
}

function findPlace(
  ordered: readonly string[],
  before: readonly string[],
  after: readonly string[],
): number {
  const previous = ordered.indexOf(before.at(-1) as string);
  if (previous >= 0) return previous + 1;
  const next = ordered.indexOf(after[0] as string);
  if (next >= 0 && before.length > 0) return next;
  // Both neighbours were renamed or left out, so only the position is left to go by.
  return after.length === 0 ? ordered.length : Math.min(before.length, ordered.length);
}

function listIndexes({ index, below }: ColumnNode): number[] {
  const nested = [...(below?.values() ?? [])].flatMap(listIndexes);
  return index === undefined ? nested : [index, ...nested];
}
