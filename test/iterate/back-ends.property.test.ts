// Holds the generated loop to the interpreter in all that a program can see.
import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import * as m from 'mapwright';
import { afterAll, expect, test } from 'vitest';
import { iteratorOf, range } from './counted.js';

afterAll(() => m.configure({ codegen: process.env.BACK_END === 'generated' }));

const ctx = { tenant: 'acme' };
const KEYS = ['amount', 'two words', 'it\'s "odd" {', '0', 'constructor', 'class'];
const toPath = (key) => (/^\w+$/.test(key) ? key : `[${JSON.stringify(key)}]`);
const ODD_ITEMS = [null, undefined, Number.NaN, '7', -0, 0.1, Infinity, 2 ** 31, 5n, {}];

/** Makes callbacks that log their `this` and arguments, and that fail at one call of the run. */
function createSpy(log, { failAtCall, failure }) {
  let calls = 0;
  return (name, callback) =>
    function (...args) {
      log.push([name, this, ...args]);
      if (calls++ === failAtCall) throw failure();
      return callback(...args);
    };
}

/** A number for any item. */
const weigh = (item) => (Number.isSafeInteger(item) ? item : 1);
const mostly = (n) => (item, _ctx, index) => (weigh(item) + index) % (n + 2);

/** Puts each item under a key that logs its reads. An absent item stays absent. */
const wrap = (spy, key) =>
  m.map((item) =>
    item == null ? item : Object.defineProperty({}, key, { get: spy('get', () => item) }),
  );

const isRangeError = (error) => error instanceof RangeError;

const steps = {
  map: (spy, n) => [m.map(spy('map', (item) => (typeof item === 'number' ? item + n / 2 : item)))],
  filter: (spy, n) => [m.filter(spy('filter', mostly(n)))],
  truthy: () => [m.filter()],
  mapKey: (spy, n) => [wrap(spy, KEYS[n]), m.map(toPath(KEYS[n]))],
  filterKey: (spy, n) => [wrap(spy, KEYS[n]), m.filter(toPath(KEYS[n])), m.map(toPath(KEYS[n]))],
  lenientMap: (spy) => [m.map(spy('lenient', weigh), { errorHandling: 'ignore' })],
  onError: (spy) => [
    m.map(spy('attempt', weigh), { onError: spy('onError', () => {}), rethrow: isRangeError }),
  ],
  tap: (spy) => [m.tap(spy('tap', weigh))],
  take: (_spy, n) => [m.take(n * n)],
  takeWhile: (spy, n) => [m.takeWhile(spy('takeWhile', mostly(n * 5)))],
  drop: (_spy, n) => [m.drop(n)],
  dropWhile: (spy, n) => [m.dropWhile(spy('dropWhile', mostly(n)))],
  distinct: (spy) => [m.distinct(spy('distinct', weigh))],
  chunk: (spy, n) => [m.chunk(n + 1), m.map(spy('chunk', (items) => items[0]))],
  flatMap: (spy, n) => [m.flatMap(spy('flatMap', (item) => range(n % 3).map(() => item)))],
};

const summarize = (spy, n) =>
  m.summarize({
    count: m.count(),
    sum: m.sum(),
    most: m.maxBy(spy('most', mostly(n))),
    groups: m.groupBy(spy('group', mostly(1)), m.sum(spy('groupSum', mostly(n)))),
    found: m.find(spy('found', (_item, _ctx, index) => index === n)),
  });

const endings = {
  pulled: () => [],
  'pulled in part': () => [],
  sum: () => [m.sum()],
  sumBy: (spy, n) => [m.sum(spy('sum', mostly(n)))],
  sumKey: (spy, n) => [wrap(spy, KEYS[n]), m.sum(toPath(KEYS[n]))],
  toArray: () => [m.toArray()],
  reduce: (spy) => [
    m.reduce(
      spy('reduce', (total, item) => total + weigh(item)),
      0,
    ),
  ],
  find: (spy, n) => [m.find(spy('find', (_item, _ctx, index) => index === n))],
  every: (spy, n) => [m.every(spy('every', mostly(n * 5)))],
  maxBy: (spy, n) => [wrap(spy, KEYS[n]), m.maxBy(toPath(KEYS[n])), (best) => best?.[KEYS[n]]],
  minBy: (spy) => [m.minBy(spy('minBy', (item) => item))],
  summarize: (spy, n) => [summarize(spy, n)],
  groupBy: (spy, n) => [m.groupBy(spy('groupBy', mostly(n)), summarize(spy, n))],
};

