import { type Fields, getOwn } from '../util/objects.js';
import type { Issue } from './error.js';
import { assertType, definitionError, formatKeys, type Keys, refusalWith } from './issues.js';

/** One key of a path. An array index is a number. */
export interface Segment {
  readonly key: string | number;
  /** The key is followed by `?.`: its value may be absent. */
  readonly optional: boolean;
  /**
   * The key is one that every object appears to have, such as `constructor`, so only an own key
   * counts.
   */
  readonly ownOnly: boolean;
}
export type Path = readonly Segment[];

const ARRAY_INDEX = /^(0|[1-9]\d{0,8})$/;

export function segment(key: string | number, optional = false): Segment {
  if (key === '__proto__') throw definitionError('a path cannot hold __proto__');
  return { key, optional, ownOnly: key in Object.prototype };
}

/** Reads text such as `lines.0?.sku`. A key that holds a dot is quoted: `meta.["a.b"]`. */
export function parsePath(text: string): Path {
  assertType(text, 'string', 'a path');
  const isOneName = /^[A-Za-z_]\w*$/.test(text);
  if (isOneName) return [segment(text)];
  // A quoted or a bare key, and then `?.`, `.` or the end.
  const segments = /(?:\["(.*?)"\]|(?!\[")([^.]+?))(\?\.|\.|$)/sy;
  const path: Segment[] = [];
  for (;;) {
    const [, quoted, bare = '', mark] = segments.exec(text) ?? [];
    if (mark === undefined) throw definitionError(`the path ${JSON.stringify(text)} is malformed`);
    const key = quoted ?? (ARRAY_INDEX.test(bare) ? Number(bare) : bare);
    path.push(segment(key, mark === '?.'));
    if (!mark) return path;
  }
}

/** Written bare in a path, such a key would be read as an index, or as syntax. */
export function needsBrackets(key: string): boolean {
  return /^\d+$|^\["|\.|\?$/.test(key);
}

export function listKeys(path: Path): (string | number)[] {
  return path.map(({ key }) => key);
}

/** The top-level key of a path, as an object holds it. */
export function firstKey([first]: Path): string {
  return `${first?.key}`;
}

export function startsWith(path: Path, start: Path): boolean {
  return keysStartWith(listKeys(path), listKeys(start));
}

/** An index and its text are the same key. */
export function keysStartWith(keys: Keys, start: Keys): boolean {
  return start.length <= keys.length && start.every((key, depth) => `${key}` === `${keys[depth]}`);
}

/** Whether two paths are the same, or one lies under the other. */
export function overlaps(one: Path, other: Path): boolean {
  return keysOverlap(listKeys(one), listKeys(other));
}

export function keysOverlap(one: Keys, other: Keys): boolean {
  return keysStartWith(one, other) || keysStartWith(other, one);
}

export function formatPath(path: Path): string {
  return formatKeys(listKeys(path));
}

/**
 * The source of an error whose source paths start at the converter's source already, as that for a
 * missing parent does. The engine then puts nothing before them.
 */
export const FROM_CONVERTER = {};

export function missingParent(path: Path, depth: number): never {
  const sourcePath = listKeys(path);
  const message = `the parent ${formatKeys(sourcePath.slice(0, depth + 1))} is missing`;
  const issue: Issue = {
    type: 'FIELD_CONVERSION',
    message,
    path: [],
    sourcePath,
    cause: undefined,
  };
  throw refusalWith([issue], FROM_CONVERTER);
}

export function readPath(source: Fields, path: Path): unknown {
  let value: unknown = source;
  for (let depth = 0; ; depth++) {
    const { key, optional, ownOnly } = path[depth] as Segment;
    value = ownOnly ? getOwn(value as Fields, key) : (value as Fields)[key];
    if (depth === path.length - 1) return value;
    if (value == null) return optional ? undefined : missingParent(path, depth);
  }
}
