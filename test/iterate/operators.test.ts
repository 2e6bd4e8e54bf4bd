import * as m from 'mapwright';
import { isMatching, P } from 'ts-pattern';
import { describe, expect, test, vi } from 'vitest';
import { collect, range, sources } from './counted.js';

const byName = { ...m };

const even = (n) => n % 2 === 0;
const rows = [
  { id: 1, paid: true, to: { city: 'Oslo' }, tags: ['a', 'b'] },
  { id: 2, paid: false, tags: [] },
];
const entries = [
  ['a', 1],
  ['b', 2],
];

describe.each(Object.entries(sources))('over an %s', (_kind, sourceOf) => {
  test.each([
    ['map', m.map((n) => n * 2), [1, 2], [2, 4]],
    ['map keeps undefined', m.map(() => undefined), [1], [undefined]],
    ['map of a key', m.map('id'), rows, [1, 2]],
    ['map of a path', m.map('to?.city'), rows, ['Oslo', undefined]],
    ['map of a path with an index', m.map('tags.0'), rows, ['a', undefined]],
    ['map of a key that needs escaping', m.map('say "hi"\n'), [{ 'say "hi"\n': 1 }], [1]],
    ['map reaches no prototype', m.map('constructor'), [{}], [undefined]],
    ['map of the length of text', m.map('length'), ['abc', ''], [3, 0]],
    ['filter', m.filter(even), [1, 2, 3, 4], [2, 4]],
    ['filter by a path', m.filter('paid'), rows, [rows[0]]],
    [
      'filter with no test',
      m.filter(),
      [0, 1, '', 'a', null, undefined, false, Number.NaN],
      [1, 'a'],
    ],
    ['filter by isMatching', m.filter(isMatching({ to: { city: P.string } })), rows, [rows[0]]],
    ['flatMap spreads one level', m.flatMap((n) => [n, [n]]), [1, 2], [1, [1], 2, [2]]],
    ['flatMap of a path', m.flatMap('tags'), rows, ['a', 'b']],
    ['flatMap of a Set', m.flatMap((n) => new Set([n, 1])), [1, 2], [1, 2, 1]],
    [
      'flatMap of a Many',
      m.flatMap((n) => new m.Many({ n }, { audit: n })),
      [1],
      [{ n: 1 }, { audit: 1 }],
    ],
    ['tap', m.tap(() => 'other'), [1, 2], [1, 2]],
    ['take', m.take(2), [1, 2, 3], [1, 2]],
    ['take more than there is', m.take(Infinity), [1, 2], [1, 2]],
    ['takeWhile', m.takeWhile(even), [2, 3, 4], [2]],
    ['drop', m.drop(2), [1, 2, 3], [3]],
    ['drop nothing', m.drop(0), [1], [1]],
    ['dropWhile', m.dropWhile(even), [2, 3, 4], [3, 4]],
    ['distinct', m.distinct(), [1, '1', 1, Number.NaN, Number.NaN], [1, '1', Number.NaN]],
    ['distinct keeps the first of a key', m.distinct(even), [1, 3, 2, 4], [1, 2]],
    ['distinct by a path', m.distinct('id'), [...rows, { id: 1 }], rows],
    ['chunk', m.chunk(2), [1, 2, 3], [[1, 2], [3]]],
    ['chunk with no remainder', m.chunk(2), [1, 2], [[1, 2]]],
    ['chunk of no limit', m.chunk(Infinity), [1, 2], [[1, 2]]],
    ['chunkUntil', m.chunkUntil(even), [1, 2, 4, 5, 7], [[1, 2], [4], [5, 7]]],
    ['keys', m.keys(), entries, ['a', 'b']],
    ['values', m.values(), entries, [1, 2]],
    [
      'flip',
      m.flip(),
      entries,
      [
        [1, 'a'],
        [2, 'b'],
      ],
    ],
  ])('%s', async (_name, step, input, output) => {
    expect(await collect(step(sourceOf(Object.freeze([...input]))))).toStrictEqual(output);
    expect(await collect(step(sourceOf([])))).toEqual([]);
  });

  describe.each([4, 400])('of %i items', (length) => {
    test.each(
      Object.entries({
        ...{
          map: 1,
          filter: true,
          flatMap: [],
          tap: 1,
          takeWhile: true,
          dropWhile: true,
          distinct: 1,
          chunkUntil: false,
        },
        ...{
          sum: 1,
          average: 1,
          minBy: 1,
          maxBy: 1,
          groupBy: 1,
          keyBy: 1,
          partition: true,
          sortBy: 1,
        },
        ...{ find: false, some: false, every: true, convertAll: 1 },
      }),
    )(
      '%s gives its callback the item, the context and the count of items before it',
      async (name, answer) => {
        const ctx = { tenant: 'acme' };
        const callback = vi.fn(() => answer);
        const result = await m.sequence(m.filter(even), byName[name](callback))(
          sourceOf(range(length)),
          ctx,
        );
        if (result?.[Symbol.iterator] || result?.[Symbol.asyncIterator]) await collect(result);
        expect(callback.mock.calls).toEqual(
          range(length / 2).map((index) => [index * 2, ctx, index]),
        );
        expect(callback.mock.calls[0][1]).toBe(ctx);
        expect(callback.mock.contexts[0]).toBeUndefined();
      },
    );
  });
});

test('keys, values and flip read a Map', () => {
  const prices = new Map(entries);
  expect([...m.keys()(prices), ...m.values()(prices)]).toEqual(['a', 'b', 1, 2]);
  expect(new Map(m.flip()(prices)).get(2)).toBe('b');
});

test('flatMap spreads what a converter adds', () => {
  const audited = m.createConverter()(({ copy, add }) => [
    copy('id'),
    add((from) => [{ audit: from.id }]),
  ]);
  expect([...m.flatMap(audited)(rows)]).toEqual([{ id: 1 }, { audit: 1 }, { id: 2 }, { audit: 2 }]);
});

test('an operator that is called alone takes a context, and ignores the index of Array.prototype.map', () => {
  const contexts = m.map((_item, ctx) => ctx);
  expect([...contexts([1], { a: 1 })]).toEqual([{ a: 1 }]);
  expect([[1], [2]].map(contexts).flatMap((result) => [...result])).toEqual([undefined, undefined]);
});

test('one operator may stand twice in a sequence, with separate state', () => {
  const [pairs, rest] = [m.chunk(2), m.drop(1)];
  expect([...m.pipe(range(7), rest, rest, pairs, pairs)]).toEqual([
    [
      [2, 3],
      [4, 5],
    ],
    [[6]],
  ]);
});
