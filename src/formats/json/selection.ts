import { formatKeys, type Keys } from '../../core/issues.js';
import { listKeys, parsePath } from '../../core/path.js';
import type { Grammar } from './grammar.js';
import { OffsetError } from './offset-error.js';

/**
 * Follows `select` through a document, as the grammar stops before each value that may be on the
 * way.
 */
export class Selection {
  readonly path: Keys;
  /** The document, or what is selected in it, is no list. */
  single = false;
  /** Some value lies off the path. */
  hasSurroundings = false;
  /** How many steps of the path have been found. */
  private found = 0;
  /** At each depth of the path, how many values have gone by. */
  private readonly counts: number[];

  constructor(select: string | undefined) {
    this.path = select === undefined ? [] : listKeys(parsePath(select));
    this.counts = this.path.map(() => 0);
  }

  /** Starts at the top of a document. */
  guide(grammar: Grammar): void {
    this.found = 0;
    this.counts.fill(0);
    grammar.watch = 0;
    // An escape takes six characters.
    grammar.keyLength = Math.max(0, ...this.path.map((key) => `${key}`.length)) * 6 + 2;
  }

  /**
   * Whether the value that starts with `char` is a record. It tells the grammar how deep to watch
   * from here on.
   */
  isRecord(grammar: Grammar, char: string, at: number): boolean {
    const { path } = this;
    const depth = grammar.open.length;
    if (depth > path.length) return true;
    grammar.watch = depth;
    if (depth > 0) {
      if (!this.isOnPath(grammar, depth - 1)) {
        this.hasSurroundings = true;
        return false;
      }
      if (this.found >= depth)
        throw new OffsetError(at, `the document has ${formatKeys(path.slice(0, depth))} twice`);
      this.found = depth;
    }
    if (depth < path.length || char === '[') {
      grammar.watch++;
      return false;
    }
    if (depth > 0 && char !== '{') throw notRecords(path, at);
    this.single = true;
    return true;
  }

  end(offset: number): void {
    if (this.found === this.path.length) return;
    const missing = formatKeys(this.path.slice(0, this.found + 1));
    throw new OffsetError(
      offset,
      (spell) => `the document has no ${missing}: check ${spell.option('select')}`,
    );
  }

  private isOnPath({ open, key, keyLength }: Grammar, step: number): boolean {
    if (!open[step]) return key.length <= keyLength && JSON.parse(key) === `${this.path[step]}`;
    const index = this.counts[step] as number;
    this.counts[step] = index + 1;
    return index === this.path[step];
  }
}

function notRecords(path: Keys, at: number): OffsetError {
  return new OffsetError(
    at,
    (spell) => `${spell.option('select')} names ${formatKeys(path)}, which is no list or object`,
  );
}
