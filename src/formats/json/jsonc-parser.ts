import type { ParseOptions, Parser, Sink } from '../format.js';
import { FormatError, type Position } from '../format-error.js';
import { type Limits, pastLimit } from '../limits.js';
import { JsonParser } from './json-parser.js';
import { LineCounter } from './line-counter.js';

/** What the last character was part of. `star` is a star in a block comment. */
type State = 'json' | 'string' | 'escape' | 'slash' | 'line' | 'block' | 'star';

/**
 * Reads JSON with comments and trailing commas. It turns both into spaces and hands the text to the
 * JSON parser, so every line and column stays where it was.
 */
export class JsoncParser implements Parser {
  private readonly json: JsonParser;
  private readonly lines: LineCounter;
  private state: State = 'json';
  /** JSON that has not been handed on yet. */
  private ready = '';
  /** The blanks after a comma. They wait with it, until it shows whether the comma trails. */
  private afterComma: string | undefined;
  /** Only a comma after a value may trail: `[,]` is an error. */
  private afterValue = false;
  private lastSlash: Position;

  constructor(
    options: ParseOptions,
    private readonly limits: Limits,
    private readonly sink: Sink,
  ) {
    this.json = new JsonParser(options, limits, sink);
    this.lastSlash = { file: options.name, line: 1, column: 1 };
    this.lines = new LineCounter(this.lastSlash);
  }

  push(text: string): void {
    this.lines.next(text);
    for (let at = 0; at < text.length; ) at = this.scan(text, at);
    this.flush();
    if ((this.afterComma?.length ?? 0) > this.limits.recordSize) {
      throw pastLimit('recordSize', this.limits, this.lines.positionAt(text.length));
    }
  }

  end(): void {
    if (this.state === 'slash') this.refuseComment(LONE_SLASH);
    if (this.state === 'block' || this.state === 'star') {
      this.refuseComment('this comment is not closed');
    }
    this.releaseComma(',');
    this.flush();
    this.json.end();
  }

  /** Reads one character or more, and gives the offset after them. */
  private scan(text: string, at: number): number {
    const char = text[at] as string;
    switch (this.state) {
      case 'json':
        this.readJson(char, at);
        break;
      case 'string':
        return this.readString(text, at);
      case 'escape':
        this.ready += char;
        this.state = 'string';
        break;
      case 'slash':
        if (char !== '/' && char !== '*') this.refuseComment(LONE_SLASH);
        this.sink.outline.passedOver?.add('comments');
        this.addBlank('  ');
        this.state = char === '/' ? 'line' : 'block';
        break;
      default:
        this.readComment(char);
    }
    return at + 1;
  }

  private readJson(char: string, at: number): void {
    if (char === ' ' || char === '\t' || isLineEnd(char)) {
      this.addBlank(char);
    } else if (char === '/') {
      this.lastSlash = this.lines.positionAt(at);
      this.state = 'slash';
    } else {
      this.releaseComma(char === ']' || char === '}' ? ' ' : ',');
      if (char === ',' && this.afterValue) this.afterComma = '';
      else this.ready += char;
      this.afterValue = !'[{,:'.includes(char);
      if (char === '"') this.state = 'string';
    }
  }

  private readString(text: string, from: number): number {
    let at = from;
    while (at < text.length && this.state === 'string') {
      const char = text[at++];
      if (char === '"') this.state = 'json';
      else if (char === '\\') this.state = 'escape';
    }
    this.ready += text.slice(from, at);
    return at;
  }

  private readComment(char: string): void {
    this.addBlank(isLineEnd(char) ? char : ' ');
    if (this.state === 'line') this.state = isLineEnd(char) ? 'json' : 'line';
    else if (this.state === 'star' && char === '/') this.state = 'json';
    else this.state = char === '*' ? 'star' : 'block';
  }

  private addBlank(blank: string): void {
    if (this.afterComma === undefined) this.ready += blank;
    else this.afterComma += blank;
  }

  private releaseComma(written: ',' | ' '): void {
    if (this.afterComma !== undefined) this.ready += written + this.afterComma;
    this.afterComma = undefined;
  }

  private flush(): void {
    const { ready } = this;
    this.ready = '';
    this.json.push(ready);
  }

  /** The text before the comment goes first: it may hold records, or an earlier error. */
  private refuseComment(reason: string): never {
    this.flush();
    throw new FormatError(reason, this.lastSlash);
  }
}

const LONE_SLASH = 'a comment starts with // or /*';

function isLineEnd(char: string): boolean {
  return char === '\n' || char === '\r';
}
