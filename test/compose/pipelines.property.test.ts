import fc from 'fast-check';
import * as m from 'mapwright';
import { expect, test } from 'vitest';
import { collect, counted, range, sources } from '../iterate/counted.js';

const ctx = { shift: 3 };
const weigh = (item) =>
  Array.isArray(item) ? item.reduce((total, part) => total * 2 + weigh(part), 1) % 97 : item;
const keyOf = (n) => (item, _ctx, index) => (weigh(item) + index) % (n + 2);
const listOf = (n) => (item, _ctx, index) =>
  range((weigh(item) + index + n) % 3).map((at) => weigh(item) + at);
const plain = (callback) => (item, index) => callback(item, undefined, index);
const firstMiss = (list, n) => [...list.map(plain(keyOf(n))), 0].indexOf(0);
const orThrow = (n) => (item, _ctx, index) => {
  if (!keyOf(n)(item, _ctx, index)) throw new Error('bad record');
  return item;
};

function split(list, isLast) {
  const ends = range(list.length).filter((at) => isLast(list[at], at) || at === list.length - 1);
  return ends.map((end, at) => list.slice(at ? ends[at - 1] + 1 : 0, end + 1));
}

/** For a drawn number: the step, and the same in plain array code. */
const steps = {
  map: (n) => [m.map(keyOf(n)), (list) => list.map(plain(keyOf(n)))],
  path: (n) => [
    m.sequence(
      m.map((item) => ({ [n]: item })),
      m.map(`${n}`),
    ),
    (list) => list,
  ],
  skip: (n) => [
    m.map(orThrow(n), { errorHandling: 'ignore' }),
    (list) => list.filter(plain(keyOf(n))),
  ],
  filter: (n) => [m.filter(keyOf(n)), (list) => list.filter(plain(keyOf(n)))],
  truthy: () => [m.filter(), (list) => list.filter(Boolean)],
  flatMap: (n) => [m.flatMap(listOf(n)), (list) => list.flatMap(plain(listOf(n)))],
  tap: (n) => [m.tap(keyOf(n)), (list) => list],
  take: (n) => [m.take(n * n), (list) => list.slice(0, n * n)],
  takeWhile: (n) => [m.takeWhile(keyOf(n * 5)), (list) => list.slice(0, firstMiss(list, n * 5))],
  drop: (n) => [m.drop(n), (list) => list.slice(n)],
  dropWhile: (n) => [m.dropWhile(keyOf(n)), (list) => list.slice(firstMiss(list, n))],
  distinct: () => [
    m.distinct(weigh),
    (list) => list.filter((_, at) => list.map(weigh).indexOf(weigh(list[at])) === at),
  ],
  chunk: (n) => [m.chunk(n + 1), (list) => split(list, (_, at) => at % (n + 1) === n)],
  chunkUntil: (n) => [m.chunkUntil(keyOf(n)), (list) => split(list, plain(keyOf(n)))],
  entries: (n) => [
    m.sequence(
      m.map((item, _ctx, index) => [item, index]),
      m.flip(),
      n % 2 ? m.keys() : m.values(),
    ),
    (list) => (n % 2 ? range(list.length) : list),
  ],
};

const ranked = (list, n, sign) =>
  list
    .map((item, at) => [plain(keyOf(n))(item, at), item])
    .sort(([x], [y]) => sign * (x - y))
    .map(([, item]) => item);
const total = (list, n) => list.map(plain(keyOf(n))).reduce((x, y) => x + y, 0);
const isZero = (n) => (item, _ctx, index) => keyOf(n)(item, _ctx, index) === 0;
const withKey = (list, n) => (key) => [
  key,
  list.filter((item, at) => plain(keyOf(n))(item, at) === key),
];

