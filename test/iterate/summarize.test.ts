import fc from 'fast-check';
import * as m from 'mapwright';
import { forEach } from 'mapwright';
import { expect, test, vi } from 'vitest';
import { pathsOf, thrownBy } from '../support/faults.js';
import { range, sources } from './counted.js';
import { boom, fail, forbidUnhandledRejections, probe, settle } from './probe-source.js';

forbidUnhandledRejections();

const isEven = ({ n }) => n % 2 === 0;
const byIndex = (_row, _ctx, index) => index % 3;

const reducers = {
  count: m.count(),
  sum: m.sum('n'),
  sumOfIndexes: m.sum((_row, _ctx, index) => index),
  average: m.average('n'),
  maxBy: m.maxBy('n'),
  minBy: m.minBy(byIndex),
  toArray: m.toArray(),
  reduce: m.reduce((text, { n }, ctx) => `${text}${ctx.separator}${n}`, ''),
  find: m.find(({ n }) => n > 5),
  some: m.some(isEven),
  every: m.every(isEven),
  keyBy: m.keyBy('id'),
  partition: m.partition(isEven),
  sortBy: m.sortBy('n'),
  convertAll: m.convertAll((row) => (isEven(row) ? row.n : fail())),
  groups: m.groupBy('n'),
  groupTotals: m.groupBy(byIndex, m.groupBy('n', m.sum(byIndex))),
  summary: m.summarize({ n: m.count(), most: m.maxBy('n'), first: m.find(isEven) }),
  filtered: m.sequence(m.filter(isEven), m.sum(byIndex)),
  firstTwo: m.sequence(m.take(2), m.toArray()),
  chunks: m.sequence(m.map('n'), m.distinct(), m.chunk(3), m.toArray()),
  spread: m.sequence(
    m.flatMap(({ n }) => range(n)),
    m.take(7),
    m.sum(),
  ),
  median: m.sequence(m.sortBy('n'), (rows) => rows[rows.length >> 1]),
};

const ctx = { separator: '-' };
const rows = fc
  .tuple(fc.array(fc.nat(9), { maxLength: 8 }), fc.constantFrom(1, 40))
  .map(([numbers, times]) => range(times).flatMap(() => numbers))
  .map((numbers) => numbers.map((n, id) => ({ id, n })));
const source = fc.constantFrom(...Object.values(sources));

test('a summary has what each of its reducers gives alone', async () => {
  const chosen = fc.shuffledSubarray(Object.keys(reducers), { minLength: 1, maxLength: 4 });
  const property = fc.asyncProperty(rows, chosen, source, async (items, some, createSource) => {
    const pick = (read) => Object.fromEntries(some.map((name) => [name, read(reducers[name])]));
    const summary = m.summarize(pick((reducer) => reducer));
    expect(await summary(createSource(items), ctx)).toEqual(pick((reducer) => reducer(items, ctx)));
  });
  await fc.assert(property, { seed: 21, numRuns: 100 });
});

test('each group has what its reducer gives for its items alone', async () => {
  const chosen = fc.constantFrom(...Object.values(reducers));
  const property = fc.asyncProperty(rows, chosen, source, async (items, reducer, createSource) => {
    const alone = [...m.groupBy(byIndex)(items)].map(([key, group]) => [key, reducer(group, ctx)]);
    expect([...(await m.groupBy(byIndex, reducer)(createSource(items), ctx))]).toEqual(alone);
  });
  await fc.assert(property, { seed: 21, numRuns: 100 });
});

test('reads its source once', () => {
  const numbers = probe(false, { length: 5 });
  expect(m.summarize({ total: m.sum(), n: m.count() })(numbers)).toEqual({ total: 10, n: 5 });
  expect(numbers).toMatchObject({ opens: 1, pulls: 6, closes: 0 });
});

test.each([false, true])('stops reading once every reducer has its answer', async (isAsync) => {
  const numbers = probe(isAsync);
  const summary = m.summarize({
    found: m.find((n) => n === 2),
    inner: m.summarize({ first: m.sequence(m.take(4), m.count()) }),
  });
  expect(await summary(numbers)).toEqual({ found: 2, inner: { first: 4 } });
  expect(numbers).toMatchObject({ pulls: 4, closes: 1 });
});

