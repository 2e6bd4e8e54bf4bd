import {
  chunk,
  filter,
  flatMap,
  forEach,
  groupBy,
  map,
  mapAsync,
  maxBy,
  sequence,
  sortBy,
  sum,
  summarize,
  take,
} from 'mapwright';
import { expect, test, vi } from 'vitest';
import { Mapping } from '../../src/records/mapping.js';
import { firstRecord, Origin } from '../../src/records/origin.js';
import { runMapping } from '../../src/records/run-mapping.js';

/** Runs a mapping over the records 0 to 3, two to a batch, and notes where each result came from. */
async function run(step, { stops = false, wrap = undefined } = {}) {
  const seen = { results: [], rejected: [], unread: 0, batchesRead: 0, forms: new Set() };
  async function* read() {
    for (const ids of [
      [0, 1],
      [2, 3],
    ]) {
      seen.batchesRead++;
      const items = ids.map((id) => ({ id }));
      const origins = items.map((item) => new Origin(item, 'in', item.id + 1, item.id));
      yield { items, origins, onUnread: (count) => (seen.unread += count) };
    }
  }
  const host = {
    ctx: { factor: 10 },
    wrap,
    reject(origin, thrown) {
      if (stops) throw thrown;
      origin.fate = 'rejected';
      seen.rejected.push(firstRecord(origin).index);
    },
    abort: (_origin, thrown, why) => (thrown.why ? thrown : Object.assign(new Error(why), { why })),
  };
  try {
    for await (const { items, origins, form } of runMapping(new Mapping(step), read(), host)) {
      seen.forms.add(form);
      seen.results.push(...items.map((item, at) => [item, describe(origins[at])]));
    }
  } catch (error) {
    seen.error = error.message;
  }
  return seen;
}

const describe = (origin) =>
  origin.members?.map(describe) ?? origin.index ?? `${origin.summarises} records`;
const failOn = (bad) => (row, ctx) => {
  if (row.id === bad) throw new Error('bad record');
  return row.id * ctx.factor;
};

test.each([failOn(1), map(failOn(1))])(
  'a bad record is laid to its origin, and the run goes on',
  async (step) => {
    expect(await run(step)).toMatchObject({
      results: [
        [0, 0],
        [20, 2],
        [30, 3],
      ],
      rejected: [1],
    });
  },
);

test.each([failOn(3), map(failOn(3))])('the results before an error are given', async (step) => {
  expect(await run(step, { stops: true })).toMatchObject({
    results: [
      [0, 0],
      [10, 1],
      [20, 2],
    ],
    error: 'bad record',
  });
});

test('a chunk has the origins of its items, and each item of a flatMap that of its record', async () => {
  const chunks = await run(
    sequence(
      filter((row) => row.id > 0),
      map('id'),
      chunk(2),
    ),
  );
  expect(chunks.results).toEqual([
    [
      [1, 2],
      [1, 2],
    ],
    [[3], [3]],
  ]);
  const spread = await run(flatMap((row) => (row.id === 2 ? ['a', 'b'] : [])));
  expect(spread.results).toEqual([
    ['a', 2],
    ['b', 2],
  ]);
});

test('take spares the operators before it, and the input', async () => {
  const fn = vi.fn((row) => row.id);
  expect(await run(sequence(map(fn), take(1)))).toMatchObject({
    results: [[0, 0]],
    unread: 1,
    batchesRead: 1,
  });
  expect(fn).toHaveBeenCalledOnce();
});

test('a total is one document that stands for its records', async () => {
  expect(await run(sum('id'))).toMatchObject({
    results: [[6, '4 records']],
    forms: new Set(['document']),
  });
});

test('records keep their origins through a sort and through a function', async () => {
  for (const reversed of [sortBy('id', 'desc'), (rows) => [...rows].reverse()]) {
    expect((await run(sequence(reversed, map(failOn(2))))).rejected).toEqual([2]);
  }
});

test('a function of the stream reads it lazily, and cannot skip a record', async () => {
  expect(await run((rows) => take(1)(rows))).toMatchObject({
    results: [[{ id: 0 }, 0]],
    batchesRead: 1,
  });
  expect((await run((rows, ctx) => map(failOn(1))(rows, ctx))).error).toContain(
    'reads the whole stream',
  );
});

test('a function that passes some other value to an operator is a function of a record', async () => {
  expect((await run((row) => map(String)({ ...row }))).rejected).toEqual([0, 1, 2, 3]);
});

/** Makes two items of each record, of which the second of record 1 is bad. */
const split = flatMap(({ id }) => [id * 10, id * 10 + 1]);
const refuse11 = (item) => {
  if (item === 11) throw new Error('bad item');
  return item;
};
const itemsOf = async (step) => (await run(step)).results.map(([item]) => item);

