import { formatKeys, kindOf, misuse } from './issues.js';
import { type Fields, getOwn, isInherited } from './objects.js';

/** One step of a path. An array index is a number. */
export interface Segment {
  readonly key: string | number;
  /** The step is followed by `?.`: its value may be absent. */
  readonly optional: boolean;
  /** The key must be read as an own key, or it would reach a prototype. */
  readonly ownOnly: boolean;
}
export type Path = readonly Segment[];

export function segment(key: string | number, optional = false): Segment {
  if (key === '__proto__') throw misuse('a path cannot hold __proto__');
  return { key, optional, ownOnly: isInherited(key) };
}

/** Reads text such as `lines.0?.sku`. A key that holds a dot is quoted: `meta.["a.b"]`. */
export function parsePath(text: string): Path {
  if (typeof text !== 'string') throw misuse(`a path must be text, but is ${kindOf(text)}`);
  const steps = /(?:\["(.*?)"\]|(?!\[")([^.]+?))(\?\.|\.|$)/sy;
  const path: Segment[] = [];
  for (;;) {
    const [, quoted, bare = '', mark] = steps.exec(text) ?? [];
    if (mark === undefined) throw misuse(`the path ${JSON.stringify(text)} has an empty step or an open quote`);
    path.push(segment(quoted ?? (/^(0|[1-9]\d{0,8})$/.test(bare) ? +bare : bare), mark === '?.'));
    if (!mark) return path;
  }
}

export function keysOf(path: Path): (string | number)[] {
  return path.map((step) => step.key);
}

/** Thrown by a read that finds nothing before a `.`. The engine turns it into an issue. */
export class MissingParent {
  declare readonly path: Path;
  declare readonly message: string;

  constructor(path: Path, depth: number) {
    this.path = path;
    this.message = `the parent ${formatKeys(keysOf(path).slice(0, depth + 1))} is missing`;
  }
}

export function readPath(source: Fields, path: Path): unknown {
  let value: unknown = source;
  for (let depth = 0; ; depth++) {
    const { key, optional, ownOnly } = path[depth] as Segment;
    value = ownOnly ? getOwn(value as Fields, key) : (value as Fields)[key];
    if (depth === path.length - 1) return value;
    if (value == null) {
      if (optional) return undefined;
      throw new MissingParent(path, depth);
    }
  }
}