test.each([
  ['a summary', m.summarize({ all: m.count(), total: m.sum('n') })],
  ['a group', m.groupBy('id', m.sum('n'))],
  ['a sequence', m.summarize({ total: m.sequence(m.drop(9), m.maxBy('n')) })],
])('an error in %s has the index in the whole source', (_place, reducer) => {
  const items = range(300).map((at) => ({ id: at % 7, n: at === 250 ? Number.NaN : at }));
  expect(pathsOf(thrownBy(() => reducer(items)))).toEqual([[250]]);
});

test('any name is a key of the result', () => {
  const summary = m.summarize({ ['__proto__']: m.count(), 'a"b': m.count() })(range(300));
  expect(Object.entries(summary)).toEqual([
    ['__proto__', 300],
    ['a"b', 300],
  ]);
});

test('a forEach inside is awaited, and makes the result a promise', async () => {
  const saved = [];
  const save = forEach((n) => settle().then(() => saved.push(n)), { concurrency: 2 });
  const summary = m.summarize({ saved: save, all: m.toArray() });
  expect(await summary([1, 2, 3])).toEqual({ saved: 3, all: [1, 2, 3] });
  expect(saved).toEqual([1, 2, 3]);
  expect([...(await m.groupBy((n) => n % 2, save)([1, 2, 3]))]).toEqual([
    [1, 2],
    [0, 1],
  ]);
  await expect(m.summarize({ saved: forEach(fail) })([1])).rejects.toBe(boom);
});

test('an onError inside hears of its own records alone', () => {
  const onError = vi.fn();
  const good = m.sequence(
    m.map((n) => n || fail(), { onError }),
    m.count(),
  );
  expect(m.summarize({ good, all: m.count() })([1, 0, 2])).toEqual({ good: 2, all: 3 });
  expect(onError).toHaveBeenCalledOnce();
});

test.each([
  ['a function', (items) => items.length, 'sequence(toArray(), fn)'],
  ['an operator', m.map(String), 'must be a reducer'],
  ['what waits', m.sequence(m.mapAsync(String), m.count()), 'earlier in the pipeline'],
  ['a number', 7, 'a function'],
  ['an async sequence', m.sequence(m.count(), async (n) => n), 'is async'],
])('%s is refused as a reducer', (_kind, reducer, advice) => {
  expect(() => m.summarize({ odd: reducer })).toThrow(advice);
  expect(() => m.summarize({ odd: reducer })).toThrow("'odd' in summarize");
  expect(() => m.groupBy('id', reducer)).toThrow('the reducer of groupBy');
});

test('a promise in place of a result is an error', () => {
  const summary = m.summarize({ late: m.sequence(m.count(), () => Promise.reject(boom)) });
  expect(() => summary([])).toThrow("'late' in summarize gives a promise");
});

test('a failure beside a forEach waits for its calls', async () => {
  const calls = { started: 0, finished: 0 };
  async function save(n) {
    calls.started++;
    if (n > 0) await settle();
    calls.finished++;
  }
  const summary = m.summarize({ saved: forEach(save, { concurrency: 4 }), total: m.sum(fail) });
  await expect(summary(range(9))).rejects.toBe(boom);
  expect(calls.finished).toBe(calls.started);
  expect(calls.started).toBeGreaterThan(1);
});

class Tally {}

test.each([
  ['as the total', m.reduce(String, new Tally())],
  ['inside the total', m.reduce(String, { all: new Map([['a', [new Float64Array(1)]]]) })],
  ['in a summary', m.summarize({ a: m.sequence(m.take(1), m.reduce(String, new Tally())) })],
])('groups cannot share an instance %s of a reduce', (_place, reducer) => {
  expect(() => m.groupBy('id', reducer)).toThrow('all groups would share an instance');
});

test('each group has its own copy of an initial value, and may share a frozen instance', () => {
  const initial = { seen: new Set(), unit: Object.freeze(new Tally()) };
  const note = m.reduce((total, n) => total.seen.add(n) && total, initial);
  expect([
    ...m
      .groupBy(
        (n) => n % 2,
        note,
      )([1, 2, 3])
      .get(1).seen,
  ]).toEqual([1, 3]);
});
