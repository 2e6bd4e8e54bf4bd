import { optionError } from '../../core/issues.js';
import { type ParseOptions, type Parser, type Sink, Unreadable } from '../format.js';
import { type Limits, pastLimit } from '../limits.js';
import { findSyntaxError } from './grammar.js';
import { OffsetError } from './offset-error.js';
import { readValue } from './read-value.js';
import { ValueScanner } from './value-scanner.js';

/** The depth of a longer line is measured before `JSON.parse` builds anything of it. */
const LONG_LINE = 64 * 1024;

/** Reads one value from each line that is not blank. */
export class NdjsonParser implements Parser {
  private readonly file: string | undefined;
  private line = 1;
  /** The start of a line whose end is still to come. */
  private held = '';
  private afterCarriage = false;

  constructor(
    options: ParseOptions,
    private readonly limits: Limits,
    private readonly sink: Sink,
  ) {
    if (options.select !== undefined)
      throw optionError(
        (spell) =>
          `${spell.option('select')} does not apply to NDJSON, where each line is a record`,
      );
    this.file = options.name;
  }

  push(chunk: string): void {
    if (!chunk) return;
    let text = this.afterCarriage && chunk[0] === '\n' ? chunk.slice(1) : chunk;
    this.afterCarriage = chunk.endsWith('\r');
    if (text.includes('\r')) text = text.replace(/\r\n?/g, '\n');
    let start = 0;
    for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', start)) {
      this.take(this.held + text.slice(start, end));
      this.held = '';
      this.line++;
      start = end + 1;
    }
    this.held += text.slice(start);
    this.assertSize(this.held);
  }

  end(): void {
    this.take(this.held);
  }

  private take(text: string): void {
    const { limits, line } = this;
    this.assertSize(text);
    if (text[0] !== '{' && !text.trim()) return;
    const value = (text.length > LONG_LINE && this.tooDeep(text)) || readValue(text, limits.depth);
    if (!(value instanceof OffsetError)) this.sink.add(value, line);
    else
      this.sink.add(
        new Unreadable(value.at({ file: this.file, line, column: value.offset + 1 }, limits), text),
        line,
      );
  }

  private tooDeep(text: string): OffsetError | undefined {
    const scanner = new ValueScanner(this.limits.depth);
    scanner.scan(text, 0);
    return scanner.isTooDeep ? findSyntaxError(text, this.limits.depth) : undefined;
  }

  private assertSize(text: string): void {
    if (text.length <= this.limits.recordSize) return;
    throw pastLimit('recordSize', this.limits, { file: this.file, line: this.line, column: 1 });
  }
}
