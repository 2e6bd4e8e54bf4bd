import type * as Yaml from 'yaml';
import type { ParseOptions, Parser, Sink } from '../format.js';
import { FormatError, type Position } from '../format-error.js';
import { type Limits, pastLimit } from '../limits.js';
import { ChunkLexer } from './chunk-lexer.js';
import { documentReader } from './document-reader.js';

/** The items of a top-level list that are turned into records together. */
const BATCH = 32;
/** The library may still move a comment between the last two items of a list. */
const KEPT = 2;

/** Reads a document at a time, and a top-level block list a few items at a time: a syntax tree is large. */
export function yamlParser(
  yaml: typeof Yaml,
  options: ParseOptions,
  limits: Limits,
  sink: Sink,
): Parser {
  const lines = new yaml.LineCounter();
  let linesDropped = 0;
  const locate = (offset: number): Position => {
    const { line, col } = lines.linePos(offset);
    return { file: options.name, line: Math.max(line + linesDropped, 1), column: Math.max(col, 1) };
  };
  const lexer = new ChunkLexer(yaml);
  const parser = new yaml.Parser(lines.addNewLine);
  const reader = documentReader(yaml, options, limits, sink, locate);
  // Beside the record's own levels, the stack holds the document, the path to the record, a list and a scalar.
  const tallest = limits.depth + (options.select?.split('.').length ?? 0) + 3;
  let received = 0;
  let afterReturn = false;
  lines.addNewLine(0);

  const openList = (): Yaml.CST.BlockSequence | undefined => {
    const list = parser.stack[1];
    return list?.type === 'block-seq' && options.select === undefined && !reader.hasDirectives()
      ? list
      : undefined;
  };

  const checkSize = (upTo: number): void => {
    const from =
      openList()?.items.at(-1)?.start[0]?.offset ?? parser.stack[0]?.offset ?? parser.offset;
    if (upTo - from > limits.recordSize)
      throw pastLimit('recordSize', limits, locate(parser.offset));
  };

  const drain = (least: number): void => {
    const list = openList();
    if (!list || list.items.length < least + KEPT) return;
    const items = list.items.splice(0, list.items.length - KEPT);
    reader.take({ ...(parser.stack[0] as Yaml.CST.Document), value: { ...list, items } }, true);
    list.offset = list.items[0]?.start[0]?.offset ?? list.offset;
    forgetLinesBefore(list.offset);
  };

  const forgetLinesBefore = (offset: number): void => {
    linesDropped += lines.lineStarts.splice(0, lines.linePos(offset).line - 1).length;
  };

  const feed = (isComplete: boolean): void => {
    lexer.lex(isComplete, (lexeme) => {
      for (const token of parser.next(lexeme)) {
        reader.take(token);
        if (token.type === 'document') forgetLinesBefore(token.offset);
      }
      if (parser.stack.length > tallest) throw pastLimit('depth', limits, locate(parser.offset));
      checkSize(parser.offset);
      drain(BATCH);
    });
    drain(1);
  };

  const push = (given: string): void => {
    const text = (afterReturn && given[0] === '\n' ? given.slice(1) : given).replace(
      /\r\n?/g,
      '\n',
    );
    afterReturn = given.endsWith('\r');
    lexer.add(text);
    received += text.length;
    if (lexer.isWorthLexing || received - parser.offset > limits.recordSize) feed(false);
    if (received - parser.offset > limits.recordSize)
      throw pastLimit('recordSize', limits, locate(parser.offset));
  };

  /** The records before a fault are given, as in the other formats. */
  const guarded = (work: () => void): void => {
    try {
      work();
    } catch (error) {
      if (error instanceof FormatError) reader.release(false);
      throw error;
    }
  };

  return {
    push: (text) => guarded(() => text && push(text)),
    end: () =>
      guarded(() => {
        feed(true);
        for (const token of parser.end()) reader.take(token);
        reader.end(parser.offset);
      }),
  };
}
