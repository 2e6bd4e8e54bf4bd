import type * as Yaml from 'yaml';
import { listKeys, parsePath } from '../../core/path.js';
import type { ParseOptions, Parser, Sink } from '../format.js';
import { FormatError, formatError } from '../format-error.js';
import { type Limits, pastLimit } from '../limits.js';
import { createWarn } from '../warning.js';
import { ChunkLexer } from './chunk-lexer.js';
import { cutTree } from './cut-tree.js';
import { DocumentReader } from './document-reader.js';
import { LineIndex } from './line-index.js';
import { LONG_SCALAR, LongScalars } from './long-scalars.js';
import { BYTES_PER_LEXEME, LookAhead, matchDocumentEnd, matchItemEnd } from './look-ahead.js';
import type { ReadContext } from './value-builder.js';

/** The syntax tree is cut after this many lexemes. */
const LEXEMES_PER_PART = 1000;
/** The end of a record is looked for once it has this many characters. */
const LONG_RECORD = 256 * 1024;
const PIECE = 64 * 1024;

/**
 * Leads text through the library's lexer and parser, and holds it to the limits. What counts as one
 * record for them is an item of the selected block list, or all the rest of a document.
 */
export class YamlParser implements Parser {
  private readonly context: ReadContext;
  private readonly lexer: ChunkLexer;
  private readonly parser: Yaml.Parser;
  private readonly reader: DocumentReader;
  /** The place of the selected value in the parser's stack. */
  private readonly listLevel: number;
  private received = 0;
  private afterReturn = false;
  private lexemesInTree = 0;
  /** The last block list that lay as deep as the selected one. */
  private candidate: Yaml.CST.Token | undefined;
  /** The selected block list of the document in hand, and the text that it has taken up. */
  private list: { token: Yaml.CST.BlockSequence; start: number; end: number } | undefined;
  private record = { start: 0, lexemes: 0 };
  private lookAhead: LookAhead | undefined;
  /** The offset before which no new look ahead begins. */
  private nextLookAhead = 0;

  constructor(
    yaml: typeof Yaml,
    options: ParseOptions,
    limits: Limits,
    sink: Sink,
    /** In bytes. */
    private readonly heapSize: number,
  ) {
    const lines = new LineIndex(yaml, options.name);
    const longScalars = new LongScalars(yaml, lines);
    const select = options.select === undefined ? [] : listKeys(parsePath(options.select));
    const keepTags = options.keepTags ?? false;
    const warn = createWarn(options);
    this.context = { yaml, limits, lines, longScalars, select, keepTags, sink, warn };
    this.lexer = new ChunkLexer(yaml);
    this.parser = new yaml.Parser(lines.addLine);
    this.reader = new DocumentReader(this.context, options.select);
    this.listLevel = select.length + 1;
  }

  push(text: string): void {
    this.releaseOnError(() => {
      for (let at = 0; at < text.length; at += PIECE) this.addPiece(text.slice(at, at + PIECE));
    });
  }

  end(): void {
    this.releaseOnError(() => {
      if (this.lookAhead) {
        this.lookAhead.hasEnded = true;
        this.checkAhead(this.lookAhead);
      }
      this.lexer.lex(true, this.parseLexeme);
      for (const token of this.parser.end()) this.reader.readToken(token);
      this.reader.end(this.parser.offset);
    });
  }

  /** The records before an error are given, as in the other formats. */
  private releaseOnError(work: () => void): void {
    try {
      work();
    } catch (error) {
      if (error instanceof FormatError) this.reader.releaseFirst(false);
      throw error;
    }
  }

  private addPiece(piece: string): void {
    const { lexer, parser } = this;
    const { lines, limits } = this.context;
    const endsReturn = this.afterReturn && piece.startsWith('\n');
    const text = piece.slice(endsReturn ? 1 : 0).replace(/\r\n?/g, '\n');
    this.afterReturn = piece.endsWith('\r');
    lines.noteFalseSpaces(text, this.received);
    this.received += text.length;
    lexer.add(text);

    if (this.lookAhead) {
      this.lookAhead.add(text);
      this.checkAhead(this.lookAhead);
      if (this.lookAhead) return;
    }
    const isPastLimit = (): boolean => this.received - parser.offset > limits.recordSize;
    if (lexer.isWorthLexing || isPastLimit()) {
      lexer.lex(false, this.parseLexeme);
      // Records are given as soon as they are complete, however slowly the text comes.
      if ((this.findOpenList()?.items.length ?? 0) > 1) this.readPart(this.listLevel);
    }
    if (isPastLimit()) throw this.limitError('recordSize');
    const isLong = this.received - this.record.start > LONG_RECORD;
    if (isLong && this.received > this.nextLookAhead) this.beginLookAhead();
  }

