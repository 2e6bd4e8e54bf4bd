import type { Wording } from '../../core/wording.js';
import { type ParseOptions, type Parser, type Sink, Unreadable } from '../format.js';
import type { Position } from '../format-error.js';
import { type Limits, pastLimit } from '../limits.js';
import { findSyntaxError, Grammar } from './grammar.js';
import { LineCounter } from './line-counter.js';
import { OffsetError } from './offset-error.js';
import { allowsMultipleValues } from './options.js';
import { readValue } from './read-value.js';
import { Selection } from './selection.js';
import { ValueScanner } from './value-scanner.js';

const MORE_TEXT = 'more text follows the value';
const MORE_VALUES: Wording = (spell) =>
  `${MORE_TEXT}: if each line is a record, the format is ndjson; ` +
  `for values that span lines or share one, ${spell.give('multipleValues')}`;

/**
 * Reads a document, or several in a row, holding one record at a time. The grammar checks what lies
 * around the records.
 */
export class JsonParser implements Parser {
  private readonly selection: Selection;
  private readonly grammar: Grammar;
  private readonly scanner: ValueScanner;
  private readonly lines: LineCounter;
  private readonly allowsMore: boolean;
  /** Only white space has gone by. */
  private isBlank = true;
  /** Where the record in hand starts, and its text so far. */
  private start: Position | undefined;
  private held = '';
  /** A record that is the whole document waits until the rest is known to be sound. */
  private only: [record: unknown, line: number] | undefined;

  constructor(
    options: ParseOptions,
    private readonly limits: Limits,
    private readonly sink: Sink,
  ) {
    this.selection = new Selection(options.select);
    const depth = limits.depth + this.selection.path.length + 1;
    this.grammar = new Grammar(depth);
    this.allowsMore = allowsMultipleValues(options);
    this.selection.guide(this.grammar);
    this.scanner = new ValueScanner(limits.depth);
    this.lines = new LineCounter({ file: options.name, line: 1, column: 1 });
  }

  push(text: string): void {
    this.lines.next(text);
    this.isBlank &&= !/[^ \t\r\n]/.test(text);
    try {
      for (let at = 0; at < text.length; )
        at = this.start ? this.gather(text, at, this.start) : this.seek(text, at);
    } catch (error) {
      throw this.locate(error);
    }
  }

  end(): void {
    // jq prints nothing when it has no results.
    if (this.allowsMore && this.isBlank) return;
    this.lines.next('');
    if (this.start) this.take(this.start);
    try {
      this.grammar.end(0);
      this.selection.end(0);
    } catch (error) {
      throw this.locate(error);
    }
    this.sink.outline.single = this.isSingle;
    if (this.selection.hasSurroundings) this.sink.outline.passedOver?.add('surroundings');
    if (this.only) this.sink.add(...this.only);
  }

  private get isSingle(): boolean {
    return this.selection.single && !this.allowsMore;
  }

  private seek(text: string, from: number): number {
    const at = this.grammar.run(text, from);
    const char = text[at];
    if (char && this.grammar.isWhole) this.beginNext(char, at);
    else if (char && this.selection.isRecord(this.grammar, char, at)) {
      this.grammar.pass();
      this.scanner.begin(char);
      this.start = this.lines.positionAt(at);
    }
    return at;
  }

  private beginNext(char: string, at: number): void {
    // A letter is more likely the start of prose than of `true`, `false` or `null`.
    if (!this.allowsMore) throw new OffsetError(at, /[a-z]/.test(char) ? MORE_TEXT : MORE_VALUES);
    this.selection.end(at);
    this.grammar.restart();
    this.selection.guide(this.grammar);
  }

  private gather(text: string, from: number, start: Position): number {
    const { limits } = this;
    const end = this.scanner.scan(text, from);
    this.held += text.slice(from, end < 0 ? text.length : end);
    if (this.held.length > limits.recordSize) {
      // A lost quote or bracket makes a record seem endless, and is the real error.
      const error = findSyntaxError(this.held, limits.depth, false);
      throw error?.within(this.held, start, limits) ?? pastLimit('recordSize', limits, start);
    }
    if (end < 0) return text.length;
    this.take(start);
    return end;
  }

  private take(start: Position): void {
    const { held, limits } = this;
    this.held = '';
    this.start = undefined;
    let record = readValue(held, limits.depth);
    if (record instanceof OffsetError) {
      const error = record.within(held, start, limits);
      // After an error of syntax, there is no telling where the next record starts.
      if (this.isSingle || findSyntaxError(held, limits.depth)) throw error;
      record = new Unreadable(error, held);
    }
    if (this.isSingle) this.only = [record, start.line];
    else this.sink.add(record, start.line);
  }

  private locate(error: unknown): unknown {
    return error instanceof OffsetError
      ? error.at(this.lines.positionAt(error.offset), this.limits)
      : error;
  }
}
