import { afterEach, beforeEach, expect } from 'vitest';

/** Lets every pending promise job run. */
export const settle = () => new Promise((resolve) => setImmediate(resolve));
export const never = () => new Promise(() => {});
export const boom = new Error('boom');

/** A source of 0, 1, 2... that counts its calls. `at` replaces single pulls, and `onClose` runs in `return`. */
export function probe(async, { length = Infinity, at = {}, onClose = () => {} } = {}) {
  const wrap = (fn) => (async ? async () => fn() : fn);
  const source = {
    opens: 0,
    pulls: 0,
    closes: 0,
    [async ? Symbol.asyncIterator : Symbol.iterator]() {
      source.opens++;
      let index = 0;
      return {
        next: wrap(() => {
          source.pulls++;
          const value = index++;
          return at[value]?.() ?? (value < length ? { value, done: false } : { done: true });
        }),
        return: wrap(() => {
          source.closes++;
          return onClose() ?? { done: true };
        }),
      };
    },
  };
  return source;
}

export function fail() {
  throw boom;
}

export async function collect(source, limit = Infinity) {
  const items = [];
  for await (const item of source) if (items.push(item) >= limit) break;
  return items;
}

export function forbidUnhandledRejections() {
  const heard = [];
  const hear = (reason) => heard.push(reason);
  beforeEach(() => void process.on('unhandledRejection', hear));
  afterEach(async () => {
    await settle();
    process.off('unhandledRejection', hear);
    expect(heard.splice(0)).toEqual([]);
  });
}