test.each([
  ['a total', [map(refuse11), sum((n) => n)], [103]],
  [
    'a total after a sort',
    [map((n) => ({ n })), sortBy('n'), map(({ n }) => refuse11(n)), sum((n) => n)],
    [103],
  ],
  ['a sorted list', [map(refuse11), sortBy((n) => n)], [0, 1, 20, 21, 30, 31]],
  ['a chunk', [map(refuse11), chunk(3), map(String)], ['0,1,20', '21,30,31']],
  [
    'a chunk before a take',
    [map(refuse11), chunk(4), take(9), map(String)],
    ['0,1,20', '21,30,31'],
  ],
])('no part of a rejected record is in %s', async (_name, parts, items) => {
  expect(await itemsOf(sequence(split, ...parts))).toEqual(items);
});

test('the run stops if part of a bad record is already in a total', async () => {
  const { error } = await run(
    sequence(
      split,
      mapAsync(async (n) => refuse11(n)),
      sum((n) => n),
    ),
  );
  expect(error).toBe('part of this record is already in a chunk or a total');
});

test('a take spares the rest of a record', async () => {
  const seen = await run(sequence(split, map(refuse11), chunk(3), take(1)));
  expect(seen).toMatchObject({
    results: [
      [
        [0, 1, 10],
        [0, 0, 1],
      ],
    ],
    rejected: [],
  });
});

test('each record that shares a bad object is rejected', async () => {
  const table = [{ id: 0 }, { id: 1 }];
  const lookUp = map(({ id }) => table[id % 2]);
  const { results, rejected } = await run(sequence(lookUp, sortBy('id'), map(failOn(1))));
  expect([results.length, rejected.length]).toEqual([2, 2]);
});

test('a Map whose keys are the same as text is refused', async () => {
  const seen = await run(groupBy(({ id }) => (id < 2 ? 1 : '1')));
  expect(seen).toMatchObject({ results: [], error: 'it stands for many records' });
});

test('a function that reads by index is given an array', async () => {
  const second = (rows) => [rows[1]];
  expect(await itemsOf(sequence(second, map(failOn(-1))))).toEqual([10]);
});

test('a Map inside a group becomes an object too', async () => {
  const byParity = groupBy(({ id }) => id % 2, groupBy('id', sum('id')));
  expect(await itemsOf(byParity)).toEqual([{ 0: { 0: 0, 2: 2 }, 1: { 1: 1, 3: 3 } }]);
});

test.each([{}, { maxWait: 60_000 }])('a chunk by weight has its origins, with %j', async (more) => {
  const weighed = (weigh) => run(sequence(map('id'), chunk(9, { maxWeight: 3, weigh, ...more })));
  expect((await weighed((id) => id)).results).toEqual([
    [
      [0, 1, 2],
      [0, 1, 2],
    ],
    [[3], [3]],
  ]);
  expect((await weighed(() => -1)).error).toBe('it happened while a chunk was being filled');
});

test.each([map, mapAsync])('onError takes its records, and may stop the run', async (operator) => {
  const onError = vi.fn();
  expect(await itemsOf(operator(failOn(1), { onError }))).toEqual([0, 20, 30]);
  expect(onError.mock.calls[0].slice(1)).toEqual([
    { factor: 10 },
    { item: { id: 1 }, index: 1, failed: 1 },
  ]);
  const givingUp = operator(failOn(1), { onError: () => refuse11(11) });
  expect(await run(givingUp)).toMatchObject({ rejected: [], error: 'onError threw it' });
});

test('a record that fails inside a summary stops the run', async () => {
  const { error } = await run(summarize({ ids: sum('id'), tens: sum(failOn(1)) }));
  expect(error).toBe('part of this record may be in a total already');
});

test('the result of an operator inside a group is a list', async () => {
  const first = sequence(sortBy('id', 'desc'), take(1));
  expect(await itemsOf(groupBy(({ id }) => id % 2, first))).toEqual([
    { 0: [{ id: 2 }], 1: [{ id: 3 }] },
  ]);
  const late = summarize({ late: sequence(sortBy('id'), mapAsync(String)) });
  expect((await run(late)).error).toBe('it stands for many records');
});

test('a Map is an object wherever a result holds it, but for one in a record', async () => {
  const twice = sequence(
    groupBy(() => 'all', sum('id')),
    (totals) => ({ totals, again: [totals] }),
  );
  expect(await itemsOf(twice)).toEqual([{ totals: { all: 6 }, again: [{ all: 6 }] }]);
  const { results } = await run(
    sequence(
      map(({ id }) => ({ id, tags: new Map() })),
      maxBy('id'),
    ),
  );
  expect(results).toEqual([[{ id: 3, tags: new Map() }, 3]]);
});

test('a run that stops waits for the calls of a forEach', async () => {
  const finished = [];
  async function save(row, ctx) {
    failOn(0)(row, ctx);
    await new Promise((resolve) => setImmediate(resolve));
    finished.push(row.id);
  }
  const { error } = await run(forEach(save, { concurrency: 2 }), { stops: true });
  expect(error).toBeDefined();
  expect(finished).toContain(1);
});

test('the host may wrap the callback of mapAsync', async () => {
  const { results } = await run(mapAsync(String), { wrap: () => () => 'wrapped' });
  expect(results[0]).toEqual(['wrapped', 0]);
});
