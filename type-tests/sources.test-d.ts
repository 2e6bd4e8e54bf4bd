import type { Readable } from 'node:stream';
import { concat, interleave, mapAsync, pipe, type Source, sequence, toArray, toTransformStream, zip } from 'mapwright';
import { expectType } from 'tsd';

declare const numbers: number[];
declare const words: AsyncIterable<string>;
declare const either: Source<boolean>;
declare const both: Iterable<number> & AsyncIterable<string>;
declare const lists: number[][];
declare const feeds: AsyncIterable<string>[];
declare const web: ReadableStream<number>;
declare const file: Readable;

expectType<Iterable<number | string>>(concat(numbers, new Set(['a'])));
expectType<AsyncIterable<number | string>>(concat(numbers, words));
expectType<AsyncIterable<string>>(concat(both));
expectType<Iterable<number>>(interleave(...lists));
expectType<AsyncIterable<number | string>>(interleave(...lists, words));
expectType<Source<string>>(interleave(...feeds));
expectType<Source<number | boolean>>(interleave(numbers, either));
expectType<Iterable<[number, string]>>(zip(numbers, ['a']));
expectType<AsyncIterable<[number, string, boolean]>>(zip(web, words, either));
expectType<Iterable<number[]>>(zip(...lists));
concat(file, web);
// error: is not assignable to parameter of type 'Source<unknown>'
zip(numbers, 5);

const label = mapAsync(async (id: number) => `#${id}`, { concurrency: 2, signal: new AbortController().signal });
expectType<AsyncIterable<string>>(label(numbers));
expectType<AsyncIterable<string>>(label(web));
expectType<Promise<string[]>>(
  pipe(
    numbers,
    mapAsync(async (id) => id.toFixed()),
    toArray(),
  ),
);
// error: No overload matches this call
label(words);

const scoped = mapAsync(async (id: number, ctx: { tenant: string }) => ctx.tenant + id);
expectType<AsyncIterable<string>>(scoped(numbers, { tenant: 'acme' }));
// error: Expected 2 arguments
scoped(numbers);

expectType<ReadableStream<string>>(web.pipeThrough(toTransformStream(label)));
expectType<WritableStream<number>>(toTransformStream(label).writable);
expectType<ReadableStream<string>>(web.pipeThrough(toTransformStream(scoped, { tenant: 'acme' })));
// error: Expected 2 arguments
toTransformStream(scoped);
const collected = sequence(label, toArray());
// error: is not assignable to parameter
toTransformStream(collected);
const shouted = toTransformStream(mapAsync(async (word: string) => word.toUpperCase()));
// error: is not assignable to parameter
web.pipeThrough(shouted);