const endings = {
  pulled: () => [m.drop(0), (list) => list],
  toArray: () => [m.toArray(), (list) => list],
  count: () => [m.count(), (list) => list.length],
  sum: (n) => [m.sum(keyOf(n)), (list) => total(list, n)],
  average: (n) => [
    m.average(keyOf(n)),
    (list) => (list.length ? total(list, n) / list.length : undefined),
  ],
  minBy: (n) => [m.minBy(keyOf(n)), (list) => ranked(list, n, 1)[0]],
  maxBy: (n) => [m.maxBy(keyOf(n)), (list) => ranked(list, n, -1)[0]],
  sortBy: (n) => [
    m.sortBy(keyOf(n), n % 2 ? 'desc' : 'asc'),
    (list) => ranked(list, n, n % 2 ? -1 : 1),
  ],
  reduce: (n) => [
    m.reduce((sum, item, _ctx, index) => sum + keyOf(n)(item, _ctx, index), 0),
    (list) => total(list, n),
  ],
  find: (n) => [m.find(isZero(n)), (list) => list.find(plain(isZero(n)))],
  some: (n) => [m.some(isZero(n)), (list) => list.some(plain(isZero(n)))],
  every: (n) => [m.every(keyOf(n)), (list) => list.every(plain(keyOf(n)))],
  groupBy: (n) => [
    m.groupBy(keyOf(n)),
    (list) => new Map(list.map(plain(keyOf(n))).map(withKey(list, n))),
  ],
  keyBy: (n) => [
    m.keyBy(keyOf(n)),
    (list) => new Map(list.map((item, at) => [plain(keyOf(n))(item, at), item])),
  ],
  partition: (n) => [
    m.partition(keyOf(n)),
    (list) => [list.filter(plain(keyOf(n))), list.filter(plain(isZero(n)))],
  ],
};

const ways = {
  sequence: (input, parts) => m.sequence(...parts)(input, ctx),
  pipe: (input, parts) => m.pipe(input, ...parts),
  nested: (input, parts) => parts.reduce((left, right) => m.sequence(left, right))(input, ctx),
  'step by step': (input, parts) => parts.reduce((value, part) => part(value, ctx), input),
};

const drawn = (table) => fc.tuple(fc.constantFrom(...Object.keys(table)), fc.nat(6));
const short = fc.array(fc.nat(20), { maxLength: 25, size: 'max' });
const long = fc.nat(50).map((seed) => range(210 + seed).map((at) => (at * at + seed) % 41));
const pipeline = [
  fc.oneof(short, short, long),
  fc.array(drawn(steps), { maxLength: 6 }),
  drawn(endings),
];

function build(middle, [last, n]) {
  const all = [...middle.map(([name, k]) => steps[name](k)), endings[last](n)];
  const run = (way, input) =>
    (last === 'pulled' ? collect : (result) => result)(
      way(
        input,
        all.map(([part]) => part),
      ),
    );
  return { run, model: (items) => all.reduce((value, [, code]) => code(value), items) };
}

test.each(Object.entries(sources))(
  'random pipelines over an %s give what array code gives',
  async (_kind, sourceOf) => {
    const property = fc.asyncProperty(...pipeline, async (items, middle, ending) => {
      const { run, model } = build(middle, ending);
      const expected = model(items);
      for (const [name, way] of Object.entries(ways))
        expect(await run(way, sourceOf(items)), name).toEqual(expected);
    });
    await fc.assert(property, { seed: 4, numRuns: 200 });
  },
);

test('fused or not, sync or async, a pipeline pulls and closes its source alike', async () => {
  const property = fc.asyncProperty(...pipeline, async (items, middle, ending) => {
    const { run } = build(middle, ending);
    const uses = [];
    for (const open of Object.values(counted)) {
      for (const way of [ways.sequence, ways['step by step']]) {
        const { source, counts } = open(items);
        await run(way, source);
        uses.push(counts);
      }
    }
    const [{ opens, pulls, returns }] = uses;
    expect(returns).toBe(opens && pulls <= items.length ? 1 : 0);
    for (const use of uses) expect(use).toEqual(uses[0]);
  });
  await fc.assert(property, { seed: 5, numRuns: 300 });
});
