import { getEventListeners } from 'node:events';
import * as m from 'mapwright';
import { forEach } from 'mapwright';
import { expect, test, vi } from 'vitest';
import { boom, collect, fail, forbidUnhandledRejections, never, settle } from './probe-source.js';

forbidUnhandledRejections();

/** Serves a page for each call, with the cursors in turn. */
function serve(...cursors) {
  const fetchPage = vi.fn(async (_cursor) => {
    const number = fetchPage.mock.calls.length;
    return { number, next: cursors[number - 1] };
  });
  return fetchPage;
}
const next = (page) => page.next;
const cursorsOf = (fetchPage) => fetchPage.mock.calls.map(([cursor]) => cursor);

test('fetches with start, and then with what next gave for the page and its cursor', async () => {
  const [fetchPage, readNext] = [serve('b', 'c'), vi.fn(next)];
  const pages = await collect(m.paginate(fetchPage, { start: 'a', next: readNext }));
  expect(fetchPage.mock.calls).toEqual([['a'], ['b'], ['c']]);
  expect(readNext.mock.calls).toEqual(pages.map((page, at) => [page, 'abc'[at]]));
});

test.each([undefined, null, false, ''])('ends at the cursor %j', async (end) => {
  expect(await collect(m.paginate(serve('a', end, 'b'), { next }))).toHaveLength(2);
});

test('0 is a cursor', async () => {
  const fetchPage = serve(0, 0n);
  await collect(m.paginate(fetchPage, { start: 5, next }));
  expect(cursorsOf(fetchPage)).toEqual([5, 0, 0n]);
});

test('an empty page is no end', async () => {
  const lists = [[1], [], [], [2]];
  const pages = m.paginate((at) => lists[at], { start: 0, next: (_page, at) => at < 3 && at + 1 });
  expect((await collect(pages)).flat()).toEqual([1, 2]);
});

test.each([
  ['text', 'a', 'a'],
  ['an object', { id: { S: 'a' } }, { id: { S: 'a' } }],
  ['a URL', new URL('https://a.example/2'), new URL('https://a.example/2')],
  ['a query', new URLSearchParams('page=2'), new URLSearchParams('page=2')],
  ['a date', new Date(5), new Date(5)],
])('%s that repeats is an error, after its page', async (_kind, first, second) => {
  const seen = [];
  const reading = forEach((page) => seen.push(page.number))(
    m.paginate(serve(first, second, 'z'), { next }),
  );
  await expect(reading).rejects.toThrow(/the cursor after page 2 .*sameCursor: true/);
  expect(seen).toEqual([1, 2]);
});

test('sameCursor lets a cursor repeat', async () => {
  const pages = m.paginate(serve('a', 'a', 'a'), { next, sameCursor: true });
  expect(await collect(pages)).toHaveLength(4);
});

test('NaN is no cursor', async () => {
  const pages = m.paginate(serve(Number.NaN), { next, sameCursor: true });
  await expect(collect(pages)).rejects.toThrow('the cursor after page 1 is NaN');
});

test('fetches nothing before it is read, and nothing ahead', async () => {
  const fetchPage = serve('a', 'b', 'c');
  const pages = m.paginate(fetchPage, { next })[Symbol.asyncIterator]();
  await settle();
  expect(fetchPage).not.toHaveBeenCalled();
  await pages.next();
  await settle();
  await pages.return();
  expect((await pages.next()).done).toBe(true);
  expect(fetchPage).toHaveBeenCalledOnce();
});

test('pulls that overlap get one page each, in order', async () => {
  const fetchPage = serve('a', 'b');
  const pages = m.paginate(fetchPage, { next })[Symbol.asyncIterator]();
  const results = await Promise.all([pages.next(), pages.next(), pages.next(), pages.next()]);
  expect(results.map(({ value }) => value?.number)).toEqual([1, 2, 3, undefined]);
  expect(cursorsOf(fetchPage)).toEqual([undefined, 'a', 'b']);
});

test('each pass starts again, and a consumer may empty its page', async () => {
  const pages = m.paginate((after = 0) => (after < 4 ? [after + 1, after + 2] : []), {
    next: (ids) => ids.at(-1),
  });
  const readAll = m.sequence(
    m.flatMap((ids) => ids.splice(0)),
    m.toArray(),
  );
  expect([await readAll(pages), await readAll(pages)]).toEqual(Array(2).fill([1, 2, 3, 4]));
});

test('an error of fetchPage or next passes as it is', async () => {
  await expect(collect(m.paginate(fail, { next }))).rejects.toBe(boom);
  await expect(collect(m.paginate(serve(), { next: fail }))).rejects.toBe(boom);
  await expect(collect(m.paginate(serve(), { next: async () => fail() }))).rejects.toBe(boom);
});

test('an abort ends a fetch that hangs, and leaves no listener', async () => {
  const controller = new AbortController();
  const reading = collect(m.paginate(never, { next, signal: controller.signal }));
  await settle();
  controller.abort(boom);
  await expect(reading).rejects.toBe(boom);
  expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
});

test('a signal that has aborted spares the first fetch', async () => {
  const fetchPage = serve();
  const pages = m.paginate(fetchPage, { next, signal: AbortSignal.abort(boom) });
  await expect(collect(pages)).rejects.toBe(boom);
  expect(fetchPage).not.toHaveBeenCalled();
});

test.each([1, Infinity])('leaves no listener when up to %d pages are read', async (limit) => {
  const { signal } = new AbortController();
  await collect(m.paginate(serve('a'), { next, signal }), limit);
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});
