import type * as Yaml from 'yaml';
import type { Position } from '../format-error.js';

/** Turns offsets into lines and columns, and remembers the lines that a tab indents. */
export class LineIndex {
  private readonly counter: Yaml.LineCounter;
  private forgotten = 0;
  /** The offset of the first tab in each indentation that has one. */
  private tabs: number[] = [];
  /** The text so far ends in an indentation of spaces alone. */
  private inIndentation = true;

  constructor(
    yaml: typeof Yaml,
    private readonly file: string | undefined,
  ) {
    this.counter = new yaml.LineCounter();
    this.addLine(0);
  }

  readonly addLine = (offset: number): void => {
    this.counter.addNewLine(offset);
  };

  /** Takes each piece of the text in turn, with its offset. */
  noteTabs(text: string, offset: number): void {
    // A line end in front stands for the indentation that the last piece left open.
    const lead = this.inIndentation ? '\n' : '';
    if (text.includes('\t')) {
      for (const { 0: indentation, index } of (lead + text).matchAll(/\n *\t/g)) {
        this.tabs.push(offset + index + indentation.length - 1 - lead.length);
      }
    }
    const lastLine = text.lastIndexOf('\n') + 1;
    this.inIndentation = (lastLine > 0 || this.inIndentation) && !/[^ ]/.test(text.slice(lastLine));
  }

  /** Finds an indenting tab on the lines from one offset to another. */
  findTab(from: number, to: number): number | undefined {
    const lineStart = from - this.counter.linePos(from).col + 1;
    return this.tabs.find((tab) => tab >= lineStart && tab <= to);
  }

  locate(offset: number): Position {
    const { line, col } = this.counter.linePos(offset);
    return { file: this.file, line: Math.max(line + this.forgotten, 1), column: Math.max(col, 1) };
  }

  /** Frees what is known of the lines before an offset, so that a long input costs no memory. */
  forgetBefore(offset: number): void {
    const { lineStarts, linePos } = this.counter;
    this.forgotten += lineStarts.splice(0, linePos(offset).line - 1).length;
    const [first = 0] = lineStarts;
    if ((this.tabs[0] ?? first) < first) this.tabs = this.tabs.filter((tab) => tab >= first);
  }
}
