import { spellOut, type Wording } from '../../core/wording.js';
import { type FormatError, formatError, type Position } from '../format-error.js';
import { type Limits, pastLimit } from '../limits.js';
import { LineCounter } from './line-counter.js';

/**
 * What is wrong at an offset in some text. Whoever knows where that text lies makes an error of it.
 */
export class OffsetError {
  /** Without a reason, the text is nested too deeply. */
  constructor(
    readonly offset: number,
    readonly reason?: Wording,
    /** The text has a comment or a trailing comma here, which JSONC allows. */
    readonly isJsonc = false,
  ) {}

  at(position: Position, limits: Limits): FormatError {
    const { reason } = this;
    if (!reason) return pastLimit('depth', limits, position);
    if (!this.isJsonc) return formatError(reason, position);
    return formatError((spell) => spell.readAs(spellOut(reason, spell), 'jsonc'), position);
  }

  within(text: string, start: Position, limits: Limits): FormatError {
    const lines = new LineCounter(start);
    lines.next(text);
    return this.at(lines.positionAt(this.offset), limits);
  }
}
