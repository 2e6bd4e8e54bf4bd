import * as m from 'mapwright';
import { describe, expect, test } from 'vitest';
import { pathsOf, rejectionOf } from '../support/faults.js';
import { sources } from './counted.js';

const rows = [
  { id: 'a', net: 10, paid: false },
  { id: 'b', net: 2, paid: true },
  { id: 'c', net: 10, paid: true },
  { id: 'd', net: 2, paid: false },
];
const [a, b, c, d] = rows;
const self = (item) => item;

describe.each(Object.entries(sources))('over an %s', (_kind, sourceOf) => {
  test.each([
    ['toArray', m.toArray(), rows, []],
    ['count', m.count(), 4, 0],
    ['sum', m.sum('net'), 24, 0],
    ['sum of the items', m.sequence(m.map('net'), m.sum()), 24, 0],
    ['average', m.average((row) => row.net), 6, undefined],
    ['average of the items', m.sequence(m.map('net'), m.average()), 6, undefined],
    ['minBy gives the first of equals', m.minBy('net'), b, undefined],
    ['maxBy gives the first of equals', m.maxBy('net'), a, undefined],
    ['reduce', m.reduce((text, row) => text + row.id, '>'), '>abcd', '>'],
    ['find', m.find('paid'), b, undefined],
    ['find with no match', m.find(() => false), undefined, undefined],
    ['some', m.some('paid'), true, false],
    ['some with no match', m.some(() => 0), false, false],
    ['every', m.every('net'), true, true],
    ['every with a miss', m.every('paid'), false, true],
    [
      'groupBy',
      m.groupBy('net'),
      new Map([
        [10, [a, c]],
        [2, [b, d]],
      ]),
      new Map(),
    ],
    [
      'keyBy keeps the last of a key',
      m.keyBy('net'),
      new Map([
        [10, c],
        [2, d],
      ]),
      new Map(),
    ],
    [
      'partition',
      m.partition('paid'),
      [
        [b, c],
        [a, d],
      ],
      [[], []],
    ],
    ['sortBy is stable', m.sortBy('net'), [b, d, a, c], []],
    ['sortBy is stable when descending', m.sortBy('net', 'desc'), [a, c, b, d], []],
  ])('%s', async (_name, reducer, result, ofNothing) => {
    const frozen = Object.freeze([...rows]);
    expect(await reducer(sourceOf(frozen))).toStrictEqual(result);
    expect(await reducer(sourceOf([]))).toStrictEqual(ofNothing);
    expect(await reducer(sourceOf(frozen))).toStrictEqual(result);
  });

  test('reduce gives (total, item, ctx, index)', async () => {
    const ctx = { rate: 2 };
    const calls = await m.reduce((all, ...rest) => all.concat([rest]), [])(
      sourceOf(['x', 'y']),
      ctx,
    );
    expect(calls).toEqual([
      ['x', ctx, 0],
      ['y', ctx, 1],
    ]);
  });

  test.each([
    ['sum of text', m.sum(), [1, 'secret'], /a number/],
    ['sum of NaN', m.sum(), [1, Number.NaN], /NaN/],
    ['average of a missing field', m.average('net'), [a, {}], /a number/],
    ['minBy of null', m.minBy(self), [1, null], /to order by/],
    [
      'maxBy of an invalid Date',
      m.maxBy(self),
      [new Date(0), new Date(Number.NaN)],
      /invalid Date/,
    ],
    ['sortBy of text among numbers', m.sortBy(self), [1, 'secret'], /text among numbers/],
  ])('refuses the %s, by its index', async (_name, reducer, items, message) => {
    const error = await rejectionOf((async () => reducer(sourceOf(items)))());
    expect(error.message).toMatch(message);
    expect(error.message).not.toContain('secret');
    expect(pathsOf(error)).toEqual([[1]]);
  });
});

test.each([
  ['text, by code unit', ['B', 'a', 'b']],
  ['numbers and bigints', [-Infinity, 2, 10n]],
  ['booleans', [false, true]],
  ['dates', [new Date(2), new Date(10)]],
])('orders %s', (_name, sorted) => {
  const reversed = [...sorted].reverse();
  expect(m.sortBy(self)(reversed)).toEqual(sorted);
  expect([m.minBy(self)(reversed), m.maxBy(self)(sorted)]).toEqual([sorted[0], sorted.at(-1)]);
});

test('some and every do not confuse a falsy item with no item', () => {
  expect(m.some((item) => item === undefined)([undefined])).toBe(true);
  expect(m.every((item) => item !== undefined)([undefined])).toBe(false);
});

test('toArray gives a new array', () => {
  expect(m.toArray()(rows)).not.toBe(rows);
});

test.each([
  [
    'an object',
    () => ({ seen: [] }),
    (total, item) => ({ seen: total.seen.push(item) && total.seen }),
  ],
  ['a Map', () => new Map(), (total, item) => total.set(item, 1)],
  ['a Set', () => new Set(), (total, item) => total.add(item)],
])('no two runs of reduce share %s that it starts from', (_name, start, step) => {
  const initial = start();
  const reducer = m.reduce(step, initial);
  reducer([1]);
  expect(reducer([2])).toEqual(step(start(), 2));
  expect(initial).toEqual(start());
});

test('operators go on after a reducer', async () => {
  const dearest = m.sequence(
    m.groupBy('paid'),
    m.values(),
    m.map(m.maxBy('net')),
    m.map('id'),
    m.toArray(),
  );
  expect(dearest(rows)).toEqual(['a', 'c']);
  await expect(dearest(sources['async iterable'](rows))).resolves.toEqual(['a', 'c']);
});
