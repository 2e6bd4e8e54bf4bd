import { getEventListeners } from 'node:events';
import fc from 'fast-check';
import { createAsyncConverter, mapAsync, pipe, take, toArray } from 'mapwright';
import { afterEach, describe, expect, test, vi } from 'vitest';
import {
  boom,
  collect,
  fail,
  forbidUnhandledRejections,
  never,
  probe,
  settle,
} from './probe-source.js';

forbidUnhandledRejections();
afterEach(() => void vi.useRealTimers());
const same = async (item) => item;
const start = (source) => source[Symbol.asyncIterator]();

async function timed(delays, options) {
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  let running = 0;
  let peak = 0;
  const wait = async (delay, _ctx, index) => {
    peak = Math.max(peak, ++running);
    await new Promise((resolve) => setTimeout(resolve, delay));
    running--;
    return index;
  };
  const order = collect(mapAsync(wait, options)(delays));
  await vi.runAllTimersAsync();
  return { order: await order, peak };
}

test('mappers of 90, 10 and 10 ms run two at once, in source order or finishing order', async () => {
  expect(await timed([90, 10, 10], { concurrency: 2 })).toEqual({ order: [0, 1, 2], peak: 2 });
  expect(await timed([90, 10, 10], { concurrency: 2, ordered: false })).toEqual({
    order: [1, 2, 0],
    peak: 2,
  });
  expect(await timed([90, 10, 10])).toEqual({ order: [0, 1, 2], peak: 1 });
});

test('any delays give each result once, within the concurrency', async () => {
  const delays = fc.array(fc.integer({ min: 1, max: 50 }));
  const holds = async (list, concurrency, ordered) => {
    const { order, peak } = await timed(list, { concurrency, ordered });
    expect(ordered ? order : order.sort((a, b) => a - b)).toEqual([...list.keys()]);
    expect(peak).toBe(Math.min(concurrency, list.length));
  };
  await fc.assert(fc.asyncProperty(delays, fc.integer({ min: 1, max: 5 }), fc.boolean(), holds), {
    seed: 1,
    numRuns: 40,
  });
});

test('passes the context and the index, and can be read again', async () => {
  const items = mapAsync(async (...args) => args.join())(['a', 'b'], { toString: () => 'ctx' });
  expect([await collect(items), await collect(items)]).toEqual(
    Array(2).fill(['a,ctx,0', 'b,ctx,1']),
  );
});

describe.each([false, true])('async source: %s', (async) => {
  test('by default, reads nothing but what is asked for', async () => {
    const source = probe(async);
    const items = pipe(source, mapAsync(same), take(2));
    await settle();
    expect(source.opens).toBe(0);
    expect(await pipe(items, toArray())).toEqual([0, 1]);
    expect([source.pulls, source.closes]).toEqual([2, 1]);
  });

  test.each([true, false])(
    'a stalled consumer stops the pulls at the buffer (ordered: %s)',
    async (ordered) => {
      const source = probe(async);
      const iterator = start(mapAsync(same, { concurrency: 4, ordered })(source));
      await iterator.next();
      await settle();
      expect(source.pulls).toBe(1 + 7);
      await iterator.return();
      await settle();
      expect([source.pulls, source.closes]).toEqual([8, 1]);
    },
  );

  test('an error comes after the results before it, and closes the source', async () => {
    const source = probe(async);
    const iterator = start(
      mapAsync((item) => (item ? fail() : settle()), { concurrency: 3 })(source),
    );
    expect((await iterator.next()).done).toBe(false);
    await expect(iterator.next()).rejects.toBe(boom);
    expect([source.pulls, source.closes]).toEqual([2, 1]);
  });

  test('a source that fails while the consumer is away is reported once, even under ignore', async () => {
    const source = probe(async, { at: { 1: fail } });
    const iterator = start(mapAsync(same, { concurrency: 2, errorHandling: 'ignore' })(source));
    expect((await iterator.next()).value).toBe(0);
    await settle();
    await expect(iterator.next()).rejects.toBe(boom);
    expect([(await iterator.next()).done, source.closes]).toEqual([true, 0]);
  });
});

