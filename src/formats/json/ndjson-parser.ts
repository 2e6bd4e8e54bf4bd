import { optionError } from '../../core/issues.js';
import { spellOut, type Wording } from '../../core/wording.js';
import { isPlainObject } from '../../util/objects.js';
import { type ParseOptions, type Parser, type Sink, Unreadable } from '../format.js';
import { formatError, type Position } from '../format-error.js';
import { type Limits, pastLimit } from '../limits.js';
import { createWarn, type Warn } from '../warning.js';
import { findSyntaxError } from './grammar.js';
import { OffsetError } from './offset-error.js';
import { readValue } from './read-value.js';
import { ValueScanner } from './value-scanner.js';

/** The depth of a longer line is measured before `JSON.parse` builds anything of it. */
const LONG_LINE = 64 * 1024;

function orMultipleValues(reason: Wording): Wording {
  return (spell) =>
    `${spellOut(reason, spell)}. If several values span lines or share one, ` +
    spell.give('multipleValues');
}

/** Reads one value from each line that is not blank. */
export class NdjsonParser implements Parser {
  private readonly file: string | undefined;
  private readonly warn: Warn;
  /** The user has said that each line is one record. */
  private readonly isConfirmed: boolean;
  private line = 1;
  /** Only blank lines have gone by. */
  private isFirst = true;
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
    this.isConfirmed = options.multipleValues === false;
    this.file = options.name;
    this.warn = createWarn(options);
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
    if (this.isFirst) this.checkFirstLine(text, value);
    this.sink.add(value instanceof OffsetError ? this.toUnreadable(value, text) : value, line);
  }

  /** JSONC is one document, so it is no advice for a line that has a comment. */
  private toUnreadable({ offset, reason }: OffsetError, text: string): Unreadable {
    const advised = reason && breaksElsewhere(text, offset) ? orMultipleValues(reason) : reason;
    const error = new OffsetError(offset, advised).at(this.position(offset + 1), this.limits);
    return new Unreadable(error, text);
  }

  /**
   * Notices a JSON document under the name of NDJSON. One that spans lines stops the reader: some
   * of its lines would pass for records, and all others be skipped as bad ones.
   */
  private checkFirstLine(text: string, value: unknown): void {
    this.isFirst = false;
    if (Array.isArray(value) && value.length > 0 && value.every(isPlainObject)) this.warnOfArray();
    if (!(value instanceof OffsetError)) return;
    const start = text.trim();
    const opensArray = start === '[' || (start[0] === '[' && /[,{}[]$/.test(start));
    if (!opensArray && start !== '{') return;
    if (findSyntaxError(text, this.limits.depth, false)) return;
    const kind = opensArray ? 'array' : 'object';
    const reason = `this is a JSON ${kind} that spans lines, where NDJSON has one record to a line`;
    throw formatError(
      orMultipleValues((spell) => spell.readAs(reason, 'json')),
      this.position(1),
    );
  }

  private warnOfArray(): void {
    if (this.isConfirmed) return;
    const reason = 'the first line is a JSON array, and is read as one record, not as its items';
    const wording: Wording = (spell) =>
      `${spell.readAs(reason, 'json')}, or ${spell.turnOff('multipleValues')} if that is meant`;
    this.warn('ndjson-array', wording, { option: 'format', line: this.line });
  }

  private tooDeep(text: string): OffsetError | undefined {
    const scanner = new ValueScanner(this.limits.depth);
    scanner.scan(text, 0);
    return scanner.isTooDeep ? findSyntaxError(text, this.limits.depth) : undefined;
  }

  private assertSize(text: string): void {
    if (text.length <= this.limits.recordSize) return;
    if (!this.isFirst || text[0] !== '[')
      throw pastLimit('recordSize', this.limits, this.position(1));
    const { recordSize } = this.limits;
    const reason = `the first line is a JSON array of more than ${recordSize} characters`;
    throw formatError((spell) => spell.readAs(reason, 'json'), this.position(1), 'recordSize');
  }

  private position(column: number): Position {
    return { file: this.file, line: this.line, column };
  }
}

/** Whether a line's fault is that it ends where printers break a value, or that another follows. */
function breaksElsewhere(text: string, offset: number): boolean {
  const before = text.slice(0, offset).trimEnd();
  if (offset === text.length) return /[,{[]$/.test(before);
  return /[}\]]$/.test(before) && /[{[]/.test(text.charAt(offset));
}
