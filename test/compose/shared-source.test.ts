import { Readable } from 'node:stream';
import * as m from 'mapwright';
import { expect, test, vi } from 'vitest';

const NUMBERS = [1, 2, 3, 4];
function* generate() {
  yield* NUMBERS;
}
async function* generateLater() {
  yield* NUMBERS;
}

const totals = m.merge(
  m.sequence(m.sum(), (total) => ({ total })),
  m.sequence(m.count(), (n) => ({ n })),
);
const totalsByFunctions = m.merge(
  async (numbers) => ({ total: await m.sum()(numbers) }),
  async (numbers) => ({ n: await m.count()(numbers) }),
);

test.each([
  ['a generator', generate],
  ['an async generator', generateLater],
  ['the iterator of an array', () => NUMBERS.values()],
  ['an operator over a generator', () => m.map(Number)(generate())],
  ['mapAsync over a generator', () => m.mapAsync(Number)(generate())],
  ['a frozen generator', () => Object.freeze(generate())],
  ['a cursor with a size', () => Object.assign(generate(), { size: 4 })],
  ['a Node stream', () => Readable.from(NUMBERS)],
  ['a Web stream', () => Readable.toWeb(Readable.from(NUMBERS))],
])('two reducers over %s are an error that names summarize', async (_kind, createSource) => {
  await expect(async () => totals(createSource())).rejects.toThrow('use summarize');
  await expect(totalsByFunctions(createSource())).rejects.toThrow('use summarize');
});

test('so are two functions, and a part that stops early', () => {
  const first = m.sequence(m.find(Boolean), (found) => ({ found }));
  const all = (numbers) => ({ all: [...numbers] });
  expect(() => m.merge(all, all)(generate())).toThrow('use summarize');
  expect(() => m.merge(first, all)(generate())).toThrow('use summarize');
  const rest = m.sequence(m.count(), (n) => ({ n }));
  expect(() => m.merge(first, rest)(m.filter()(NUMBERS.values()))).toThrow('use summarize');
});

test.each([
  ['an array', NUMBERS],
  ['a Set', new Set(NUMBERS)],
  ['an iterable that starts again', { [Symbol.iterator]: generate }],
  ['an async one', { [Symbol.asyncIterator]: generateLater }],
  ['an operator over an array', m.map(Number)(NUMBERS)],
])('two reducers read all of %s', async (_kind, source) => {
  expect(await totals(source)).toEqual({ total: 10, n: 4 });
});

test('one part may read a generator', () => {
  const labelled = m.merge(
    () => ({ label: 'all' }),
    m.sequence(m.sum(), (total) => ({ total })),
  );
  expect(labelled(generate())).toEqual({ label: 'all', total: 10 });
});

test('a function gets an iterable instance itself', () => {
  const basket = new (class {
    next() {}
    *[Symbol.iterator]() {}
  })();
  expect(m.merge((given) => ({ given }))(basket).given).toBe(basket);
});

test('a function may go on with an iterator where the one before it stopped', () => {
  const split = m.merge(
    ([header]) => ({ header }),
    (rows) => ({ rows: [...rows] }),
  );
  expect(split(NUMBERS.values())).toEqual({ header: 1, rows: [2, 3, 4] });
});

test('a source may be shorter the second time', () => {
  const rows = [...NUMBERS];
  expect(totals({ [Symbol.iterator]: () => rows.splice(0, 3).values() })).toEqual({
    total: 6,
    n: 1,
  });
});

test('a Web stream that is stalled is still cancelled', async () => {
  const cancel = vi.fn();
  const stream = new ReadableStream({ cancel });
  const waiting = m.mapAsync(Number, { signal: AbortSignal.timeout(1) });
  const counting = m.merge(m.sequence(waiting, m.count(), (n) => ({ n })))(stream);
  await expect(counting).rejects.toMatchObject({ name: 'TimeoutError' });
  expect(cancel).toHaveBeenCalledOnce();
});

test('a function gets an unread Node stream itself, and its reading is noticed', async () => {
  const stream = Readable.from(NUMBERS);
  const readAll = vi.fn(async (given) => ({ all: await given.toArray() }));
  await expect(m.merge(readAll, m.summarize({ n: m.count() }))(stream)).rejects.toThrow(
    'use summarize',
  );
  expect(readAll.mock.calls[0][0]).toBe(stream);
});