test('calls and pulls that reject after the consumer has left are dropped', async () => {
  const rejects = [];
  const late = () => new Promise((_, reject) => rejects.push(reject));
  const source = probe(true, { at: { 2: late }, onClose: never });
  const logger = { error: vi.fn() };
  const step = mapAsync((item) => (item ? late() : settle()), {
    concurrency: 3,
    errorHandling: 'warn',
    logger,
  });
  await collect(step(source), 1);
  for (const reject of rejects) reject(boom);
  await settle();
  expect([rejects.length, source.closes, logger.error.mock.calls.length]).toEqual([2, 1, 0]);
});

describe('a bad record', () => {
  const convert = createAsyncConverter()(({ field }) => [
    field('n', 'n', async (n) => n || fail()),
  ]);
  const rows = [{ n: 1 }, { n: 0 }, { n: 3 }];

  test('gains its index', async () => {
    await expect(collect(mapAsync(convert)(rows))).rejects.toMatchObject({
      issues: [{ path: [1, 'n'] }],
    });
  });

  test.each([
    ['warn', 1, [[1, 'n']]],
    ['warn', 3, [[1, 'n']]],
    ['ignore', 2, []],
  ])('is skipped under %s at concurrency %i', async (errorHandling, concurrency, paths) => {
    const logger = { error: vi.fn() };
    expect(await collect(mapAsync(convert, { errorHandling, logger, concurrency })(rows))).toEqual([
      rows[0],
      rows[2],
    ]);
    expect(logger.error.mock.calls.map(([, error]) => error.issues[0].path)).toEqual(paths);
  });

  test('stops the run if the logger throws', async () => {
    await expect(
      collect(mapAsync(convert, { errorHandling: 'warn', logger: { error: fail } })(rows)),
    ).rejects.toBe(boom);
  });
});

describe('a signal', () => {
  test('that is aborted already starts nothing', async () => {
    const source = probe(true);
    await expect(collect(mapAsync(same, { signal: AbortSignal.abort(boom) })(source))).rejects.toBe(
      boom,
    );
    expect(source.opens).toBe(0);
  });

  test.each([
    ['a call is pending', never, {}],
    ['a pull is pending', same, { at: { 0: never }, onClose: never }],
    ['the consumer is away', same, {}],
  ])('stops the run when %s', async (state, fn, options) => {
    const controller = new AbortController();
    const source = probe(true, options);
    const iterator = start(mapAsync(fn, { signal: controller.signal })(source));
    const first = iterator.next();
    await settle();
    expect(getEventListeners(controller.signal, 'abort')).toHaveLength(1);
    controller.abort(boom);
    expect(source.closes).toBe(1);
    await expect(state === 'the consumer is away' ? iterator.next() : first).rejects.toBe(boom);
    expect((await iterator.next()).done).toBe(true);
    expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
  });

  test('keeps no listener after an end, a stop or an error', async () => {
    const { signal } = new AbortController();
    await collect(mapAsync(same, { signal })([1]));
    await collect(mapAsync(same, { signal })([1, 2]), 1);
    await expect(collect(mapAsync(fail, { signal })([1]))).rejects.toBe(boom);
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });
});

test.each([
  ...[0, -1, 1.5, Number.NaN, '2', null].map((concurrency) => [
    { concurrency },
    'must be a whole number',
  ]),
  [{ concurrency: Infinity }, 'must be finite'],
  [{ ordered: 'no' }, 'a boolean'],
  [{ signal: new AbortController() }, 'an AbortSignal'],
  [{ errorHandling: 'skip' }, 'errorHandling must be'],
  [4, 'an object as the options'],
])('refuses %o when the step is made', (options, message) => {
  expect(() => mapAsync(same, options)).toThrow(message);
});

test('refuses what is no function, and what is no source', () => {
  expect(() => mapAsync('id')).toThrow('a function as the argument of mapAsync');
  expect(() => mapAsync(same)(5)).toThrow('an iterable or an async iterable');
});
