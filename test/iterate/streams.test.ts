import { PassThrough, Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import {
  chunk,
  concat,
  filter,
  interleave,
  map,
  mapAsync,
  pipe,
  sequence,
  take,
  toArray,
  toTransformStream,
} from 'mapwright';
import { describe, expect, test } from 'vitest';
import { boom, collect, fail, forbidUnhandledRejections, never, settle } from './probe-source.js';

forbidUnhandledRejections();
const same = async (item) => item;
const evenPairs = sequence(
  filter((n) => n % 2 === 0),
  mapAsync(same, { concurrency: 2 }),
  chunk(2),
);

/** A Web stream of 0, 1, 2... that calls `atEnd` after `length` items. */
function web(length = Infinity, atEnd = (controller) => controller.close()) {
  const seen = { pulls: 0, cancels: [] };
  const pull = (controller) =>
    seen.pulls < length ? controller.enqueue(seen.pulls++) : atEnd(controller);
  const cancel = (reason) => void seen.cancels.push(reason);
  return { seen, stream: new ReadableStream({ pull, cancel }, { highWaterMark: 0 }) };
}

function sink(items = []) {
  return new Writable({
    objectMode: true,
    write: (item, _encoding, done) => done(void items.push(item)),
  });
}

describe('Node streams', () => {
  test.each([
    ['a Readable', () => [Readable.from([0, 1, 2, 3, 4])]],
    ['a Transform', () => [Readable.from([0, 1, 2, 3, 4]), new PassThrough({ objectMode: true })]],
    ['an async iterable', () => [mapAsync(same)([0, 1, 2, 3, 4])]],
    ['a Web stream', () => [web(5).stream]],
  ])('a sequence is a stage of pipeline after %s', async (_name, before) => {
    const items = [];
    await pipeline(...before(), evenPairs, sink(items));
    expect(items).toEqual([[0, 2], [4]]);
  });

  test.each([map, mapAsync])(
    'an error in %o rejects the pipeline and destroys both ends',
    async (step) => {
      const [source, target] = [Readable.from(web().stream), sink()];
      await expect(pipeline(source, sequence(step(fail)), target)).rejects.toBe(boom);
      expect([source.destroyed, target.destroyed]).toEqual([true, true]);
    },
  );

  test('stopping destroys a Readable that has gone quiet', async () => {
    const source = new PassThrough({ objectMode: true });
    source.write(1);
    expect(await pipe(source, mapAsync(same, { concurrency: 2 }), take(1), toArray())).toEqual([1]);
    expect(source.destroyed).toBe(true);
  });

  test('a Readable that fails before its turn is reported at its turn', async () => {
    const broken = new PassThrough();
    const iterator = concat([1], broken)[Symbol.asyncIterator]();
    await iterator.next();
    broken.destroy(boom);
    await settle();
    await expect(iterator.next()).rejects.toBe(boom);
  });
});

describe('a Web stream as a source', () => {
  test('is cancelled and unlocked, even in the middle of a read', async () => {
    const { stream, seen } = web(0, never);
    expect(await collect(interleave(stream, [1]), 1)).toEqual([1]);
    expect([seen.cancels.length, stream.locked]).toEqual([1, false]);
  });

  test('is unlocked at its end', async () => {
    const { stream, seen } = web(2);
    expect(await collect(mapAsync(same)(stream))).toEqual([0, 1]);
    expect([seen.cancels, stream.locked]).toEqual([[], false]);
  });
});

describe('toTransformStream', () => {
  test('serves pipeThrough, with the last chunk and the context', async () => {
    expect(await collect(web(5).stream.pipeThrough(toTransformStream(evenPairs)))).toEqual([
      [0, 2],
      [4],
    ]);
    const scaled = toTransformStream(
      map((n, ctx) => n * ctx.by),
      { by: 3 },
    );
    expect(await collect(web(3).stream.pipeThrough(scaled))).toEqual([0, 3, 6]);
  });

  test('works only as fast as it is read, and passes a cancellation up', async () => {
    const { stream, seen } = web();
    let calls = 0;
    const reader = stream.pipeThrough(toTransformStream(map(() => calls++))).getReader();
    await settle();
    expect([calls, seen.pulls]).toEqual([0, 1]);
    await reader.read();
    await settle();
    expect([calls, seen.pulls]).toEqual([1, 2]);
    await reader.cancel(boom);
    await settle();
    expect(seen.cancels).toEqual([boom]);
  });

  test.each([
    ['the source', 0, map(String)],
    ['a call', 5, mapAsync(never)],
  ])('can be cancelled while it waits for %s', async (_name, length, step) => {
    const { stream, seen } = web(length, never);
    const reader = stream.pipeThrough(toTransformStream(step)).getReader();
    const read = reader.read();
    await settle();
    await reader.cancel(boom);
    await settle();
    expect([(await read).done, seen.cancels]).toEqual([true, [boom]]);
  });

  test('an error in an operator reaches both ends', async () => {
    const { stream, seen } = web();
    await expect(collect(stream.pipeThrough(toTransformStream(map(fail))))).rejects.toBe(boom);
    await settle();
    expect(seen.cancels).toEqual([boom]);
  });

  test('an error upstream reaches the reader, and no part of a chunk passes for the last', async () => {
    const reader = web(1, fail)
      .stream.pipeThrough(toTransformStream(chunk(5)))
      .getReader();
    await expect(reader.read()).rejects.toBe(boom);
  });

  test('an abort does not wait for a reader', async () => {
    const { readable, writable } = toTransformStream(map(String));
    const writer = writable.getWriter();
    const write = writer.write(1).catch((reason) => reason);
    await settle();
    await writer.abort(boom);
    expect(await write).toBe(boom);
    await expect(collect(readable)).rejects.toBe(boom);
  });

  test('operators that end early close the output and cancel the source', async () => {
    const { stream, seen } = web();
    expect(await collect(stream.pipeThrough(toTransformStream(take(2))))).toEqual([0, 1]);
    await settle();
    expect(seen.cancels).toHaveLength(1);
  });

  test('refuses what gives no items', () => {
    expect(() => toTransformStream(5)).toThrow('a function as the argument of toTransformStream');
    expect(() => toTransformStream(toArray())).toThrow('got a reducer');
    expect(() => toTransformStream(() => 5)).toThrow('an iterable or an async iterable');
  });
});
