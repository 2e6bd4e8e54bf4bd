import type * as Yaml from 'yaml';
import { FormatError } from '../format-error.js';
import { type Limits, pastLimit } from '../limits.js';
import type { LineIndex } from './line-index.js';

/** An anchored value, with what it would cost if each alias in it were written out. */
interface Anchor {
  readonly value: unknown;
  readonly uses: number;
  readonly size: number;
  readonly levels: number;
}

/** Records the value of an anchor, and the offset at which it ends. */
export type CloseAnchor = (value: unknown, end: number) => void;

/**
 * The anchors of one document. An alias shares its anchor's value, so a bomb is counted, not built.
 * `room` is the levels of nesting that a value may still have.
 */
export class Anchors {
  /** An anchor whose value is still being built is `undefined`. */
  private readonly anchors = new Map<string, Anchor | undefined>();
  private uses = 0;
  private expandedSize = 0;
  /** The least room that was left at any point of the anchored value in hand. */
  private leastRoom = 0;

  constructor(
    private readonly limits: Limits,
    private readonly lines: LineIndex,
  ) {}

  open(name: string, start: number, room: number): CloseAnchor {
    const { uses, expandedSize, leastRoom } = this;
    this.anchors.set(name, undefined);
    this.leastRoom = room;
    return (value, end) => {
      const size = end - start + this.expandedSize - expandedSize;
      const anchor = { value, uses: this.uses - uses, size, levels: room - this.leastRoom };
      // An anchor of the same name inside the value comes later in the text, and so wins.
      if (!this.anchors.get(name)) this.anchors.set(name, anchor);
      this.leastRoom = Math.min(leastRoom, this.leastRoom);
    };
  }

  resolve({ source, range: [offset] }: Yaml.Alias.Parsed, room: number): unknown {
    const anchor = this.anchors.get(source);
    if (!anchor) {
      const why = this.anchors.has(source) ? 'is inside its own anchor' : 'has no anchor before it';
      throw new FormatError(`this alias ${why}`, this.lines.locate(offset));
    }
    this.uses += 1 + anchor.uses;
    this.expandedSize += anchor.size;
    if (this.uses > this.limits.aliases) throw this.limitError('aliases', offset);
    if (this.expandedSize > this.limits.recordSize) throw this.limitError('recordSize', offset);
    this.checkDepth(offset, room - anchor.levels);
    return anchor.value;
  }

  /** Refuses a value that leaves less than no room, and counts its depth for the open anchors. */
  checkDepth(offset: number, room: number): void {
    if (room < 0) throw this.limitError('depth', offset);
    this.leastRoom = Math.min(this.leastRoom, room);
  }

  private limitError(limit: keyof Limits, offset: number): FormatError {
    return pastLimit(limit, this.limits, this.lines.locate(offset));
  }
}
