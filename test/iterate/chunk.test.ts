import fc from 'fast-check';
import * as m from 'mapwright';
import { forEach } from 'mapwright';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { range, sources } from './counted.js';
import { boom, collect, fail, forbidUnhandledRejections, never, probe } from './probe-source.js';

forbidUnhandledRejections();

const byWeight = { maxWeight: 10, weigh: (item) => item };

describe.each([
  ['without maxWait', {}],
  ['with maxWait', { maxWait: 60_000 }],
])('a weight %s', (_name, timing) => {
  test.each([
    ['ends a chunk before it would pass', [4, 6, 1, 9, 1], [[4, 6], [1, 9], [1]]],
    ['sends a heavy item alone', [1, 11, 12, 0, 2, 30], [[1], [11], [12], [0, 2], [30]]],
    ['keeps to the size too', [0, 0, 0, 0], [[0, 0, 0], [0]]],
  ])('%s', async (_what, items, chunks) => {
    for (const createSource of Object.values(sources)) {
      const chunked = m.chunk(3, { ...byWeight, ...timing })(createSource(items));
      expect(await collect(chunked)).toEqual(chunks);
    }
  });

  test('is asked once for each item, with the context and index', async () => {
    const [ctx, weigh] = [{ tenant: 'a' }, vi.fn(() => 6)];
    await collect(m.chunk(3, { maxWeight: 10, weigh, ...timing })(['a', 'b'], ctx));
    expect(weigh.mock.calls).toEqual([
      ['a', ctx, 0],
      ['b', ctx, 1],
    ]);
  });

  test.each([-1, Number.NaN, undefined, '5'])('of %s is an error at its item', async (weight) => {
    const chunked = m.chunk(3, { ...byWeight, ...timing })([1, weight]);
    await expect(collect(chunked)).rejects.toMatchObject({ issues: [{ path: [1] }] });
  });
});

describe('maxWait', () => {
  beforeEach(
    () => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'], now: 0 }),
  );
  afterEach(() => {
    const timers = vi.getTimerCount();
    vi.useRealTimers();
    expect(timers).toBe(0);
  });

  const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  async function* afterPauses(pauses) {
    for (const [at, pause] of pauses.entries()) {
      if (pause > 0) await sleep(pause);
      yield at;
    }
  }

  /** Gives each chunk with the time at which it came. */
  async function listen(chunks, pause = 0) {
    const heard = [];
    const listening = forEach((chunk) => {
      heard.push([Date.now(), chunk]);
      return pause > 0 && sleep(pause);
    })(chunks);
    await vi.runAllTimersAsync();
    await listening;
    return heard;
  }

  test('counts from the first item of a chunk, even while the source is stalled', async () => {
    const chunks = m.chunk(3, { maxWait: 100 })(afterPauses([500, 60, 940, 0, 0, 30, 20]));
    expect(await listen(chunks)).toEqual([
      [600, [0, 1]],
      [1500, [2, 3, 4]],
      [1550, [5, 6]],
    ]);
  });

  test('an item that ends a chunk by its weight starts the time of the next', async () => {
    const chunk = m.chunk(9, { maxWait: 100, maxWeight: 10, weigh: () => 6 });
    expect(await listen(chunk(afterPauses([0, 70, 500])))).toEqual([
      [70, [0]],
      [170, [1]],
      [570, [2]],
    ]);
  });

  test('holds for a source that is slow but never waits', async () => {
    const slow = m.tap(() => vi.setSystemTime(Date.now() + 60))(range(6));
    expect(await collect(m.chunk(9, { maxWait: 100 })(slow))).toEqual([
      [0, 1, 2],
      [3, 4, 5],
    ]);
  });

  test('loses and repeats no item, whatever the pace of both sides', async () => {
    const pauses = fc.array(fc.constantFrom(0, 0, 5, 10, 35), { maxLength: 20 });
    const property = fc.asyncProperty(pauses, fc.nat(30), fc.nat(4), async (drawn, pause, more) => {
      const options = { maxWait: 10, maxWeight: 6, weigh: (item) => item % 8 };
      const heard = await listen(m.chunk(1 + more, options)(afterPauses(drawn)), pause);
      const chunks = heard.map(([, chunk]) => chunk);
      expect(chunks.flat()).toEqual(range(drawn.length));
      for (const chunk of chunks.filter(({ length }) => length !== 1)) {
        expect(chunk.length).toSatisfy((length) => length > 1 && length <= 1 + more);
        expect(m.sum(options.weigh)(chunk)).toBeLessThanOrEqual(6);
      }
    });
    await fc.assert(property, { seed: 21, numRuns: 40 });
  });

  test('reads nothing before it is asked, and nothing ahead', async () => {
    const source = probe(true);
    const chunks = m.chunk(2, { maxWait: 10 })(source)[Symbol.asyncIterator]();
    expect(source.pulls).toBe(0);
    await chunks.next();
    await vi.advanceTimersByTimeAsync(50);
    await chunks.return();
    expect(source).toMatchObject({ pulls: 2, closes: 1 });
  });

  test('can be closed while its source is stalled', async () => {
    const source = probe(true, { at: { 1: never } });
    const chunks = m.chunk(5, { maxWait: 10 })(source)[Symbol.asyncIterator]();
    const waiting = chunks.next();
    await vi.advanceTimersByTimeAsync(5);
    await chunks.return();
    expect((await waiting).done).toBe(true);
    expect(source.closes).toBe(1);
  });

  test('gives the items before an error of the source, and then the error', async () => {
    const source = probe(true, { at: { 2: fail } });
    const chunks = m.chunk(5, { maxWait: 10 })(source)[Symbol.asyncIterator]();
    expect((await chunks.next()).value).toEqual([0, 1]);
    await expect(chunks.next()).rejects.toBe(boom);
    expect(source.closes).toBe(0);
  });

  test('closes the source once when weigh throws', async () => {
    const source = probe(true);
    const chunks = m.chunk(5, { maxWait: 10, maxWeight: 1, weigh: fail })(source);
    await expect(collect(chunks)).rejects.toBe(boom);
    expect(source.closes).toBe(1);
  });
});
