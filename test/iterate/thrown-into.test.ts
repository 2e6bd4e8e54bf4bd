import { Readable } from 'node:stream';
import * as m from 'mapwright';
import { readRecords } from 'mapwright/files';
import { describe, expect, test } from 'vitest';
import { iteratorOf, range } from './counted.js';
import { boom, forbidUnhandledRejections, never, probe, settle } from './probe-source.js';

forbidUnhandledRejections();

const same = (item) => item;
const twice = (item) => [item, item];

const results = {
  map: (source) => m.pipe(source, m.map(same)),
  'several steps': (source) => m.pipe(source, m.drop(1), m.map(same), m.take(50)),
  'flatMap to arrays': (source) => m.pipe(source, m.flatMap(twice)),
  'flatMap to sets': (source) => m.flatMap((item) => new Set([item, -1]))(source),
  chunk: (source) => m.pipe(source, m.chunk(2)),
  'several loops': (source) => m.pipe(source, m.chunk(2), m.flatMap(same), m.map(same)),
  concat: (source) => m.concat(source, [1]),
  zip: (source) => m.zip(source, range(9)),
  interleave: (source) => m.interleave(source),
  mapAsync: (source) => m.pipe(source, m.mapAsync(same, { concurrency: 2 })),
};

function* delegateSync(items) {
  yield* items;
}

async function* delegateAsync(items) {
  yield* items;
}

/** Gives a generator that is in the middle of `yield* items`. */
async function startDelegating(items) {
  const generator = items[Symbol.asyncIterator] ? delegateAsync(items) : delegateSync(items);
  await generator.next();
  return generator;
}

const throwInto = async (iterator) => iterator.throw(boom);

describe.each(Object.entries(results))('a generator that delegates to %s', (_name, build) => {
  describe.each([
    ['sync', false],
    ['async', true],
  ])('over a source that is %s', (_kind, isAsync) => {
    test('closes the source, and throws the error that it is given', async () => {
      const source = probe(isAsync);
      await expect(throwInto(await startDelegating(build(source)))).rejects.toBe(boom);
      expect(source.closes).toBe(1);
    });

    test('throws that error even if closing fails', async () => {
      const source = probe(isAsync, { onClose: () => JSON.parse('{') });
      await expect(throwInto(await startDelegating(build(source)))).rejects.toBe(boom);
      expect(source.closes).toBe(1);
    });

    test('returns the value that it is given', async () => {
      const source = probe(isAsync);
      const generator = await startDelegating(build(source));
      expect(await generator.return('early')).toEqual({ value: 'early', done: true });
      expect(source.closes).toBe(1);
    });

    test('leaves the iterator finished, and opens no source that was not started', async () => {
      const source = probe(isAsync);
      const iterator = iteratorOf(build(source));
      await expect(throwInto(iterator)).rejects.toBe(boom);
      expect(await iterator.next()).toEqual({ value: undefined, done: true });
      expect(source.opens).toBe(0);
    });
  });

  test('over an array throws the error that it is given', async () => {
    await expect(throwInto(await startDelegating(build(range(300))))).rejects.toBe(boom);
  });

  test('does not wait for a source that is silent', async () => {
    const source = probe(true, { at: { 0: never } });
    const iterator = iteratorOf(build(source));
    void iterator.next();
    await settle();
    await expect(throwInto(iterator)).rejects.toBe(boom);
    expect(source.closes).toBe(1);
  });
});

test.each([false, true])('flatMap closes its current list too (async: %s)', async (isAsync) => {
  const [source, list] = [probe(isAsync), probe(false)];
  const generator = await startDelegating(m.flatMap(() => list)(source));
  await expect(throwInto(generator)).rejects.toBe(boom);
  expect([list.closes, source.closes]).toEqual([1, 1]);
});

test('a ConverterError that is thrown in belongs to no item, and gains no index', async () => {
  const error = new m.ConverterError('is unwanted', 'VALIDATION');
  const generator = await startDelegating(results['flatMap to sets']([1]));
  await expect((async () => generator.throw(error))()).rejects.toBe(error);
});

test('the input that toTransformStream gives its operators passes the error on', async () => {
  const { readable, writable } = m.toTransformStream(async function* (input) {
    yield await throwInto(await startDelegating(input));
  });
  void writable.getWriter().write(1);
  await expect(readable.getReader().read()).rejects.toBe(boom);
});

test('readRecords closes its input, and throws the error that is thrown into it', async () => {
  const input = Readable.from(['{"a":1}\n', '{"a":2}\n', '{"a":3}\n']);
  const records = delegateAsync(readRecords(input, { format: 'ndjson' }));
  const error = new Error('stop');
  await records.next();
  await expect(records.throw(error)).rejects.toBe(error);
  expect(input.destroyed).toBe(true);
});
