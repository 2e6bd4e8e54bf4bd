import { Readable } from 'node:stream';
import * as m from 'mapwright';
import { expect, test } from 'vitest';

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

test.each([
  ['a generator', generate],
  ['an async generator', generateLater],
  ['the iterator of an array', () => NUMBERS.values()],
  ['an operator over a generator', () => m.map(Number)(generate())],
  ['mapAsync over a generator', () => m.mapAsync(Number)(generate())],
  ['a Node stream', () => Readable.from(NUMBERS)],
  ['a Web stream', () => Readable.toWeb(Readable.from(NUMBERS))],
])('two reducers over %s are an error that names summarize', async (_kind, createSource) => {
  await expect(async () => totals(createSource())).rejects.toThrow('use summarize');
});

test('so are two functions, and a part that stops early', () => {
  const first = m.sequence(m.find(Boolean), (found) => ({ found }));
  const all = (numbers) => ({ all: [...numbers] });
  expect(() => m.merge(all, all)(generate())).toThrow('use summarize');
  expect(() => m.merge(first, all)(generate())).toThrow('use summarize');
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
    *[Symbol.iterator]() {}
  })();
  expect(m.merge((given) => ({ given }))(basket).given).toBe(basket);
});
