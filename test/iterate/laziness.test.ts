import * as m from 'mapwright';
import { describe, expect, test } from 'vitest';
import { collect, counted, iteratorOf, range } from './counted.js';

const byName = { ...m };

const entries = range(10).map((n) => [n, n * 10]);
const from3 = ([n]) => n >= 3;
const below3 = ([n]) => n < 3;
const failure = new RangeError('broken');
const failOnThird = (otherwise) => (item) => {
  if (item[0] === 2) throw failure;
  return otherwise;
};

/** Each step, the pulls that its first item needs, and its pulls and `return` calls when read to the end. */
const steps = [
  ['map', () => m.map(from3), 1, 11, 0],
  ['map of a path', () => m.map('0'), 1, 11, 0],
  [
    'map that skips',
    () => m.map((e) => (from3(e) ? e : e.no.such), { errorHandling: 'ignore' }),
    4,
    11,
    0,
  ],
  ['filter', () => m.filter(from3), 4, 11, 0],
  ['flatMap', () => m.flatMap((e) => (from3(e) ? e : [])), 4, 11, 0],
  ['tap', () => m.tap(from3), 1, 11, 0],
  ['take', () => m.take(3), 1, 3, 1],
  ['takeWhile', () => m.takeWhile(below3), 1, 4, 1],
  ['drop', () => m.drop(2), 3, 11, 0],
  ['dropWhile', () => m.dropWhile(below3), 4, 11, 0],
  ['distinct', () => m.distinct(), 1, 11, 0],
  ['chunk', () => m.chunk(3), 3, 11, 0],
  ['chunkUntil', () => m.chunkUntil(from3), 4, 11, 0],
  ['keys', () => m.keys(), 1, 11, 0],
  ['values', () => m.values(), 1, 11, 0],
  ['flip', () => m.flip(), 1, 11, 0],
  ['a fused sequence', () => m.sequence(m.filter(from3), m.keys(), m.take(2)), 4, 5, 1],
  [
    'a sequence of three loops',
    () =>
      m.sequence(
        m.chunk(2),
        m.flatMap((pair) => new Set(pair)),
        m.take(3),
      ),
    2,
    4,
    1,
  ],
];

/** Each reducer, with the pulls and `return` calls that it makes. */
const reducers = [
  ['toArray', () => m.toArray(), 11, 0],
  ['count', () => m.count(), 11, 0],
  ['reduce', () => m.reduce((total) => total, 0), 11, 0],
  ['convertAll', () => m.convertAll(failOnThird(1)), 11, 0],
  ...['sum', 'average', 'minBy', 'maxBy', 'groupBy', 'keyBy', 'partition', 'sortBy'].map((name) => [
    name,
    () => byName[name]('0'),
    11,
    0,
  ]),
  ['find', () => m.find(from3), 4, 1],
  ['some', () => m.some(from3), 4, 1],
  ['every', () => m.every(below3), 4, 1],
];

/** What the callback of each gives for the run to go on. */
const goesOn = {
  ...{
    map: 1,
    filter: true,
    flatMap: [1],
    tap: 1,
    takeWhile: true,
    dropWhile: true,
    distinct: 1,
    chunkUntil: false,
  },
  ...{ sum: 1, average: 1, minBy: 1, maxBy: 1, groupBy: 1, keyBy: 1, partition: true, sortBy: 1 },
  ...{ find: false, some: false, every: true },
};

