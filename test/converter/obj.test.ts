import { runInNewContext } from 'node:vm';
import { createConverter } from 'mapwright';
import { describe, expect, it, vi } from 'vitest';

const merging = (first, second) =>
  createConverter()(({ copy, obj }) => [copy('a'), obj(() => ({ a: second }))])({ a: first }).a;

class Money {
  constructor(cents) {
    this.cents = cents;
  }
}

describe('obj', () => {
  it('gets the source, the context and the target so far', () => {
    const convert = createConverter()(({ copy, obj }) => [
      obj((from, ctx, to) => ({ sum: from.n + ctx.n + to.id })),
      obj((_from, _ctx, to) => ({ twice: to.sum * 2 })),
      copy('id'),
    ]);
    expect(convert({ id: 100, n: 1 }, { n: 10 })).toStrictEqual({ id: 100, sum: 111, twice: 222 });
  });

  it('passes a Set, a Map, a class instance and a function through as they are', () => {
    const parts = { set: new Set([1]), map: new Map([[1, 2]]), money: new Money(5), call: vi.fn() };
    const out = createConverter()(({ obj }) => [obj(() => parts)])({});
    for (const key of Object.keys(parts)) expect(out[key]).toBe(parts[key]);
    expect(parts.call).not.toHaveBeenCalled();
  });

  it('writes no key for undefined, and erases none', () => {
    const convert = createConverter()(({ copy, obj }) => [
      copy('a'),
      obj(() => ({ a: undefined, b: undefined })),
    ]);
    expect(convert({ a: 1 })).toStrictEqual({ a: 1 });
  });

  it('merges plain objects deeply', () => {
    expect(merging({ x: 1, deep: { y: 1 } }, { deep: { z: null } })).toStrictEqual({
      x: 1,
      deep: { y: 1, z: null },
    });
  });

  it.each([
    ['another realm', (object) => Object.assign(runInNewContext('({})'), object)],
    ['no prototype', (object) => Object.assign(Object.create(null), object)],
  ])('enters plain objects with %s', (_, make) => {
    expect({ ...merging(make({ x: 1 }), make({ y: 2 })) }).toStrictEqual({ x: 1, y: 2 });
  });

  it('replaces arrays', () => {
    expect(merging([1, 2, 3], [9])).toStrictEqual([9]);
  });

  it('does not enter a class instance, on either side', () => {
    const money = new Money(5);
    expect(merging({ x: 1 }, money)).toBe(money);
    expect(merging(money, { x: 1 })).toStrictEqual({ x: 1 });
  });

  it('changes neither the input nor an object that it returned', () => {
    const shared = { extra: { x: 1 } };
    const from = { a: { deep: { x: 1 } } };
    const convert = createConverter()(({ copy, obj }) => [
      copy('a'),
      obj(() => shared),
      obj(() => ({ a: { deep: { y: 2 } }, extra: { y: 2 } })),
    ]);
    expect(convert(from)).toStrictEqual({ a: { deep: { x: 1, y: 2 } }, extra: { x: 1, y: 2 } });
    expect([from, shared]).toStrictEqual([{ a: { deep: { x: 1 } } }, { extra: { x: 1 } }]);
  });

  it('joins the target through mergeStrategy', () => {
    const mergeStrategy = vi.fn((to, part) => ({
      ...to,
      ...part,
      tags: [...to.tags, ...part.tags],
    }));
    const convert = createConverter()(
      ({ copy, obj }) => [copy('tags'), obj(() => ({ tags: ['b'] })), obj(() => ({ tags: ['c'] }))],
      { mergeStrategy, defaults: { plan: 'free' } },
    );
    expect(convert({ tags: ['a'] })).toStrictEqual({ tags: ['a', 'b', 'c'], plan: 'free' });
    expect(mergeStrategy).toHaveBeenCalledTimes(2);
  });
});
