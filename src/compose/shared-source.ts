// Each part of a `merge` reads its input from the start. A generator cannot give that, and would
// hand the second part nothing. Many iterables do not say whether they can, so the passes are compared.

import { definitionError } from '../core/issues.js';
import { ASYNC_STAGE, STAGE } from '../core/marks.js';
import { getShape, type OwnStep } from '../core/shape.js';
import { type Fields, isObject, isPlainObject } from '../util/objects.js';

const MESSAGE =
  'two parts of merge read a source that can be read only once: use summarize, which runs several reducers in one pass';

/** One reading of the source, by the part at `position`. */
interface Pass {
  readonly position: number;
  readonly iterator: AnyIterator;
  count: number;
}

type AnyIterator = Iterator<unknown> | AsyncIterator<unknown>;

/** The input of one call of a `merge`, if it is an iterable that its parts might use up. */
export class SharedSource {
  private readonly passes: Pass[] = [];

  constructor(private readonly source: Fields) {}

  static from(input: unknown): SharedSource | undefined {
    if (!isObject(input) || !(Symbol.iterator in input || Symbol.asyncIterator in input)) {
      return undefined;
    }
    // A proxy cannot give another method for a frozen object.
    const isCollection = 'length' in input || 'size' in input;
    return isCollection || Object.isFrozen(input) ? undefined : new SharedSource(input);
  }

  /**
   * Gives the source for a part, behind a proxy that watches its passes. A function could tell that
   * from the source itself, so it gets one only if the source is good for nothing but its items.
   */
  handTo(part: OwnStep, position: number): unknown {
    const { source } = this;
    if (!startsWithOperator(part) && !hasOnlyItems(source)) return source;
    return new Proxy(source, { get: (_source, key) => this.readMember(key, position) });
  }

  private readMember(key: string | symbol, position: number): unknown {
    const { source } = this;
    const member = source[key];
    if (typeof member !== 'function' || key === 'constructor') return member;
    if (key === Symbol.iterator || key === Symbol.asyncIterator) {
      const isAsync = key === Symbol.asyncIterator;
      return () => this.watch(member.call(source), position, isAsync);
    }
    // An operator would take a Web stream's reader, and pass by its iterator.
    if (key === 'getReader' && Symbol.asyncIterator in source) return undefined;
    return member.bind(source);
  }

  private watch(iterator: AnyIterator, position: number, isAsync: boolean): object {
    const others = (): Pass[] => this.passes.filter((pass) => pass.position !== position);
    if (others().some((other) => other.iterator === iterator && other.count > 0)) {
      throw definitionError(MESSAGE);
    }
    const pass: Pass = { position, iterator, count: 0 };
    this.passes.push(pass);

    const note = (result: IteratorResult<unknown>): IteratorResult<unknown> => {
      if (!result.done) pass.count++;
      else if (others().some(({ count }) => count > pass.count)) throw definitionError(MESSAGE);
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

/** True of a generator, an operator's result and a stream of objects, but not of a request. */
function hasOnlyItems(source: Fields): boolean {
  if (typeof source.next === 'function' || source.readableObjectMode === true) return true;
  return isPlainObject(source) && Object.keys(source).length === 0;
}
