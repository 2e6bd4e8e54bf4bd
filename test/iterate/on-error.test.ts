import * as m from 'mapwright';
import { integerText } from 'mapwright/codecs';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { pathsOf, tick } from '../support/faults.js';
import { range } from './counted.js';
import { boom, collect, fail, forbidUnhandledRejections, probe, settle } from './probe-source.js';

forbidUnhandledRejections();

const rules = ({ field }) => [field('id', 'n', integerText), field('qty', 'q', integerText)];
const toLine = m.createConverter()(rules);
const good = { n: '1', q: '2' };
const line = { id: 1, qty: 2 };
const bad = { n: 'x', q: 'y' };
const isOutage = (error) => error === boom;

const operators = { map: m.map, mapAsync: m.mapAsync };

describe.each(Object.keys(operators))('%s', (name) => {
  const run = async (fn, options, source, ctx?) =>
    collect(operators[name](fn, options)(source, ctx));

  test('skips a record, and tells of it with the context, its index and the count', async () => {
    const [onError, ctx] = [vi.fn(), { job: 7 }];
    expect(await run(toLine, { onError }, [good, bad, null, good], ctx)).toEqual([line, line]);
    expect(onError.mock.calls).toEqual([
      [expect.any(m.ConverterError), ctx, { item: bad, index: 1, failed: 1 }],
      [expect.any(m.ConverterError), ctx, { item: null, index: 2, failed: 2 }],
    ]);
    expect(onError.mock.calls[0][2].item).toBe(bad);
  });

  const nested = m.createConverter()(({ field }) => [field('lines', 'rows', m.each(toLine))]);
  test.each([
    ['a converter', toLine, bad, 2],
    ['a pair', m.createPair()(rules), bad, 2],
    ['a list inside', nested, { rows: [bad, good, bad] }, 4],
    ['a union', m.createUnion()('type', { line: toLine }), { type: 'line', ...bad }, 2],
    [
      'a validated converter',
      m.validated(toLine, { input: z.object({ n: z.uuid(), q: z.uuid() }) }),
      bad,
      2,
    ],
  ])('gives every issue of %s, as convertAll does', async (_kind, convert, item, count) => {
    const errors = [];
    await run(convert, { onError: (error) => errors.push(error) }, [item, item]);
    const { errors: expected } = m.convertAll(convert)([item, item]);
    expect(errors[1].issues).toHaveLength(count);
    expect(errors.map(pathsOf)).toEqual(expected.map(pathsOf));
  });

  test('the hooks of a good record run after a bad one', async () => {
    const stamped = m.createConverter()((kit) => [
      ...rules(kit),
      kit.post((_from, _ctx, to) => void Object.assign(to, { isStamped: true })),
    ]);
    const rows = range(300).map((at) => (at % 2 ? good : bad));
    const results = await run(stamped, { onError() {} }, rows);
    expect(results).toEqual(Array(150).fill({ ...line, isStamped: true }));
  });

  test('a lenient converter still drops its field, and keeps its record', async () => {
    const lenient = m.createConverter()(rules, { errorHandling: 'ignore' });
    expect(await run(lenient, { onError: fail }, [{ n: '1', q: 'y' }])).toEqual([{ id: 1 }]);
  });

  test('what a plain function throws is the cause', async () => {
    const onError = vi.fn();
    await run(fail, { onError }, [1]);
    expect(onError.mock.calls[0][0].issues).toMatchObject([{ path: [0], cause: boom }]);
  });

  test('a throw from it stops the run as it is, and closes the source', async () => {
    const source = probe(true);
    const onError = (error, _ctx, { failed }) => {
      if (failed === 3) throw Object.assign(error, { isLast: true });
    };
    const error = await run(fail, { onError }, source).catch((thrown) => thrown);
    expect(error).toMatchObject({ isLast: true, issues: [{ path: [2] }] });
    expect(source).toMatchObject({ pulls: 3, closes: 1 });
  });

  test('each pass counts for itself', async () => {
    const counts = [];
    const onError = (_error, _ctx, { failed }) => counts.push(failed);
    const results = operators[name](fail, { onError })([1, 2]);
    await collect(results);
    await collect(results);
    expect(counts).toEqual([1, 2, 1, 2]);
  });

  const failing = ({ field }) => [field('id', 'n', integerText), field('qty', 'q', fail)];
  const rethrowing = m.createConverter()(failing, { rethrow: isOutage });
  const plain = m.createConverter()(failing);
  test.each([
    ['a converter that rethrows it', rethrowing, undefined],
    ['such a converter behind a function', (row) => rethrowing(row), undefined],
    ['a plain function', fail, isOutage],
    ['a converter', plain, isOutage],
    ['a converter behind a function', (row) => plain(row), isOutage],
  ])('an outage in %s passes by', async (_kind, fn, rethrow) => {
    const onError = vi.fn();
    await expect(run(fn, { onError, rethrow }, [good])).rejects.toBe(boom);
    await expect(run(fn, { errorHandling: 'ignore', rethrow }, [good])).rejects.toBe(boom);
    expect(onError).not.toHaveBeenCalled();
  });

  test('rethrow leaves bad records to onError', async () => {
    expect(await run(toLine, { onError() {}, rethrow: isOutage }, [bad, good])).toEqual([line]);
  });

  test('is refused beside errorHandling', () => {
    expect(() => operators[name](toLine, { onError() {}, errorHandling: 'warn' })).toThrow(
      `${name} takes onError or errorHandling, but not both`,
    );
  });
});

