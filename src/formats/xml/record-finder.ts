import { listKeys, parsePath } from '../../core/path.js';
import type { Wording } from '../../core/wording.js';
import type { ParseOptions, Sink } from '../format.js';
import { type FormatError, formatError, type Position } from '../format-error.js';
import { type Limits, pastLimit } from '../limits.js';
import { createWarn, type Warn } from '../warning.js';
import type { DeclaredLists } from './declared-lists.js';
import { type Element, type Hint, isBlank, isElement, type ListHint } from './element.js';
import { inheritPrefixes, isDeclaration, isSchemaLocation } from './namespaces.js';
import { isNil, isWrittenNull, makeNull } from './nil.js';
import { RecordBuilder } from './record-builder.js';
import {
  isInOtherNamespace,
  readListNames,
  readRootNames,
  type SourceNames,
} from './source-names.js';

/** The characters that are read before a root of like children is taken for a list. */
const LOOK_AHEAD = 64 * 1024;

/** Where the tokenizer is. */
export interface Locator {
  /** The characters so far, with those that a DTD has put in. */
  size(): number;
  position(): Position;
}

/**
 * Follows the elements of a document, keeps those inside a record, and gives each record when it
 * closes.
 */
export class RecordFinder {
  private readonly stack: Element[] = [];
  private readonly builder: RecordBuilder;
  private readonly warn: Warn;
  private readonly select: string[] | undefined;
  /** How many elements lie above a record. */
  private level = 0;
  /** How many of the open elements are on the selected path. */
  private matched = 0;
  private inRecord = false;
  /** The size at which the input that is still held began. */
  private from = 0;
  private undecided = false;
  private itemName: string | undefined;
  private lastOpened: Element | undefined;
  /** It is set at the first record. */
  private names: SourceNames | undefined;
  /** The first parent of records that closed without any. */
  private emptyParent: Element | undefined;
  /** Whether these are `null` shows when their record is whole: a hint may still follow. */
  private readonly nils: Element[] = [];

  constructor(
    options: ParseOptions,
    private readonly limits: Limits,
    private readonly sink: Sink,
    private readonly locator: Locator,
  ) {
    this.builder = new RecordBuilder(options);
    this.warn = createWarn(options);
    this.select =
      options.select === undefined ? undefined : listKeys(parsePath(options.select)).map(String);
  }

  get current(): Element | undefined {
    return this.stack[this.stack.length - 1];
  }

  open(name: string, attributes: Element['attributes'], line: number): void {
    const { stack, select, current: parent } = this;
    const element = { name, attributes, content: [], parent, line, hint: undefined, isNull: false };
    if (!stack.length) this.begin(element);
    else if (this.undecided && stack.length === 1) this.decide(false);
    if (stack.length - this.level > this.limits.depth)
      throw pastLimit('depth', this.limits, this.locator.position());
    if (this.inRecord) this.current?.content.push(element);
    else {
      this.checkSize();
      this.from = this.locator.size();
      if (select) {
        if (this.matched === stack.length && select[this.matched] === element.name) this.matched++;
        this.inRecord = this.matched === select.length;
        const isWrapper = this.matched > stack.length && !hasDataAttributes(element);
        if (!this.inRecord && !isWrapper) this.sink.outline.passedOver?.add('surroundings');
      } else {
        if (stack.length) this.itemName ??= element.name;
        if (stack.length && element.name !== this.itemName)
          throw this.unlike('an element of another name');
        this.inRecord = true;
      }
    }
    stack.push(element);
    this.lastOpened = element;
  }

  add(part: Element['content'][number]): void {
    if (this.inRecord) {
      this.current?.content.push(part);
    } else if (typeof part === 'string' && !isBlank(part)) {
      if (this.select) this.sink.outline.passedOver?.add('surroundings');
      else if (this.level) throw this.unlike('text');
    }
  }

  addHint(hint: Hint | ListHint): void {
    this.builder.isHinted = true;
    if (typeof hint !== 'string') this.add(hint);
    else if (this.current) this.current.hint = hint;
  }

  close(): void {
    const { stack } = this;
    if (this.undecided && stack.length === 1) this.decide(true);
    const element = stack.pop() as Element;
    // An empty parent is an empty list, where one that holds only other elements suggests a wrong
    // path.
    const isParent =
      stack.length === this.level - 1 && (!this.select || this.matched === this.level);
    if (isParent && element === this.lastOpened) this.emptyParent ??= element;
    if (this.inRecord && isNil(element)) this.nils.push(element);
    this.matched = Math.min(this.matched, stack.length);
    if (this.inRecord && stack.length > this.level) return;
    this.checkSize();
    this.from = this.locator.size();
    if (this.inRecord) this.give(element);
    this.inRecord = false;
  }

