import type * as Yaml from 'yaml';

/**
 * The heap that is set aside for each lexeme of a record. It is less than a syntax tree takes, and
 * about twice what the value and its output take.
 */
export const BYTES_PER_LEXEME = 64;
/** Text is held twice while its pieces are joined. */
const BYTES_PER_CHARACTER = 2;
/** The end of one piece is searched again with the next, for a match that spans both. */
const OVERLAP = 4096;

const DOCUMENT_MARKER = String.raw`\n(?:---|\.\.\.)[ \t\n]`;

/** Matches where an item of a block list at some indentation has ended. */
export function matchItemEnd(indent: number): RegExp {
  return new RegExp(String.raw`\n {0,${indent}}[^ \n#]`);
}

/** Matches where a document has ended, or where the list under a key may begin. */
export function matchDocumentEnd(listKey?: string): RegExp {
  if (listKey === undefined) return new RegExp(DOCUMENT_MARKER);
  // A number may be the index of an item, which the text does not show.
  if (/^\d+$/.test(listKey)) return /(?:)/;
  const escaped = listKey.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return new RegExp(String.raw`${DOCUMENT_MARKER}|${escaped}["']?\s*:`);
}

/**
 * Holds back the text of a long record until its end is in sight. Parsing takes about a second for
 * a megabyte, and this tells far sooner that a record is too large.
 */
export class LookAhead {
  /** The record ends within `text`. */
  hasEnded = false;
  text = '';
  /** The characters of `text` that belong to the record. */
  length = 0;
  private tail = '';
  /** The length at which the lexemes are next counted, while that is still safe to do. */
  private countAt: number;

  constructor(
    private readonly yaml: typeof Yaml,
    private readonly end: RegExp,
    private readonly heapSize: number,
  ) {
    this.countAt = heapSize / 8;
  }

  add(piece: string): void {
    const searched = this.tail + piece;
    const found = searched.search(this.end);
    this.length += found < 0 ? piece.length : Math.max(found - this.tail.length, 0);
    this.hasEnded = found >= 0;
    this.tail = searched.slice(-OVERLAP);
    this.text += piece;
  }

  fitsHeap(): boolean {
    const { length, heapSize } = this;
    if (length * BYTES_PER_CHARACTER > heapSize) return false;
    if (length * BYTES_PER_LEXEME <= heapSize) return true;
    if (!this.hasEnded && length < this.countAt) return true;
    this.countAt = 2 * length;

    const { CST, Lexer } = this.yaml;
    let free = heapSize;
    for (const lexeme of new Lexer().lex(this.text.slice(0, length))) {
      if (lexeme !== CST.SCALAR) free -= BYTES_PER_LEXEME;
      if (free < 0) return false;
    }
    return true;
  }
}
