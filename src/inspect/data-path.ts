import { formatKeys } from '../core/issues.js';
import type { Path } from '../core/path.js';

/**
 * One level down into a value: to a key, to every item of an array, or to every value of a
 * dictionary.
 */
export interface Hop {
  readonly kind: 'root' | 'key' | 'each' | 'record';
  readonly key?: string | number;
  /** The rules allow the value here to be absent. */
  readonly optional?: boolean;
  /** The rules allow the value here to be `null`. */
  readonly nullable?: boolean;
}

/**
 * A path that may go through collections. Its first hop is the root, so that a step can mark its
 * own value.
 */
export type DataPath = readonly Hop[];

export const ROOT: DataPath = [{ kind: 'root' }];

export function toDataPath(path: Path): DataPath {
  const hops = path.map(
    ({ key, optional }): Hop => (optional ? { kind: 'key', key, optional } : { kind: 'key', key }),
  );
  return [...ROOT, ...hops];
}

export function keyPath(key: string | number): DataPath {
  return [...ROOT, { kind: 'key', key }];
}

/** Puts `inner`, whose root is the value at `outer`, below `outer`. */
export function joinPaths(outer: DataPath, inner: DataPath): DataPath {
  const { kind: _root, ...marks } = inner[0] as Hop;
  return [...markHop(outer, outer.length - 1, marks), ...inner.slice(1)];
}

export function markHop(
  path: DataPath,
  depth: number,
  marks: Pick<Hop, 'optional' | 'nullable'>,
): DataPath {
  return path.map((hop, at) => (at === depth ? { ...hop, ...marks } : hop));
}

/** How many hops two paths have in common at their start. */
export function sharedDepth(one: DataPath, other: DataPath): number {
  const firstDifference = one.findIndex(
    ({ kind, key }, at) => other[at]?.kind !== kind || other[at].key !== key,
  );
  return firstDifference < 0 ? one.length : firstDifference;
}

/**
 * Writes one key of a path. A key that is really `*` is quoted, since `*` stands for every item.
 */
export function formatKey(key: string | number): string {
  const needsQuotes = key === '*' || `${key}`.startsWith('[');
  return needsQuotes ? `[${JSON.stringify(key)}]` : formatKeys([key]);
}

/** Writes a path as `lines.*.sku`. The root is the empty text. */
export function formatDataPath(path: DataPath): string {
  return path
    .slice(1)
    .map(({ key }) => (key === undefined ? '*' : formatKey(key)))
    .join('.');
}
