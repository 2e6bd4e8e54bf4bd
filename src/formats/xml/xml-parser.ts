import type { SaxesParser } from 'saxes';
import type { Wording } from '../../core/wording.js';
import { assertSwitch } from '../assert-switch.js';
import type { ParseOptions, Parser, Sink } from '../format.js';
import { FormatError, formatError, type Position } from '../format-error.js';
import { LineCounter } from '../json/line-counter.js';
import type { Limits } from '../limits.js';
import { createWarn, type Warn } from '../warning.js';
import { readDtd } from './dtd.js';
import { HINT_TARGET, HINTS } from './element.js';
import { Expander } from './expander.js';
import { type Locator, RecordFinder } from './record-finder.js';

/** Long text is fed in pieces, so that a limit shows before all of it is read. */
const PIECE = 64 * 1024;

/**
 * A small document could fill record after record to its limit. So all that a DTD puts in may be
 * only this many times the input, once it is past both `FREE_EXPANSION` and the size of a record.
 */
const MAX_EXPANSION = 10;
const FREE_EXPANSION = 8 * 1024 * 1024;

interface ClosedRecord {
  readonly record: unknown;
  readonly line: number;
  /** The offset after its closing tag. */
  readonly end: number;
}

/** Feeds saxes, and hands its events to a `RecordFinder`. */
export class XmlParser implements Parser, Locator {
  private readonly finder: RecordFinder;
  private readonly warn: Warn;
  /** Saxes refuses blanks before `<?xml`, so those at the start are only counted, here. */
  private readonly blanks: LineCounter;
  /** Where the text that saxes gets begins. */
  private start: Position;
  private written = 0;
  private tagLine = 1;
  /** Saxes closes an element before it checks the closing tag's name, so a record waits here. */
  private readonly closed: ClosedRecord[] = [];
  private closedAt = -1;
  private inTag = false;
  /** The characters that the DTD has put in. */
  private expanded = 0;
  /** There if the defaults of attributes are to be filled in. */
  private defaults: Expander | undefined;

  constructor(
    private readonly saxes: SaxesParser,
    private readonly options: ParseOptions,
    private readonly limits: Limits,
    private readonly sink: Sink,
  ) {
    assertSwitch(options.attributeDefaults, 'attributeDefaults');
    const add = (record: unknown, line: number): void => {
      this.closed.push({ record, line, end: this.offset() });
    };
    this.finder = new RecordFinder(options, limits, { outline: sink.outline, add }, this);
    this.warn = createWarn(options);
    this.start = { file: options.name, line: 1, column: 1 };
    this.blanks = new LineCounter(this.start);
    this.listen();
  }

  push(text: string): void {
    const from = this.written > 0 ? 0 : this.skipBlanks(text);
    for (let at = from; at < text.length; at += PIECE) {
      const piece = text.slice(at, at + PIECE);
      this.written += piece.length;
      try {
        this.saxes.write(piece);
        this.finder.checkSize();
      } finally {
        this.giveClosed();
      }
    }
  }

  end(): void {
    // Closing sets saxes back to its first line.
    const last = this.position();
    this.saxes.close();
    this.finder.end(last);
  }

  size(): number {
    return this.offset() + this.expanded;
  }

  /** Between two writes, the offset that saxes gives counts the last chunk twice. */
  private offset(): number {
    return Math.min(this.saxes.position, this.written);
  }

  position(): Position {
    const { saxes, start } = this;
    // Its `column` counts code points, and ours count UTF-16 code units, as `columnIndex` does.
    const index = saxes.columnIndex - (saxes.position - this.offset());
    const column = Math.max(index, 1) + (saxes.line === 1 ? start.column - 1 : 0);
    return { file: start.file, line: saxes.line + start.line - 1, column };
  }