test('a skipped record inside .safe fails nothing', () => {
  const onError = vi.fn();
  const toOrder = m.createConverter()(({ field, post }) => [
    field('lines', 'rows', m.sequence(m.map(toLine, { onError }), m.toArray())),
    post((_from, _ctx, to) => void Object.assign(to, { isWhole: true })),
  ]);
  expect(toOrder.safe({ rows: [bad, good] })).toEqual({
    ok: true,
    value: { lines: [line], isWhole: true },
  });
  expect(onError).toHaveBeenCalledOnce();
});

test('an error of a later operator is not that of the map', () => {
  const onError = vi.fn();
  const run = m.sequence(m.map(toLine, { onError }), m.tap(fail), m.count());
  expect(() => run(Array(300).fill(good))).toThrow(boom);
  expect(onError).not.toHaveBeenCalled();
});

test('map refuses an async onError, and one that gives a promise', () => {
  expect(() => m.map(toLine, { async onError() {} })).toThrow('use mapAsync');
  const results = m.map(toLine, { onError: () => Promise.reject(boom) })([bad]);
  expect(() => [...results]).toThrow('use mapAsync');
});

test('mapAsync awaits onError, and gives every issue of an async converter', async () => {
  const written = [];
  const onError = async (error) => {
    await tick();
    written.push(error.issues.length);
  };
  const convert = m.mapAsync(m.createAsyncConverter()(rules), { onError, concurrency: 3 });
  expect(await collect(convert([bad, good, bad]))).toEqual([line]);
  expect(written).toEqual([2, 2]);
  await expect(collect(m.mapAsync(fail, { onError: async () => fail() })([1]))).rejects.toBe(boom);
});

test('once onError has thrown, it hears of no later record', async () => {
  const onError = vi.fn(fail);
  const failInTurn = async (turns) => {
    for (let turn = 0; turn < turns; turn++) await settle();
    if (turns < 9) fail();
  };
  const results = m.mapAsync(failInTurn, { concurrency: 4, onError })([9, 1, 3, 5]);
  await expect(collect(results)).rejects.toBe(boom);
  expect(onError).toHaveBeenCalledOnce();
});

test.each([
  ['gives up', m.count(), true],
  ['fails later on', m.find(fail), false],
  ['stops early', m.find(() => true), false],
])('a run that %s ends after the pending calls of onError', async (_how, ending, givesUp) => {
  const written = [];
  async function onError(_error, _ctx, { index }) {
    if (index === 1) return givesUp && fail();
    await settle();
    written.push(index);
  }
  const convert = (n) => (n === 1 ? n : fail());
  const run = m.sequence(m.mapAsync(convert, { concurrency: 4, ordered: false, onError }), ending);
  await run([2, 2, 1]).catch(() => {});
  expect(written).toEqual([0]);
});

test('under preserveReferences, a record that is met twice is converted once', () => {
  const toOrder = m.createConverter()(
    ({ field }) => [
      field('lines', 'rows', m.sequence(m.map(toLine, { onError() {} }), m.toArray())),
    ],
    { preserveReferences: true },
  );
  const { lines } = toOrder({ rows: [good, bad, bad, good] });
  expect(lines).toEqual([line, line]);
  expect(lines[0]).toBe(lines[1]);
});
