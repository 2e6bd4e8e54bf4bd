import { assertOptions } from '../../core/assert-options.js';
import { END } from '../../core/cursor.js';
import { assertFunction, refusal } from '../../core/issues.js';
import { builtInTag } from '../../util/brands.js';
import { isSameData } from '../../util/same-data.js';
import { assertBoolean, assertSignal } from '../options.js';
import { type AsyncReader, type Signal, StoppableIterator } from './stoppable-iterator.js';

/** What `next` gives for the last page. */
type NoCursor = undefined | null | false | '';

type Awaitable<Value> = Value | PromiseLike<Value>;

interface PaginateOptions<Page, Cursor> {
  /** Gives the cursor of the page after this one. `undefined`, `null`, `false` or `''` ends the pages. */
  readonly next: (page: Page, cursor: Cursor) => Awaitable<Cursor | NoCursor>;
  /** An `AbortSignal`. Aborting ends the run at once, with the signal's reason. */
  readonly signal?: Signal | undefined;
  /** The API gives the same cursor for page after page, so that is no error. */
  readonly sameCursor?: boolean | undefined;
}

type Settings = PaginateOptions<unknown, unknown> & { readonly start?: unknown };

/**
 * Gives the pages of an API, each fetched when it is asked for. `fetchPage` gets `start` first, and
 * then the cursor that `next` gave. An empty page does not end them.
 *
 * A cursor that is `NaN` is an error. Without `sameCursor`, so is one that equals the last by
 * content. The page before such an error is still given, as is the page for which `next` throws.
 *
 * @example
 * ```ts
 * import { flatMap, paginate, pipe, toArray } from 'mapwright/strict';
 *
 * const fetchPage = async (offset: number) => ({ rows: ['a', 'b', 'c'].slice(offset, offset + 2), total: 3 });
 * const pages = paginate(fetchPage, {
 *   start: 0,
 *   next: (page, offset) => offset + 2 < page.total && offset + 2,
 * });
 * await pipe(pages, flatMap('rows'), toArray()); // => ['a', 'b', 'c']
 * ```
 */
export function paginate<Page, Cursor = string>(
  fetchPage: (cursor: Cursor | undefined) => Page,
  options: { readonly start?: undefined } & NoInfer<
    PaginateOptions<Awaited<Page>, Cursor | undefined>
  >,
): AsyncIterable<Awaited<Page>>;
export function paginate<Page, Start, Cursor = Start extends null ? string | null : Start>(
  fetchPage: (cursor: Cursor) => Page,
  options: { readonly start: Start } & NoInfer<
    { readonly start: Cursor } & PaginateOptions<Awaited<Page>, Cursor>
  >,
): AsyncIterable<Awaited<Page>>;
export function paginate(fetchPage: (cursor: unknown) => unknown, options: Settings): unknown {
  assertFunction(fetchPage, 'the first argument of paginate');
  assertOptions(options, ['next', 'start', 'signal', 'sameCursor'], 'paginate');
  const { start, next, signal, sameCursor = false } = options;
  assertFunction(next, 'the option next');
  assertSignal(signal);
  assertBoolean(sameCursor, 'sameCursor');
  const settings = { start, next, sameCursor };
  return {
    [Symbol.asyncIterator]: () =>
      new StoppableIterator(new PageReader(fetchPage, settings), signal),
  };
}

/** One pass over the pages. */
class PageReader implements AsyncReader {
  private cursor: unknown;
  private pageCount = 0;
  private hasEnded = false;
  /** Why there is no way to the next page. The page in hand is good, so it goes out first. */
  private failure: { thrown: unknown } | undefined;

  constructor(
    private readonly fetchPage: (cursor: unknown) => unknown,
    private readonly settings: Settings,
  ) {
    this.cursor = settings.start;
  }

  async next(): Promise<IteratorResult<unknown>> {
    if (this.failure) throw this.failure.thrown;
    if (this.hasEnded) return END;
    const { fetchPage } = this;
    const page = await fetchPage(this.cursor);
    if (this.hasEnded) return END;
    this.pageCount++;
    try {
      // The consumer may sort or empty the page, so its cursor is taken now.
      await this.advance(page);
    } catch (thrown) {
      this.failure = { thrown };
    }
    return { value: page, done: false };
  }

  async close(): Promise<void> {
    this.hasEnded = true;
  }

  private async advance(page: unknown): Promise<void> {
    const { next, sameCursor } = this.settings;
    const following = await next(page, this.cursor);
    if (isNoCursor(following)) {
      this.hasEnded = true;
      return;
    }
    if (Number.isNaN(following)) {
      throw refusal(`the cursor after page ${this.pageCount} is NaN`, 'INVALID_SOURCE');
    }
    if (!sameCursor && isSameCursor(following, this.cursor)) {
      const advice =
        'if this API repeats its cursor, or next changes it in place, give paginate sameCursor: true';
      const message = `the cursor after page ${this.pageCount} is the one that fetched it: ${advice}`;
      throw refusal(message, 'INVALID_SOURCE');
    }
    this.cursor = following;
  }
}

function isNoCursor(cursor: unknown): cursor is NoCursor {
  return cursor == null || cursor === false || cursor === '';
}

function isSameCursor(one: unknown, other: unknown): boolean {
  // A query has no keys and no JSON form to compare.
  const areQueries = [one, other].every((cursor) => builtInTag(cursor) === 'URLSearchParams');
  return areQueries ? String(one) === String(other) : isSameData(one, other);
}
