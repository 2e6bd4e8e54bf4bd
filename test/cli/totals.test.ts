// A total never holds part of a rejected record.
import * as m from 'mapwright';
import { expect, test } from 'vitest';
import { batchFolder } from './support.js';

const spread = m.flatMap(({ xs }) => xs);
const refuse9 = (x) => {
  if (x === 9) throw new Error('bad item');
  return x;
};
const total = m.sequence(
  m.sum((x) => x),
  (sum) => ({ sum }),
);
const addUp = (xs) => xs.reduce((sum, x) => sum + refuse9(x), 0);

async function* spreadLazily(rows) {
  for await (const { xs } of rows) yield* xs;
}

async function* giveRecordAndRest(rows) {
  for await (const row of rows) if (row.xs.length > 0) yield* [row, ...row.xs.slice(1)];
}

async function sumStream(xs) {
  let sum = 0;
  for await (const x of xs) sum += x;
  return { sum };
}

const run = (lists, ...parts) => {
  const text = lists.map((xs) => `${JSON.stringify({ xs })}\n`).join('');
  return batchFolder('a.ndjson', text, m.sequence(...parts)).run('--on-error skip');
};

test.each([
  ['sortBy', m.sortBy((x) => x)],
  ['toArray', m.toArray()],
])('the whole record stays out of a total after %s', async (_name, list) => {
  expect(await run([[1, 9], [2]], spread, list, m.map(refuse9), total)).toMatchObject({
    output: [{ sum: 2 }],
    counts: { read: 2, written: 1, rejected: 1, filtered: 0 },
  });
});

test.each([
  ['a function that sorts', [spread, (xs) => xs.toSorted(), m.map(refuse9), total]],
  ['a function that spreads', [(rows) => rows.flatMap(({ xs }) => xs), m.map(refuse9), total]],
  ['a generator that spreads', [spreadLazily, m.map(refuse9), total]],
  ['a function that adds up', [spread, m.mapAsync(async (x) => refuse9(x)), sumStream]],
  ['groups', [spread, m.groupBy((x) => x === 9), m.map(([, xs]) => addUp(xs)), total]],
  [
    'groups of objects',
    [
      spread,
      m.map((x) => ({ x })),
      m.groupBy(({ x }) => x === 9),
      m.map(([, all]) => addUp(all.map(({ x }) => x))),
      total,
    ],
  ],
  [
    'a function that gives a record twice',
    [
      (rows) => rows.flatMap((row) => row.xs.map((x) => [row, x])),
      m.map(([, x]) => refuse9(x)),
      total,
    ],
  ],
  [
    'a generator that gives a record and more',
    [giveRecordAndRest, m.map((item) => refuse9(item.xs?.[0] ?? item)), total],
  ],
  ['chunks', [spread, m.chunk(2), m.map(addUp), total]],
  ['chunks by time', [spread, m.chunk(2, { maxWait: 60_000 }), m.map(addUp), total]],
])('the run stops where that cannot be done: %s', async (_name, parts) => {
  // There are as many items as records, which a guess by number would take for one each.
  const { code, output, log } = await run([[2], [1, 9], []], ...parts);
  expect([code, output]).toEqual([1, []]);
  expect(log.at(-2).message).toMatch(/cannot be skipped: .*(a total|many records)/);
});

test('a bad chunk is rejected if it holds its records whole', async () => {
  const result = await run([[1, 9], [2]], spread, m.chunk(2), m.map(addUp), total);
  expect(result).toMatchObject({ output: [{ sum: 2 }], counts: { written: 1, rejected: 1 } });
});

test('a chunk that a rejected record spills into goes on without it', async () => {
  const byWeight = m.chunk(9, { maxWeight: 2, weigh: () => 1 });
  const result = await run([[9, 1, 1], [2]], spread, byWeight, m.map(addUp), total);
  expect(result.output).toEqual([{ sum: 2 }]);
});

test('the records of chunks are counted through a function that reads ahead', async () => {
  const saveAll = (chunks) =>
    m.mapAsync(async (rows) => ({ saved: rows.length }), { concurrency: 3 })(chunks);
  const { counts } = await run([[], [], [], [], []], m.chunk(2), saveAll);
  expect(counts).toMatchObject({ read: 5, written: 5, filtered: 0, added: 0 });
});

test('a reducer that changes its total in place stops the run, and one that copies goes on', async () => {
  const addInPlace = (all, { xs }) => {
    all.count++;
    all.sum += addUp(xs);
    return all;
  };
  const lists = [[2], [1, 9], [3]];
  const inPlace = m.reduce(addInPlace, { count: 0, sum: 0 });
  expect(await run(lists, inPlace)).toMatchObject({ code: 1, output: [] });
  expect(
    await run(
      lists,
      m.groupBy(() => 'all', inPlace),
    ),
  ).toMatchObject({ code: 1, output: [] });
  const copying = m.reduce((all, row) => addInPlace(structuredClone(all), row), {
    count: 0,
    sum: 0,
  });
  expect((await run(lists, copying)).output).toEqual([{ count: 2, sum: 5 }]);
});

test('the run stops if the output refuses one of two chunks that share a record', async () => {
  const toResult = m.map((xs) => ({ first: xs[0] === 9 ? Number.NaN : xs[0] }));
  expect(await run([[9, 1, 1, 1]], spread, m.chunk(2), toResult)).toMatchObject({
    code: 1,
    output: [],
  });
});