function openLogged(items, log, { failAtPull, failure, closeFails }) {
  log.push(['open']);
  let position = 0;
  return {
    next() {
      log.push(['next']);
      if (position === failAtPull) throw failure();
      return { done: position >= items.length, value: items[position++] };
    },
    return() {
      log.push(['return']);
      if (closeFails) throw new Error('cannot close');
      return { done: true };
    },
  };
}

const sources = {
  array: (items) => [...items],
  'array that logs its reads': (items, log, { failAtPull, failure }) =>
    new Proxy(items, {
      get(target, key) {
        if (typeof key === 'string' && key !== 'length') log.push(['read', key]);
        if (key === `${failAtPull}`) throw failure();
        return target[key];
      },
    }),
  iterable: (...args) => ({ [Symbol.iterator]: () => openLogged(...args) }),
  'async iterable': (...args) => ({
    [Symbol.asyncIterator]() {
      const iterator = openLogged(...args);
      return { next: async () => iterator.next(), return: async () => iterator.return() };
    },
  }),
};

async function pull(result, log, limit) {
  const iterator = iteratorOf(result);
  for (let count = 0; count < limit; count++) {
    const { done, value } = await iterator.next();
    if (done) return;
    log.push(['item', value]);
  }
  await iterator.return();
}

/** Runs a drawn pipeline in one back end, and gives the log of all that happened. */
async function observe(codegen, createSource, { items, middle, ending: [last, n], errors }) {
  m.configure({ codegen });
  const log = [];
  const spy = createSpy(log, errors);
  const parts = [...middle.flatMap(([name, k]) => steps[name](spy, k)), ...endings[last](spy, n)];
  try {
    const result = m.sequence(...parts)(createSource(items, log, errors), ctx);
    if (last.startsWith('pulled')) await pull(result, log, last === 'pulled' ? Infinity : n);
    else log.push(['result', await result]);
  } catch (error) {
    log.push(['error', error.name, error.message, error.issues]);
  }
  return log;
}

const drawn = (table) => fc.tuple(fc.constantFrom(...Object.keys(table)), fc.nat(KEYS.length - 1));
const sometimes = (arbitrary) =>
  fc.oneof(fc.constant(undefined), fc.constant(undefined), arbitrary);

/** An array is interpreted unless it has 200 items. */
const items = fc
  .tuple(fc.nat(40), sometimes(fc.tuple(fc.nat(30), fc.constantFrom(...ODD_ITEMS))))
  .map(([seed, odd]) => range(200).map((at) => (at === odd?.[0] ? odd[1] : (at * at + seed) % 41)));

const scenario = fc.record({
  items,
  middle: fc.array(drawn(steps), { minLength: 1, maxLength: 4 }),
  ending: drawn(endings),
  errors: fc.record({
    failAtCall: sometimes(fc.nat(80)),
    failAtPull: sometimes(fc.nat(40)),
    closeFails: fc.boolean(),
    failure: fc.constantFrom(
      () => new RangeError('broken'),
      () => new m.ConverterError('is refused', 'VALIDATION', { fieldName: 'amount' }),
    ),
  }),
});

test.each(Object.entries(sources))(
  'both back ends do the same over an %s',
  async (_kind, createSource) => {
    const property = fc.asyncProperty(scenario, async (drawnScenario) => {
      const interpreted = await observe(false, createSource, drawnScenario);
      deepStrictEqual(await observe(true, createSource, drawnScenario), interpreted);
    });
    await fc.assert(property, { seed: 10, numRuns: 300 });
  },
);

test.each(Object.entries(sources))(
  'the comparison reaches generated code over an %s',
  async (_kind, createSource) => {
    const failure = () => new Error(new Error().stack);
    const failing = {
      items: range(200),
      middle: [['map', 1]],
      ending: ['sum', 0],
      errors: { failAtCall: 0, failure },
    };
    const readStack = async (codegen) => (await observe(codegen, createSource, failing)).at(-1)[2];
    expect(await readStack(true)).toContain('mapwright://generated/loop-');
    expect(await readStack(false)).not.toContain('mapwright://generated/');
  },
);
