import * as m from 'mapwright';
import { expect, test } from 'vitest';
import { thrownBy } from '../support/faults.js';

const byName = { ...m };

const withCallback = [
  ...[
    'map',
    'filter',
    'flatMap',
    'tap',
    'takeWhile',
    'dropWhile',
    'distinct',
    'chunkUntil',
    'sum',
    'average',
    'minBy',
  ],
  ...[
    'maxBy',
    'reduce',
    'find',
    'some',
    'every',
    'groupBy',
    'keyBy',
    'partition',
    'sortBy',
    'convertAll',
  ],
];
const optional = ['distinct', 'sum', 'average'];

test.each(['take', 'drop', 'chunk'])('%s refuses a bad count when it is made', (name) => {
  for (const count of [-1, 1.5, Number.NaN, -Infinity, '2', 2n, null, undefined]) {
    expect(() => byName[name](count)).toThrow(new RegExp(`of ${name} must be a whole number`));
  }
});

test('chunk refuses a size of 0', () => {
  expect(() => m.chunk(0)).toThrow(/1 or more/);
});

test.each(withCallback)('%s refuses what is no callback when it is made', (name) => {
  for (const by of [null, true, {}, ...(optional.includes(name) ? [] : [undefined])]) {
    expect(() => byName[name](by)).toThrow(new RegExp(`a function as the argument of ${name}`));
  }
});

test.each(withCallback)('%s refuses an async callback, and points to mapAsync', (name) => {
  const converter = m.createAsyncConverter()(({ copy }) => [copy('id')]);
  for (const by of [async () => true, converter, m.sequence(String, converter)]) {
    expect(() => byName[name](by)).toThrow(new RegExp(`${name} is async: use mapAsync`));
  }
});

test('a bad path, direction or strategy is refused when the operator is made', () => {
  expect(() => m.map('__proto__.x')).toThrow(/__proto__/);
  expect(() => m.filter('a..b')).toThrow(/path/);
  expect(() => m.sortBy('id', 'down')).toThrow(/asc or desc/);
  expect(() => m.map('id', { errorHandling: 'skip' })).toThrow(/throw, warn or ignore/);
});

test.each([
  [null],
  [undefined],
  [7],
  [{ secret: 1 }],
  [{ length: 1 }],
  [() => []],
  [Promise.resolve([])],
])('an input that is not iterable is refused at the call: %s', (input) => {
  for (const run of [
    m.take(1),
    m.count(),
    m.sequence(m.drop(1), m.chunk(2)),
    (from) => m.pipe(from, m.toArray()),
  ]) {
    const error = thrownBy(() => run(input));
    expect(error.type).toBe('INVALID_SOURCE');
    expect(error.message).toMatch(/an iterable or an async iterable/);
    expect(error.message).not.toContain('secret');
  }
});

const next = () => undefined;

test.each([
  [() => m.paginate('/users', { next }), 'the first argument of paginate'],
  [() => m.paginate(next), 'the options of paginate'],
  [() => m.paginate(next, { next: 'cursor' }), 'the option next'],
  [() => m.paginate(next, { next, signal: new AbortController() }), 'an AbortSignal'],
  [() => m.paginate(next, { next, sameCursor: 'no' }), 'sameCursor'],
  [() => m.chunk(5, 1000), 'the options of chunk'],
  [() => m.chunk(5, { maxWait: -1 }), 'maxWait'],
  [() => m.chunk(5, { maxWait: '10' }), 'maxWait'],
  [() => m.chunk(5, { maxWait: Infinity }), 'maxWait'],
  [() => m.chunk(5, { maxWeight: 10 }), 'both maxWeight and weigh'],
  [() => m.chunk(5, { weigh: Number }), 'both maxWeight and weigh'],
  [() => m.chunk(5, { maxWeight: Number.NaN, weigh: Number }), 'a number above 0'],
  [() => m.map(String, { onError: 'skip' }), 'the onError option'],
  [() => m.mapAsync(String, { rethrow: true }), 'the rethrow option'],
  [() => m.forEach(), 'the argument of forEach'],
  [() => m.forEach(next, { concurrency: 0 }), 'the concurrency of forEach'],
  [() => m.forEach(next, { concurrency: Infinity }), 'must be finite'],
  [() => m.chunk(5, { maxwait: 10 }), 'chunk has no option maxwait'],
  [() => m.distinct('id', { size: 10 }), 'distinct has no option size'],
  [() => m.forEach(next, { onError: next }), 'forEach has no option onError'],
  [() => m.paginate(next, { next, cursor: 5 }), 'paginate has no option cursor'],
  [() => m.summarize({}), 'at least one reducer'],
  [() => m.summarize([m.count()]), 'an object of reducers'],
  [() => m.distinct('id', { window: 0 }), 'the window of distinct'],
])('a bad option is refused when the operator is made: %s', (create, words) => {
  expect(create).toThrow(words);
});

test('the index from an array method is no second argument', () => {
  const rows = [{ id: 1 }, { id: 1 }];
  expect([...[1, 2].map(m.chunk)[1](rows)]).toEqual([rows]);
  expect([...['id'].map(m.distinct)[0](rows)]).toEqual([rows[0]]);
  expect(['id'].map(m.groupBy)[0](rows).get(1)).toEqual(rows);
});
