// All the guessing about plain functions. Our own functions say what they take, but these two look
// alike until they are called, and released programs pass both:
//
//   (record) => ({ id: record.id })        (rows, ctx) => map(toUser)(rows, ctx)
//
// Nor does a function of the stream say whether it can read one, or needs an array. Always giving
// an array would hold a whole file in memory for a function that streams.

import type { OwnStep } from '../core/shape.js';
import { isRefusedSource } from '../core/sources.js';
import { isTypeError } from '../util/brands.js';

function readTag(fn: unknown): unknown {
  return (fn as Record<symbol, unknown>)[Symbol.toStringTag];
}

/** A generator is taken to read the stream. */
export function isGenerator(fn: unknown): boolean {
  return needsArray(fn) || readTag(fn) === 'AsyncGeneratorFunction';
}

/** A sync generator cannot await its source. */
export function needsArray(fn: unknown): boolean {
  return readTag(fn) === 'GeneratorFunction';
}

/** A function wants the stream if it passed the first record to an operator, as its source. */
export function askedForStream(thrown: unknown, record: unknown): boolean {
  return isRefusedSource(thrown, record);
}

/** Calls a function with the stream. If that fails before it has read an item, it gets an array. */
export async function callWithStream(
  fn: OwnStep,
  items: AsyncIterable<unknown>,
  ctx: unknown,
): Promise<unknown> {
  let hasRead = false;
  async function* read(): AsyncGenerator<unknown> {
    hasRead = true;
    yield* items;
  }
  // `Array.from` would take the stream for an empty list, and `rows[0]` would be undefined.
  const refuseArrayKeys: ProxyHandler<object> = {
    get(target, key) {
      const isArrayKey = typeof key === 'string' && /^(length|\d+)$/.test(key);
      if (isArrayKey) throw new TypeError('a stream has no length and no indexes');
      return Reflect.get(target, key);
    },
  };
  const stream = new Proxy({ [Symbol.asyncIterator]: read }, refuseArrayKeys);
  try {
    if (!needsArray(fn)) return await fn(stream, ctx);
  } catch (thrown) {
    if (hasRead || !isTypeError(thrown)) throw thrown;
  }
  const all: unknown[] = [];
  for await (const item of items) all.push(item);
  return fn(all, ctx);
}
