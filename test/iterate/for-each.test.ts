import { getEventListeners } from 'node:events';
import { createConverter, forEach } from 'mapwright';
import { expect, test, vi } from 'vitest';
import { range, sources } from './counted.js';
import { boom, fail, forbidUnhandledRejections, never, probe, settle } from './probe-source.js';

forbidUnhandledRejections();

test.each(Object.keys(sources))('gives a promise of the count of an %s', async (kind) => {
  const [fn, ctx] = [vi.fn(), { tenant: 'a' }];
  const counting = forEach(fn)(sources[kind](['a', undefined]), ctx);
  expect(counting).toBeInstanceOf(Promise);
  expect(await counting).toBe(2);
  expect(fn.mock.calls).toEqual([
    ['a', ctx, 0],
    [undefined, ctx, 1],
  ]);
  expect(await forEach(fail)(sources[kind]([]))).toBe(0);
});

test.each([undefined, 3])('runs as many calls at once as a concurrency of %s', async (limit) => {
  const calls = { running: 0, most: 0, finished: 0 };
  async function work() {
    calls.most = Math.max(calls.most, ++calls.running);
    await settle();
    calls.running--;
    calls.finished++;
  }
  await forEach(work, { concurrency: limit })(range(10));
  expect(calls).toEqual({ running: 0, most: limit ?? 1, finished: 10 });
});

test('pulls no item while its one call runs', async () => {
  const [source, pulls] = [probe(true, { length: 3 }), []];
  await forEach(() => settle().then(() => pulls.push(source.pulls)))(source);
  expect(pulls).toEqual([1, 2, 3]);
});

test('a slow call holds up no other', async () => {
  let release = () => {};
  const held = new Promise((resolve) => {
    release = resolve;
  });
  const work = (item) => (item === 0 ? held : item === 19 && release());
  expect(await forEach(work, { concurrency: 2 })(range(20))).toBe(20);
});

test('after a failure it starts no call, and waits for those that have started', async () => {
  const [source, finished] = [probe(true), []];
  async function work(item) {
    await settle();
    if (item === 0) fail();
    await settle();
    finished.push(item);
    if (item === 2) throw new Error('a later failure');
  }
  await expect(forEach(work, { concurrency: 3 })(source)).rejects.toBe(boom);
  expect(finished).toEqual([1, 2]);
  expect(source).toMatchObject({ pulls: 3, closes: 1 });
});

test('an error of the source comes after the calls that have started', async () => {
  const finished = [];
  const work = (item) => settle().then(() => finished.push(item));
  const source = probe(true, { at: { 2: fail } });
  await expect(forEach(work, { concurrency: 5 })(source)).rejects.toBe(boom);
  expect(finished).toEqual([0, 1]);
});

test('the error of a converter has the index of its item', async () => {
  const convert = createConverter()(({ copy }) => [copy('id')]);
  await expect(forEach(convert)([{ id: 1 }, null])).rejects.toMatchObject({
    issues: [{ path: [1] }],
  });
});

test('an abort closes the source, and rejects while a call hangs', async () => {
  const [source, controller] = [probe(true), new AbortController()];
  const counting = forEach(never, { signal: controller.signal })(source);
  await settle();
  controller.abort(boom);
  await expect(counting).rejects.toBe(boom);
  expect(source.closes).toBe(1);
  expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
});

test('leaves no listener when it ends', async () => {
  const { signal } = new AbortController();
  await forEach(() => {}, { signal })([1]);
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

test('an item that is a promise is not awaited', async () => {
  const then = vi.fn();
  expect(await forEach(() => {})([Object.assign(Promise.resolve(), { then })])).toBe(1);
  expect(then).not.toHaveBeenCalled();
});
