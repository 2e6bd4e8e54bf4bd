// Each part of a `merge` reads its input from the start. A generator cannot give that, and would
// hand the second part nothing. Many iterables do not say whether they can, so the passes are watched.

import { definitionError } from '../core/issues.js';
import { ASYNC_STAGE, STAGE, UPSTREAM } from '../core/marks.js';
import { getShape, type OwnStep } from '../core/shape.js';
import { builtInTag, isMap, isSet } from '../util/brands.js';
import { type Fields, isObject, isPlainObject } from '../util/objects.js';

const MESSAGE =
  'two parts of merge read a source that can be read only once: use summarize, which runs several reducers in one pass';

type AnyIterator = Iterator<unknown> | AsyncIterator<unknown>;

/** A part of the `merge`. The same function may stand in it twice. */
interface Reader {
  readonly isOperator: boolean;
}

interface Pass {
  readonly reader: Reader;
  readonly iterator?: AnyIterator;
}

const UNSEEN_PASS: Pass = { reader: { isOperator: false } };

/** The input of one call of a `merge`, if it is an iterable that its parts might use up. */
export class SharedSource {
  /** The first pass that got an item. */
  private first: Pass | undefined;
  private readonly wasUnreadStream: boolean;

  constructor(private readonly source: Fields) {
    this.wasUnreadStream =
      source.readableDidRead === false || (isWebStream(source) && !source.locked);
  }

  static from(input: unknown): SharedSource | undefined {
    if (!isObject(input) || !(Symbol.iterator in input || Symbol.asyncIterator in input)) {
      return undefined;
    }
    const isCollection = Array.isArray(input) || isMap(input) || isSet(input);
    return isCollection ? undefined : new SharedSource(input);
  }

  /**
   * Calls a part with the source, behind a proxy that watches its passes. A function could tell
   * that from the source itself, so it gets one only if the source is good for nothing but its items.
   */
  handTo(part: OwnStep, call: (source: unknown) => unknown): unknown {
    const reader = { isOperator: startsWithOperator(part) };
    this.noteStreamRead();
    // A stream tells of its own reads, so it needs no proxy until there has been one.
    const isUnreadStream = this.wasUnreadStream && !this.first;
    if (reader.isOperator || (hasOnlyItems(this.source) && !isUnreadStream)) {
      return call(this.createProxy(reader));
    }
    const result = call(this.source);
    // A Web stream is locked only while it is being read.
    this.noteStreamRead();
    return result;
  }

  private noteStreamRead(): void {
    if (!this.wasUnreadStream) return;
    if (this.source.readableDidRead || this.source.locked) this.first ??= UNSEEN_PASS;
  }

  private createProxy(reader: Reader): unknown {
    const { source } = this;
    // A proxy cannot give another method in place of its target's frozen one.
    const target = Object.isFrozen(source) ? Object.create(source) : source;
    return new Proxy(target, { get: (_target, key) => this.readMember(key, reader) });
  }

  private readMember(key: string | symbol, reader: Reader): unknown {
    const { source } = this;
    const member = source[key];
    if (typeof member !== 'function' || key === 'constructor') return member;
    if (key === Symbol.iterator || key === Symbol.asyncIterator) {
      return () => this.watch(member.call(source), reader, key === Symbol.asyncIterator);
    }
    if (key !== 'getReader') return member.bind(source);
    return (...args: unknown[]) => {
      if (this.followsAnother(reader)) throw definitionError(MESSAGE);
      this.first ??= { reader };
      return member.apply(source, args);
    };
  }

  private followsAnother(reader: Reader): boolean {
    return this.first !== undefined && this.first.reader !== reader;
  }

  private watch(iterator: AnyIterator, reader: Reader, isAsync: boolean): object {
    const isLate = this.followsAnother(reader);
    // A function may mean to go on where the part before it stopped, as after a header.
    const goesOn = this.first?.iterator === iterator || readsIterator(this.source);
    if (isLate && goesOn && reader.isOperator) throw definitionError(MESSAGE);

    let isEmpty = true;
    const note = (result: IteratorResult<unknown>): IteratorResult<unknown> => {
      if (!result.done) {
        isEmpty = false;
        this.first ??= { reader, iterator };
      }
      if (isEmpty && this.followsAnother(reader)) throw definitionError(MESSAGE);
      return result;
    };
    const watched = {
      [isAsync ? Symbol.asyncIterator : Symbol.iterator]: (): object => watched,
      next: isAsync
        ? async () => note(await iterator.next())
        : () => note(iterator.next() as IteratorResult<unknown>),
      return: iterator.return?.bind(iterator),
      throw: iterator.throw?.bind(iterator),
    };
    return watched;
  }
}

function startsWithOperator(part: OwnStep): boolean {
  const shape = getShape(part);
  if (shape?.kind === 'sequence') return startsWithOperator(shape.parts[0] as OwnStep);
  if (shape?.kind === 'merge') return shape.parts.every(startsWithOperator);
  return STAGE in part || ASYNC_STAGE in part;
}

/** True of a generator or a collection's iterator, and of what operators make of one. */
function readsIterator(source: unknown): boolean {
  if (isObject(source) && UPSTREAM in source) return readsIterator(source[UPSTREAM]);
  return /(Iterator|Generator)$/.test(builtInTag(source));
}

/** True of an iterator, an operator's result, a cursor and a stream, but not of a request. */
function hasOnlyItems(source: Fields): boolean {
  if (readsIterator(source) || isWebStream(source) || source.readableObjectMode === true)
    return true;
  // A page of an API may have a `next` too, but nothing to close.
  if (typeof source.next === 'function' && ('return' in source || 'close' in source)) return true;
  return isPlainObject(source) && Object.keys(source).every((key) => key === 'next');
}

function isWebStream(source: Fields): boolean {
  return builtInTag(source) === 'ReadableStream';
}
