import type { Position } from '../format-error.js';

/**
 * Knows the line and column while a reader moves forward through chunks. A line ends at LF, CR LF
 * or CR.
 */
export class LineCounter {
  line: number;
  private readonly file: string | undefined;
  private text = '';
  /** Where the line starts in the chunk. It is negative for a line that began in an earlier one. */
  private start: number;
  private feed = 0;
  private carriage = 0;
  private afterCarriage = false;

  constructor({ file, line, column }: Position) {
    this.file = file;
    this.line = line;
    this.start = 1 - column;
  }

  /** Leaves the chunk in hand for the next. */
  next(text: string): void {
    this.moveTo(this.text.length);
    if (this.text) this.afterCarriage = this.text.endsWith('\r');
    this.start -= this.text.length;
    this.text = text;
    this.feed = this.find('\n', 0);
    this.carriage = this.find('\r', 0);
  }

  positionAt(offset: number): Position {
    this.moveTo(offset);
    return { file: this.file, line: this.line, column: offset - this.start + 1 };
  }

  private moveTo(offset: number): void {
    for (;;) {
      const end = Math.min(this.feed, this.carriage);
      if (end >= offset) return;
      this.start = end + 1;
      if (end === this.carriage) {
        this.line++;
        this.carriage = this.find('\r', end + 1);
      } else {
        const endsCrLf = end ? this.text[end - 1] === '\r' : this.afterCarriage;
        if (!endsCrLf) this.line++;
        this.feed = this.find('\n', end + 1);
      }
    }
  }

  private find(char: string, from: number): number {
    const at = this.text.indexOf(char, from);
    return at < 0 ? this.text.length : at;
  }
}