describe.each(['sync', 'async'])('over a %s source', (protocol) => {
  const open = (options?) => counted[protocol](entries, options);
  const finish = async (step, source) => {
    const result = await step(source);
    return typeof result === 'object' &&
      (Symbol.iterator in result || Symbol.asyncIterator in result)
      ? collect(result)
      : result;
  };

  describe.each(steps)('%s', (_name, make, firstPulls, pulls, returns) => {
    test('keeps the protocol, and starts nothing before the first pull', async () => {
      const { source, counts } = open();
      const result = make()(source);
      expect([Symbol.iterator in result, Symbol.asyncIterator in result]).toEqual([
        protocol === 'sync',
        protocol === 'async',
      ]);
      const iterator = iteratorOf(result);
      await iterator.return();
      expect((await iterator.next()).done).toBe(true);
      expect(counts).toEqual({ opens: 0, pulls: 0, returns: 0 });
    });

    test('reads only what one item needs, and closes once when left', async () => {
      const { source, counts } = open();
      const iterator = iteratorOf(make()(source));
      expect((await iterator.next()).done).toBe(false);
      expect(counts).toEqual({ opens: 1, pulls: firstPulls, returns: 0 });
      await iterator.return();
      await iterator.return();
      expect((await iterator.next()).done).toBe(true);
      expect(counts).toEqual({ opens: 1, pulls: firstPulls, returns: 1 });
    });

    test('leaves the source alone after the end', async () => {
      const { source, counts } = open();
      const iterator = iteratorOf(make()(source));
      while (!(await iterator.next()).done);
      expect((await iterator.next()).done).toBe(true);
      await iterator.return();
      expect(counts).toEqual({ opens: 1, pulls, returns });
    });

    test.each([
      ['fused', (first, next) => m.sequence(first, next)],
      ['apart', (first, next) => (source) => next(first(source))],
    ])('closes once when the next step stops or fails, %s', async (_how, join) => {
      const stopped = open();
      expect(await collect(join(make(), m.take(1))(stopped.source))).toHaveLength(1);
      expect(stopped.counts).toEqual({ opens: 1, pulls: firstPulls, returns: 1 });

      const failed = open();
      const broken = m.tap(() => {
        throw failure;
      });
      await expect(collect(join(make(), broken)(failed.source))).rejects.toBe(failure);
      expect(failed.counts).toEqual({ opens: 1, pulls: firstPulls, returns: 1 });
    });

    test("passes on the source's own error, and does not close what has failed", async () => {
      const own = new m.ConverterError('no connection', 'VALIDATION');
      const { source, counts } = open({ failAt: 1, failure: own });
      await expect(collect(make()(source))).rejects.toBe(own);
      expect(counts).toEqual({ opens: 1, pulls: 2, returns: 0 });
    });

    test('can be iterated again, also while another pass is under way', async () => {
      const result = make()(open().source);
      const all = await collect(result);
      const paused = iteratorOf(result);
      const head = await paused.next();
      expect(await collect(result)).toEqual(all);
      expect([head.value, (await paused.next()).value]).toEqual(all.slice(0, 2));
    });
  });

  describe.each(reducers)('%s', (_name, make, pulls, returns) => {
    test('reads no further than its answer, and gives a promise only if async', async () => {
      const { source, counts } = open();
      const result = make()(source);
      expect(result instanceof Promise).toBe(protocol === 'async');
      await result;
      expect(counts).toEqual({ opens: 1, pulls, returns });
    });

    test('stops with a take before it', async () => {
      for (const length of [0, 2]) {
        const { source, counts } = open();
        await m.pipe(source, m.take(length), make());
        expect(counts).toEqual(
          length ? { opens: 1, pulls: 2, returns: 1 } : { opens: 0, pulls: 0, returns: 0 },
        );
      }
    });

    test('closes once when an operator before it fails', async () => {
      const { source, counts } = open();
      await expect(finish(m.sequence(m.tap(failOnThird(1)), make()), source)).rejects.toBe(failure);
      expect(counts).toEqual({ opens: 1, pulls: 3, returns: 1 });
    });

    test("passes on the source's own error", async () => {
      const { source, counts } = open({ failAt: 1, failure });
      await expect(finish(make(), source)).rejects.toBe(failure);
      expect(counts).toEqual({ opens: 1, pulls: 2, returns: 0 });
    });
  });

  test.each([
    ...Object.entries(goesOn).map(([name, value]) => [
      name,
      () => byName[name](failOnThird(value)),
    ]),
    ['reduce', () => m.reduce((_total, item) => failOnThird(0)(item), 0)],
  ])(
    '%s closes once when its callback fails, whose error outranks that of closing',
    async (_name, make) => {
      for (const closeFailure of [undefined, new Error('cannot close')]) {
        const { source, counts } = open({ closeFailure });
        await expect(finish(make(), source)).rejects.toBe(failure);
        expect(counts).toEqual({ opens: 1, pulls: 3, returns: 1 });
      }
    },
  );

  test('a failed iteration stays over', async () => {
    const { source, counts } = open();
    const iterator = iteratorOf(m.filter(failOnThird(false))(source));
    await expect((async () => iterator.next())()).rejects.toBe(failure);
    expect((await iterator.next()).done).toBe(true);
    await iterator.return();
    expect(counts).toEqual({ opens: 1, pulls: 3, returns: 1 });
  });

  test('a failure to close after an early stop is reported', async () => {
    for (const step of [m.take(1), m.find(from3)]) {
      await expect(finish(step, open({ closeFailure: failure }).source)).rejects.toBe(failure);
    }
  });

  test('take closes the source with its last item, without waiting for another pull', async () => {
    const { source, counts } = open();
    await iteratorOf(m.take(1)(source)).next();
    expect(counts).toEqual({ opens: 1, pulls: 1, returns: 1 });
  });

  test('take(0) starts nothing', async () => {
    const { source, counts } = open();
    expect(await collect(m.pipe(source, m.chunk(2), m.take(0)))).toEqual([]);
    expect(counts.opens).toBe(0);
  });

  test('flatMap reads its inner list lazily, and closes that too', async () => {
    const [outer, inner] = [open(), counted.sync(range(10))];
    expect(
      await m.pipe(
        outer.source,
        m.flatMap(() => inner.source),
        m.take(2),
        m.toArray(),
      ),
    ).toEqual([0, 1]);
    expect(inner.counts).toEqual({ opens: 1, pulls: 2, returns: 1 });
    expect(outer.counts).toEqual({ opens: 1, pulls: 1, returns: 1 });
  });

  test('flatMap closes the source when an inner list fails', async () => {
    const { source, counts } = open();
    const inner = counted.sync(range(10), { failAt: 1, failure });
    await expect(collect(m.flatMap(() => inner.source)(source))).rejects.toBe(failure);
    expect(counts).toEqual({ opens: 1, pulls: 1, returns: 1 });
  });
});

test.each([10, 1000])('an array of %i items is read no further than asked', (length) => {
  const seen = [];
  const note = m.tap((n) => seen.push(n));
  const iterator = iteratorOf(m.pipe(range(length), note, m.drop(1)));
  expect(seen).toEqual([]);
  iterator.next();
  iterator.return();
  expect(iterator.next().done).toBe(true);
  expect(seen.splice(0)).toEqual([0, 1]);
  expect([...m.pipe(range(length), note, m.take(2))]).toEqual([0, 1]);
  expect(seen.splice(0)).toEqual([0, 1]);
  m.pipe(
    range(length),
    note,
    m.find((n) => n === 2),
  );
  expect(seen).toEqual([0, 1, 2]);
});

test('a result over a generator is spent with it', () => {
  const result = m.map((n) => n + 1)(range(2).values());
  expect([[...result], [...result]]).toEqual([[1, 2], []]);
});

test('a source with both protocols is read as async', async () => {
  const both = { ...counted.sync(['sync']).source, ...counted.async(['async']).source };
  await expect(m.toArray()(both)).resolves.toEqual(['async']);
  expect(await collect(m.take(1)(both))).toEqual(['async']);
});
