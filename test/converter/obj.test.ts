import { runInNewContext } from 'node:vm';
import { createAsyncConverter, createConverter, createPair, createUnion, omit } from 'mapwright';
import { describe, expect, it, vi } from 'vitest';
import { fail } from '../support/faults.js';

const merging = (first, second) =>
  createConverter()(({ obj }) => [obj((from) => from), obj(() => ({ a: second }))])({ a: first }).a;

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
    const convert = createConverter()(({ obj }) => [
      obj((source) => source),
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

describe.each([
  ['a plain target', createConverter, {}],
  ['an async converter', createAsyncConverter, { concurrency: 2 }],
  ['into', createConverter, { into: () => ({}) }],
])('a key of the data that another rule claims, with %s', (_name, create, options) => {
  const body = { name: 'root', password: 'x', role: 'admin', home: { city: 'A', isHq: true } };
  const rest = { name: 'root', home: body.home };
  const convert = (rules, more) =>
    create()((kit) => [kit.obj(omit('password')), ...rules(kit)], { ...options, ...more })(body);

  it('loses to a field', async () => {
    const user = await convert(({ field }) => [field('role', () => 'member')]);
    expect(user).toStrictEqual({ ...rest, role: 'member' });
  });

  it('stays unset if the field gives undefined, fails, or is skipped', async () => {
    const lenient = { errorHandling: 'ignore' };
    expect(await convert(({ field }) => [field('role', 'absent')])).toStrictEqual(rest);
    expect(await convert(({ field }) => [field('role', fail)], lenient)).toStrictEqual(rest);
    expect(await convert(({ skip }) => [skip('role')])).toStrictEqual(rest);
  });

  it('does not stand in the way of a default', async () => {
    const user = await convert(({ field }) => [field('role', 'absent')], {
      defaults: { role: 'guest' },
    });
    expect(user.role).toBe('guest');
  });

  it.each(['home', 'home.zip'])('is not merged with the object of a rule for %s', async (to) => {
    const value = to === 'home' ? { zip: '1' } : '1';
    const user = await convert(({ field }) => [field(to, () => value)]);
    expect(user.home).toStrictEqual({ zip: '1' });
  });

  it.each(['field', 'skip'])(
    'counts under a when only on the branch taken, for a %s',
    async (kind) => {
      const under = (test) => (kit) => [
        kit.when(test, [kind === 'skip' ? kit.skip('role') : kit.field('role', 'absent')]),
      ];
      expect((await convert(under(() => true))).role).toBeUndefined();
      expect((await convert(under(() => false))).role).toBe('admin');
      expect((await convert(under(fail), { errorHandling: 'ignore' })).role).toBeUndefined();
    },
  );

  it('is left to a mergeStrategy', async () => {
    const mergeStrategy = (to, part) => ({ ...to, ...part });
    const user = await convert(({ field }) => [field('role', () => 'member')], { mergeStrategy });
    expect(user.role).toBe('admin');
  });
});

it('lets no key of the data replace the tag of a two-way union', () => {
  const passing = createPair()(({ forward }) => [forward.obj(omit('type'))]);
  const union = createUnion()(['type', 'kind'], [['m', 'member', passing]]);
  expect(union({ type: 'm', kind: 'admin' })).toStrictEqual({ kind: 'member' });
});

it('lets obj replace a field in the statement form', async () => {
  const convert = createConverter((field, obj) => {
    field('role', () => 'member');
    obj(() => ({ role: 'admin' }));
  });
  expect(await convert({})).toStrictEqual({ role: 'admin' });
});
