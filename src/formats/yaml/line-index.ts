import type * as Yaml from 'yaml';
import type { Position } from '../format-error.js';

/** A tab or a no-break space, at a place where YAML would take only a space for syntax. */
export interface FalseSpace {
  readonly offset: number;
  readonly isTab: boolean;
}

const FALSE_SPACE = /\n *[\t\xA0]|:\xA0/g;

/** Turns offsets into lines and columns, and notes the false spaces that may explain an error. */
export class LineIndex {
  private readonly counter: Yaml.LineCounter;
  private forgotten = 0;
  private falseSpaces: FalseSpace[] = [];
  /** Stands for the end of the last piece: a line end if that was an indentation. */
  private lead = '\n';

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
  noteFalseSpaces(text: string, offset: number): void {
    const searched = this.lead + text;
    if (/[\t\xA0]/.test(text)) {
      for (const { 0: found, index } of searched.matchAll(FALSE_SPACE)) {
        const last = offset - this.lead.length + index + found.length - 1;
        this.falseSpaces.push({ offset: last, isTab: found.endsWith('\t') });
      }
    }
    const lastLine = searched.slice(Math.max(searched.lastIndexOf('\n'), 0));
    this.lead = /^\n *$/.test(lastLine) ? '\n' : searched.slice(-1);
  }

  /** Finds the first on the lines from one offset to another. */
  findFalseSpace(from: number, to: number): FalseSpace | undefined {
    const lineStart = from - this.counter.linePos(from).col + 1;
    return this.falseSpaces.find(({ offset }) => offset >= lineStart && offset <= to);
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
    if ((this.falseSpaces[0]?.offset ?? first) < first) {
      this.falseSpaces = this.falseSpaces.filter((space) => space.offset >= first);
    }
  }
}