  checkSize(): void {
    if (this.locator.size() - this.from <= this.limits.recordSize) return;
    const position = this.locator.position();
    if (this.select || this.level) throw pastLimit('recordSize', this.limits, position);
    const reason: Wording = (spell) =>
      `more than ${this.limits.recordSize} characters in one record: ` +
      `give ${spell.option('select')}, or raise ${spell.option('limits.recordSize')}`;
    throw formatError(reason, position, 'recordSize');
  }

  end(at: Position): void {
    if (this.names) return;
    if (this.emptyParent) this.sink.outline.names = readListNames(this.emptyParent);
    if (this.emptyParent || !this.select) return;
    const path = this.select.join('.');
    throw formatError((spell) => `${spell.option('select')} finds no element at ${path}`, at);
  }

  private begin(root: Element): void {
    if (this.select && this.select[0] !== root.name) this.select.unshift(root.name);
    this.level = this.select ? this.select.length - 1 : 0;
    this.undecided = !this.select;
  }

  /** Without `select`, the root is held as one record until it shows itself to be a list. */
  private decide(atEnd: boolean): void {
    const root = this.stack[0] as Element;
    const ahead = Math.min(LOOK_AHEAD, this.limits.recordSize / 2);
    const due =
      this.locator.size() - this.from > ahead && root.content.filter(isElement).length > 1;
    if (!atEnd && !due && !root.hint) return;
    this.undecided = false;
    if (!holdsRecords(root, this.builder.lists)) return;
    this.level = 1;
    this.inRecord = false;
    this.from = this.locator.size();
    const children = root.content.splice(0).filter(isElement);
    if (!root.hint && children.length < 2) this.warnOfGuess(root, children.length);
    for (const child of children) {
      this.itemName = child.name;
      this.give(child);
    }
  }

  /** With fewer than two children, only the root's name suggests that it is a list. */
  private warnOfGuess({ line }: Element, count: number): void {
    const reason = `the root is taken for a list of ${count ? 'one record' : 'no records'}`;
    this.warn('xml-records-guessed', (spell) => `${reason}: ${spell.give('select')} to be sure`, {
      option: 'select',
      line,
    });
  }

  private give(element: Element): void {
    const { outline } = this.sink;
    const { parent } = element;
    outline.single = this.level === 0;
    this.names ??= parent ? readListNames(parent, element) : readRootNames(element);
    outline.names = this.names;
    for (const nil of this.nils.splice(0)) {
      if (this.builder.isHinted && !isWrittenNull(nil)) continue;
      if (!makeNull(nil)) this.names.losesNamespace = true;
    }
    if (isInOtherNamespace(element, this.names)) {
      this.names.losesNamespace = true;
    }
    const { xmlns } = element.attributes;
    if (xmlns && xmlns !== this.names.attributes.xmlns) this.names.hasOwnNamespaces = true;
    inheritPrefixes(element);
    this.sink.add(this.builder.build(element), element.line);
  }

  private unlike(what: string): FormatError {
    const reason: Wording = (spell) =>
      `${what} lies among the records: ` +
      `give ${spell.option('select')}, with their name or that of the root`;
    return formatError(reason, this.locator.position());
  }
}

/** Whether a root, as far as it has been read, is only a wrapper round a list of records. */
function holdsRecords(root: Element, { anywhere, top }: DeclaredLists): boolean {
  if (root.hint) return root.hint === 'records';
  if (root.name === 'record' || hasDataAttributes(root)) return false;
  if (!root.content.every((part) => (typeof part === 'string' ? isBlank(part) : isElement(part))))
    return false;
  const children = root.content.filter(isElement);
  const name = children[0]?.name;
  if (name === undefined) return root.name.endsWith('s') || (!anywhere.size && !top.below.size);
  if (anywhere.has(name) || top.below.has(name) || children.some((child) => child.name !== name))
    return false;
  return children.length > 1 || isPluralOf(root.name.toLowerCase(), name.toLowerCase());
}

function hasDataAttributes(element: Element): boolean {
  const isAboutSchema = (name: string): boolean =>
    isDeclaration(name) || isSchemaLocation(element, name);
  return !Object.keys(element.attributes).every(isAboutSchema);
}

function isPluralOf(many: string, one: string): boolean {
  return [
    'records',
    `${one}s`,
    `${one}es`,
    `${one.slice(0, -1)}ies`,
    `${one}list`,
    `${one}set`,
  ].includes(many);
}
