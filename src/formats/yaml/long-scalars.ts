// The library joins a scalar from a small string for each line or, in double quotes, for each
// character, which takes up to forty times its size. So it is given a long one a piece at a time.

import type * as Yaml from 'yaml';
import type { CST } from 'yaml';
import type { LineIndex } from './line-index.js';
import { syntaxError } from './syntax-error.js';

export const LONG_SCALAR = 64 * 1024;
const PIECE = 8 * 1024;

/** Some characters and escapes. It never ends in space, whose meaning depends on what follows. */
const QUOTED_PIECE = /(?:[ \t\n]*(?:\\(?:x..|u....|U........|\n[ \t]*|.)|[^\\ \t\n])){1,4096}/sy;
/** A line end between two lines of text, which folds to one space. */
const SINGLE_LINE_END = /(?<=[^ \t\n])[ \t]*\n[ \t]*(?=[^ \t\n])/g;

/** The texts of the long scalars that are read but not yet built. */
export class LongScalars {
  private readonly texts = new Map<number, string>();

  constructor(
    private readonly yaml: typeof Yaml,
    private readonly lines: LineIndex,
  ) {}

  /** Reads a scalar now, and leaves in its token a cheap stand-in of the same length. */
  resolve(token: CST.FlowScalar | CST.BlockScalar): void {
    const { length } = token.source;
    const isBlock = token.type === 'block-scalar';
    const text = isBlock ? this.resolveBlock(token) : this.resolveFlow(token);
    if (text === undefined) return;
    this.texts.set(token.offset, text);
    if (isBlock) {
      token.source = 'x'.padStart(length);
    } else {
      // A line end is kept, because a key may not have one.
      const opening = token.source.includes('\n') ? "'\n" : "'";
      token.type = 'single-quoted-scalar';
      token.source = `${opening.padEnd(length - 1)}'`;
    }
  }

  /** Gives the text of the scalar at an offset, once, if it has a stand-in. */
  take(offset: number): string | undefined {
    if (this.texts.size === 0) return undefined;
    const text = this.texts.get(offset);
    this.texts.delete(offset);
    return text;
  }

  private resolveFlow(token: CST.FlowScalar): string | undefined {
    if (token.type === 'double-quoted-scalar') return this.resolveDoubleQuoted(token);
    if (token.type === 'alias' || !token.source.includes('\n')) return undefined;
    return this.resolveFolded(token);
  }

  private resolveDoubleQuoted({ source, offset }: CST.FlowScalar): string {
    const type = 'double-quoted-scalar';
    const pieces: string[] = [];
    for (let from = 1; from < source.length; ) {
      QUOTED_PIECE.lastIndex = from;
      const to = QUOTED_PIECE.test(source) ? QUOTED_PIECE.lastIndex : source.length;
      const piece = `"${source.slice(from, to)}${to < source.length ? '"' : ''}`;
      pieces.push(this.resolvePiece({ type, source: piece, offset: offset + from - 1, indent: 0 }));
      from = to;
    }
    return pieces.join('');
  }

  /** Reads a plain or single-quoted scalar of several lines. */
  private resolveFolded({ type, source, offset }: CST.FlowScalar): string {
    const quote = type === 'single-quoted-scalar' ? "'" : '';
    const pieces: string[] = [];
    for (let from = 0; from < source.length; ) {
      SINGLE_LINE_END.lastIndex = from + PIECE;
      const cut = SINGLE_LINE_END.exec(source);
      // A letter in front keeps a later piece from starting with what no plain scalar may.
      const lead = from > 0 ? `${quote}x` : '';
      const piece = lead + source.slice(from, cut?.index) + (cut ? quote : '');
      const token = { type, source: piece, offset: offset + from - lead.length, indent: 0 };
      pieces.push(this.resolvePiece(token).slice(from > 0 ? 1 : 0));
      from = cut ? cut.index + cut[0].length : source.length;
    }
    return pieces.join(' ');
  }

  /** Cuts between two lines of the least indentation. A malformed scalar is left to the library. */
  private resolveBlock(token: CST.BlockScalar): string | undefined {
    const { source } = token;
    const header = token.props[0] as CST.SourceToken;
    const stated = Number(/[1-9]/.exec(header.source)?.[0] ?? 0);
    const firstText = source.search(/[^ \n]/);
    const found = firstText - source.lastIndexOf('\n', firstText) - 1;
    const indent = stated ? token.indent + stated : found;
    if (indent < 1) return undefined;

    const twoLines = new RegExp(
      `\\n {${indent}}[^ \\t\\n][^\\n]*\\n(?= {${indent}}[^ \\t\\n])`,
      'g',
    );
    const pieces: string[] = [];
    let isMalformed = false;
    for (let from = 0; from < source.length; ) {
      twoLines.lastIndex = from + PIECE;
      const to = twoLines.test(source) ? twoLines.lastIndex : source.length;
      const piece = { ...token, source: source.slice(from, to) };
      const text = this.resolvePiece(piece, () => {
        isMalformed = true;
      });
      pieces.push(to < source.length ? text.replace(/\n$/, '') : text);
      from = to;
    }
    return isMalformed ? undefined : pieces.join(header.source.startsWith('>') ? ' ' : '\n');
  }

  private resolvePiece(token: CST.FlowScalar | CST.BlockScalar, onError = this.refuse): string {
    const { value } = this.yaml.CST.resolveAsScalar(token, true, onError);
    // A copy is one flat string, which frees the many that it was joined from.
    return JSON.parse(JSON.stringify(value));
  }

  private readonly refuse = (offset: number, code: Yaml.ErrorCode): void => {
    throw syntaxError(code, this.lines, [offset]);
  };
}
