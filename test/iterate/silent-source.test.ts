import { PassThrough } from 'node:stream';
import { chunk, flatMap, map, mapAsync, pipe, take, toArray } from 'mapwright';
import { expect, test } from 'vitest';

test.each([
  ['map', map((item) => item)],
  ['chunk', chunk(5)],
  ['flatMap', flatMap(() => [])],
])('%s can be stopped while its stream is silent', async (_name, step) => {
  const stream = new PassThrough({ objectMode: true });
  const items = step(stream)[Symbol.asyncIterator]();
  const waiting = items.next();
  expect((await items.return()).done).toBe(true);
  expect(stream.destroyed).toBe(true);
  expect((await waiting).done).toBe(true);
});

test('a stream behind an operator is destroyed when a read ahead is still waiting on it', async () => {
  const stream = new PassThrough({ objectMode: true });
  stream.write(1);
  const doubled = mapAsync(async (item) => item * 2, { concurrency: 2 });
  expect(await pipe(stream, map(Number), doubled, take(1), toArray())).toEqual([2]);
  expect(stream.destroyed).toBe(true);
});
