import { concat, interleave, pipe, take, toArray, zip } from 'mapwright';
import { describe, expect, test } from 'vitest';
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
const counts = (sources, key) => sources.map((source) => source[key]);

describe.each([false, true])('async: %s', (async) => {
  test.each([
    [concat, [0, 1, 2, 'a']],
    [zip, [[0, 'a']]],
    [interleave, [0, 'a', 1, 2]],
  ])('%o is lazy, of the kind of its sources, and can be read again', async (combine, expected) => {
    const source = probe(async, { length: 3 });
    const combined = combine(
      source,
      probe(async, { length: 1, at: { 0: () => ({ value: 'a' }) } }),
    );
    expect([Symbol.asyncIterator in combined, Symbol.iterator in combined]).toEqual([
      async,
      !async,
    ]);
    await combined[async ? Symbol.asyncIterator : Symbol.iterator]().return();
    expect([source.opens, source.closes]).toEqual([0, 0]);
    expect(await collect(combined)).toEqual(expected);
    expect(await collect(combined)).toEqual(expected);
  });

  test('concat closes only the source that it is in', async () => {
    const sources = [probe(async, { length: 1 }), probe(async), probe(async)];
    expect(await collect(concat(...sources), 3)).toEqual([0, 0, 1]);
    expect(counts(sources, 'pulls')).toEqual([2, 2, 0]);
    expect(counts(sources, 'closes')).toEqual([0, 1, 0]);
  });

  test('zip ends with the shortest, and closes the others', async () => {
    const sources = [probe(async), probe(async, { length: 1 }), probe(async)];
    expect(await collect(zip(...sources))).toEqual([[0, 0, 0]]);
    expect(counts(sources, 'pulls')).toEqual([2, 2, 1]);
    expect(counts(sources, 'closes')).toEqual([1, 0, 1]);
  });

  test('two items of five endless sources: each started one is closed once, and never pulled again', async () => {
    const sources = Array.from({ length: 5 }, () => probe(async));
    expect(await pipe(interleave(...sources), take(2), toArray())).toEqual([0, 0]);
    await settle();
    expect(counts(sources, 'pulls')).toEqual(async ? [2, 1, 1, 1, 1] : [1, 1, 0, 0, 0]);
    expect(counts(sources, 'closes')).toEqual(counts(sources, 'opens'));
  });

  test.each([zip, interleave])(
    '%o reports the first error, and closes the rest',
    async (combine) => {
      const onClose = () => JSON.parse('');
      const sources = [probe(async, { onClose }), probe(async, { at: { 1: fail } }), probe(async)];
      await expect(collect(combine(...sources))).rejects.toBe(boom);
      expect(counts(sources, 'closes')).toEqual([1, 0, 1]);
    },
  );

  test('a source that fails to close is reported, after the others are closed', async () => {
    const sources = [probe(async, { onClose: fail }), probe(async)];
    await expect(collect(zip(...sources), 1)).rejects.toBe(boom);
    expect(counts(sources, 'closes')).toEqual([1, 1]);
  });
});

describe.each([concat, zip, interleave])('%o', (combine) => {
  test('of nothing is empty', () => expect([...combine()]).toEqual([]));

  test('names an argument that is no source', () => {
    expect(() => combine([], 5)).toThrow(`as argument 2 of ${combine.name}, but got a number`);
  });

  test('stops while a pull is pending', async () => {
    const source = probe(true, { at: { 0: never }, onClose: never });
    const iterator = combine(source)[Symbol.asyncIterator]();
    const pending = iterator.next();
    await Promise.all([iterator.return(), iterator.return()]);
    expect([(await pending).done, (await iterator.next()).done]).toEqual([true, true]);
    expect([source.pulls, source.closes]).toEqual([1, 1]);
  });

  test('answers overlapping pulls in order', async () => {
    const iterator = combine(probe(true, { length: 2 }))[Symbol.asyncIterator]();
    const results = await Promise.all([1, 2, 3, 4].map(() => iterator.next()));
    expect(results.flatMap(({ value, done }) => (done ? 'end' : value))).toEqual([
      0,
      1,
      'end',
      'end',
    ]);
  });
});

test('interleave does not wait for a quiet source', async () => {
  const quiet = probe(true, { at: { 0: never } });
  expect(await collect(interleave(quiet, [1, 2, 3]), 3)).toEqual([1, 2, 3]);
  expect([quiet.pulls, quiet.closes]).toEqual([1, 1]);
});

test.each(['is away', 'has left'])(
  'a source yields once, and rejects when the consumer %s',
  async (state) => {
    let reject = fail;
    const late = () =>
      new Promise((_, rejectPull) => {
        reject = rejectPull;
      });
    const iterator = interleave(probe(true, { at: { 1: late } }), probe(true, { length: 1 }))[
      Symbol.asyncIterator
    ]();
    await iterator.next();
    await iterator.next();
    if (state === 'has left') await iterator.return();
    reject(boom);
    await settle();
    if (state === 'is away') await expect(iterator.next()).rejects.toBe(boom);
    expect((await iterator.next()).done).toBe(true);
  },
);