  private listen(): void {
    const { saxes, finder } = this;
    saxes.on('opentagstart', () => {
      // The character after the name has been read, and it may have been a line end.
      this.tagLine = (saxes.column ? saxes.line : saxes.line - 1) + this.start.line - 1;
      this.inTag = true;
    });
    saxes.on('opentag', ({ name, attributes }) => {
      this.inTag = false;
      this.defaults?.fillDefaults(name, attributes);
      finder.open(name, attributes, this.tagLine);
    });
    saxes.on('closetag', () => {
      this.closedAt = this.offset();
      finder.close();
    });
    saxes.on('text', (text) => finder.add(text));
    saxes.on('cdata', (text) => finder.add(text));
    saxes.on('processinginstruction', ({ target, body }) => this.readHint(target, body));
    saxes.on('doctype', (doctype) => this.readDoctype(doctype));
    // With no handler for errors, saxes throws what this makes. An eighth handler would also turn
    // the parser into a hash table in V8, which slows every character.
    saxes.makeError = (message) => this.createError(message);
    // Only a caller that may delete the input asks for comments, and it accepts that cost.
    const { passedOver } = this.sink.outline;
    if (passedOver) saxes.on('comment', () => passedOver.add('comments'));
  }

  private skipBlanks(text: string): number {
    const first = text.search(/[^ \t\r\n]/);
    const length = first < 0 ? text.length : first;
    this.blanks.next(text.slice(0, length));
    this.start = this.blanks.positionAt(length);
    return length;
  }

  private giveClosed(): void {
    for (const { record, line } of this.closed.splice(0)) this.sink.add(record, line);
  }

  private readHint(target: string, body: string): void {
    if (!target.startsWith('mapwright-') || !this.finder.current) {
      this.sink.outline.passedOver?.add('instructions');
      return;
    }
    const list = /^list (\S+)$/.exec(body)?.[1];
    const hint = list ? { list } : HINTS.find((known) => known === body);
    if (target !== HINT_TARGET || !hint) {
      const reason = 'this hint is not known: a later version may have written it';
      throw new FormatError(reason, this.position());
    }
    this.finder.addHint(hint);
  }

  private readDoctype(doctype: string): void {
    if (doctype.includes('<!--')) this.sink.outline.passedOver?.add('comments');
    const expander = new Expander(
      readDtd(doctype),
      (length) => this.countExpansion(length),
      () => this.position(),
    );
    // Saxes looks each entity up in this table. A proxy lets each use be counted.
    this.saxes.ENTITIES = new Proxy(this.saxes.ENTITIES, {
      get: (predefined, name: string) => predefined[name] ?? expander.expand(name, this.inTag),
    });
    const { attributeDefaults } = this.options;
    if (attributeDefaults) this.defaults = expander;
    if (attributeDefaults !== undefined || !expander.hasDefaults) return;
    const reason: Wording = (spell) =>
      'the DTD gives attributes default values, which are not filled in: ' +
      `${spell.give('attributeDefaults')} to settle it`;
    const details = { option: 'attributeDefaults', line: this.position().line };
    this.warn('xml-defaults-ignored', reason, details);
  }

  private countExpansion(length: number): void {
    this.expanded += length;
    this.finder.checkSize();
    const free = Math.max(FREE_EXPANSION, this.limits.recordSize);
    if (this.expanded <= free + MAX_EXPANSION * this.offset()) return;
    const reason = `the DTD makes the document more than ${MAX_EXPANSION} times as long`;
    throw formatError((spell) => spell.raise(reason, 'recordSize'), this.position(), 'recordSize');
  }

  private createError(message: string): FormatError {
    const { closed, closedAt } = this;
    // An error at the very end of a closing tag means that the tag does not match.
    if (closedAt === this.offset()) {
      while (closed.at(-1)?.end === closedAt) closed.pop();
    }
    return new FormatError(rewordError(message), this.position());
  }
}

/** Saxes has no error codes. Its text chooses only our words, never what happens. */
function rewordError(message: string): string {
  if (message.startsWith('undefined entity')) {
    return 'an entity that is not declared here as plain text: past that, a DTD is never expanded';
  }
  if (message.includes('entity name')) return 'an & that starts no entity: write it as &amp;';
  if (message.startsWith('unexpected close tag')) {
    return 'this closing tag does not match the open element';
  }
  // What follows a colon comes from the input.
  return message.replace(/: .*|\.$/s, '');
}
