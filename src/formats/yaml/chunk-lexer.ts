import type * as Yaml from 'yaml';

/** Shorter text is lexed again at every new line, so that a slow input is not held back. */
const SHORT_TEXT = 1024;

/** A line at whose start a new lexer could begin. */
interface LineStart {
  readonly index: number;
  /** The lexemes of the text that come before it. */
  readonly lexemes: number;
}

/**
 * Gives the lexemes of text that is cut anywhere, exactly as the library gives those of the whole.
 *
 * The library's lexer does not always resume rightly: in a block scalar with an indentation
 * indicator, it indents further at each cut. So no lexer is ever resumed. A new one starts at the
 * last line that opens an item, a key or a document, since it owes nothing to those before.
 */
export class ChunkLexer {
  /** The text from the line at which the next lexer starts. */
  text = '';
  /** The lexemes of `text` that were given already. */
  private given = 0;
  /** The length that `text` had after it was last lexed. */
  private lexedLength = 0;
  private hasNewLine = false;

  constructor(private readonly yaml: typeof Yaml) {}

  /** Takes text whose line ends are all `\n`. */
  add(text: string): void {
    this.text += text;
    this.hasNewLine ||= text.includes('\n');
  }

  /** A long scalar is lexed from its start each time, so that waits until the text has doubled. */
  get isWorthLexing(): boolean {
    const hasDoubled = this.text.length >= 2 * this.lexedLength;
    return this.hasNewLine && (hasDoubled || this.lexedLength < SHORT_TEXT);
  }

  /** Gives each lexeme that more text could not change, or all of them if the text `isComplete`. */
  lex(isComplete: boolean, take: (lexeme: string) => void): void {
    const { CST, Lexer } = this.yaml;
    const text = isComplete ? this.text : dropUnfinishedLines(this.text);
    let restart: LineStart | undefined;
    let line: LineStart | undefined;
    let index = 0;
    let count = 0;
    let flowLevel = 0;
    let atScalar = false;
    let inBlockScalar = false;

    for (const lexeme of new Lexer().lex(text, !isComplete)) {
      if (++count > this.given) take(lexeme);
      const type: string | null = atScalar ? 'content' : CST.tokenType(lexeme);
      atScalar = type === 'scalar';
      const isMarker = atScalar || type === 'doc-mode' || type === 'flow-error-end';
      if (!isMarker) index += lexeme.length;
      // What follows a block scalar's header on its line is a comment or an error, never syntax.
      if (inBlockScalar && type !== 'content') continue;

      switch (type) {
        case 'flow-map-start':
        case 'flow-seq-start':
          flowLevel++;
          break;
        case 'flow-map-end':
        case 'flow-seq-end':
          flowLevel = Math.max(flowLevel - 1, 0);
          break;
        case 'flow-error-end':
          flowLevel = 0;
          break;
        case 'block-scalar-header':
          inBlockScalar = true;
          break;
        case 'doc-mode':
        case 'newline':
          line = flowLevel === 0 ? { index, lexemes: count } : undefined;
          break;
        case 'content':
        case 'single-quoted-scalar':
        case 'double-quoted-scalar':
          if (inBlockScalar) line = { index, lexemes: count };
          else if (lexeme.includes('\n')) line = undefined;
          inBlockScalar = false;
          break;
        case 'doc-start':
        case 'seq-item-ind':
        case 'map-value-ind':
          if (line && flowLevel === 0 && !isStreamSyntax(text[line.index])) restart = line;
          break;
      }
    }

    // A new lexer first gives the marker of a document, which is one more lexeme to pass over.
    this.given = restart ? count - restart.lexemes + 1 : Math.max(count, this.given);
    this.text = this.text.slice(restart?.index);
    this.lexedLength = this.text.length;
    this.hasNewLine = false;
  }
}

/** Ends the text with a whole line that is not blank, because the lexer looks past blank ones. */
function dropUnfinishedLines(text: string): string {
  let last = text.lastIndexOf('\n');
  while (last >= 0 && ' \t\n'.includes(text.charAt(last))) last--;
  return last < 0 ? '' : text.slice(0, text.indexOf('\n', last) + 1);
}

/** A new lexer would take these for a directive and a byte-order mark. */
function isStreamSyntax(character: string | undefined): boolean {
  return character === '%' || character === '\uFEFF';
}