  private readonly parseLexeme = (lexeme: string): void => {
    const { parser } = this;
    const { stack, offset } = parser;
    const before = stack.at(-1);
    for (const token of parser.next(lexeme)) {
      this.reader.readToken(token);
      this.list = undefined;
      this.lexemesInTree = 0;
    }
    if (lexeme.startsWith('#')) this.context.sink.outline.passedOver?.add('comments');
    if (lexeme.length > LONG_SCALAR) this.resolveLongScalar(before, offset);

    // Beside a record's own levels, the stack holds the document, the path, a list and a scalar.
    if (stack.length > this.context.limits.depth + this.listLevel + 2) {
      throw this.limitError('depth');
    }
    const atListLevel = stack[this.listLevel];
    if (atListLevel?.type === 'block-seq' && atListLevel !== this.candidate) {
      this.checkCandidate(atListLevel);
    }
    this.checkRecordSize(lexeme);
    if (++this.lexemesInTree > LEXEMES_PER_PART) this.readPart(stack.length);
  };

  /** Finds the token of the scalar that began at an offset. `before` was the top of the stack. */
  private resolveLongScalar(before: Yaml.CST.Token | undefined, offset: number): void {
    const { CST } = this.context.yaml;
    const top = this.parser.stack.at(-1);
    const token = CST.isCollection(top) ? top.items.at(-1)?.key : top;
    if (before?.type === 'block-scalar' && before.source) this.context.longScalars.resolve(before);
    else if (CST.isScalar(token) && token.offset === offset)
      this.context.longScalars.resolve(token);
  }

  /** Only the builder knows which keys lead to a list, so it is shown the document so far. */
  private checkCandidate(token: Yaml.CST.BlockSequence): void {
    this.candidate = token;
    this.readPart(this.listLevel);
    if (this.reader.isInList) this.list = { token, start: token.offset, end: token.offset };
  }

  private findOpenList(): Yaml.CST.BlockSequence | undefined {
    const token = this.list?.token;
    return token === this.parser.stack[this.listLevel] ? token : undefined;
  }

  private readPart(deepest: number): void {
    this.lexemesInTree = 0;
    const part = cutTree(this.context.yaml, this.parser.stack, deepest);
    if (part) this.reader.readPart(part);
    const list = this.findOpenList();
    if (list) this.context.lines.forgetBefore(list.offset);
  }

  private checkRecordSize(lexeme: string): void {
    const { list, record } = this;
    const { stack, offset } = this.parser;
    let start = stack[0]?.offset ?? offset;
    if (list && this.findOpenList()) {
      start = list.token.items.at(-1)?.start[0]?.offset ?? offset;
      list.end = offset;
    } else if (list) {
      start += list.end - list.start;
    }
    if (start !== record.start) record.lexemes = 0;
    record.start = start;
    if (lexeme !== this.context.yaml.CST.SCALAR) record.lexemes++;

    if (offset - start > this.context.limits.recordSize) throw this.limitError('recordSize');
    if (record.lexemes * BYTES_PER_LEXEME > this.heapSize) throw this.heapError();
  }

  private beginLookAhead(): void {
    const { yaml, select } = this.context;
    // A document that has no root yet may still turn out to be a list.
    if (select.length === 0 && this.parser.stack.length < 2) return;
    const list = this.findOpenList();
    const listKey = this.list ? undefined : select.at(-1)?.toString();
    const end = list ? matchItemEnd(list.indent) : matchDocumentEnd(listKey);
    this.lookAhead = new LookAhead(yaml, end, this.heapSize);
    this.lookAhead.add(this.lexer.text);
    this.checkAhead(this.lookAhead);
  }

  private checkAhead(lookAhead: LookAhead): void {
    const { text, length, hasEnded } = lookAhead;
    const knownEnd = this.received - text.length + length;
    if (knownEnd - this.record.start > this.context.limits.recordSize) {
      throw this.limitError('recordSize');
    }
    if (!lookAhead.fitsHeap()) throw this.heapError();
    if (!hasEnded) return;
    this.lookAhead = undefined;
    this.nextLookAhead = this.received + LONG_RECORD;
  }

  private limitError(limit: keyof Limits): FormatError {
    const { limits, lines } = this.context;
    return pastLimit(limit, limits, lines.locate(this.parser.offset));
  }

  private heapError(): FormatError {
    const megabytes = Math.round(this.heapSize / 2 ** 20);
    return formatError(
      (spell) =>
        `this is too large to read whole in a heap of ${megabytes} MB: ` +
        `${spell.give('select')} to stream a block list in it, or raise --max-old-space-size`,
      this.context.lines.locate(this.parser.offset),
      'heap',
    );
  }
}
