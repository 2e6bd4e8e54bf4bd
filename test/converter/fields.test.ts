import { createConverter } from 'mapwright';
import { describe, expect, it, vi } from 'vitest';

describe('field', () => {
  it('renames a key, synchronously', () => {
    const convert = createConverter()(({ field }) => [field('id', 'user_id')]);
    expect(convert({ user_id: 7 })).toStrictEqual({ id: 7 });
  });

  it('gives a function rule the source and the context', () => {
    const rule = vi.fn(() => 'x');
    const [from, ctx] = [{ a: 1 }, { tenant: 'acme' }];
    expect(createConverter()(({ field }) => [field('out', rule)])(from, ctx)).toStrictEqual({
      out: 'x',
    });
    expect(rule.mock.calls).toStrictEqual([[from, ctx]]);
    expect(rule.mock.calls[0][0]).toBe(from);
  });

  it('gives a third argument the value and the context', () => {
    const step = vi.fn((n) => n + 1);
    const convert = createConverter()(({ field }) => [field('out', 'n', step)]);
    expect(convert({ n: 1 }, { tenant: 'acme' })).toStrictEqual({ out: 2 });
    expect(step.mock.calls).toStrictEqual([[1, { tenant: 'acme' }]]);
  });

  it('calls a third argument on undefined and on null', () => {
    const convert = createConverter()(({ field }) => [
      field('a', 'a', String),
      field('b', 'up?.b', String),
    ]);
    expect(convert({})).toStrictEqual({ a: 'undefined', b: 'undefined' });
    expect(convert({ a: null, up: { b: null } })).toStrictEqual({ a: 'null', b: 'null' });
  });

  it('gives a function of several sources those values and nothing else', () => {
    const convert = createConverter()(({ field }) => [
      field('all', ['first', 'name.last', 'up?.x'], (...all) => all),
    ]);
    expect(convert({ first: 'a', name: { last: 'b' } }, { tenant: 'acme' })).toStrictEqual({
      all: ['a', 'b', undefined],
    });
  });

  it('treats a list of one source as a list', () => {
    const convert = createConverter()(({ field }) => [field('all', ['a'], (...all) => all)]);
    expect(convert({ a: 1 }, { tenant: 'acme' })).toStrictEqual({ all: [1] });
  });

  it('writes no key for undefined, from any kind of rule', () => {
    const convert = createConverter()(({ field, copy }) => [
      copy('a'),
      field('b', 'b'),
      field('c', () => undefined),
      field('d', 'n', () => undefined),
      field('e', ['n', 'n'], () => undefined),
      copy('n'),
    ]);
    expect(convert({ a: undefined, n: 1 })).toStrictEqual({ n: 1 });
  });

  it.each([null, 0, -0, '', false, Number.NaN, 0n])('keeps %o as a value', (value) => {
    const convert = createConverter()(({ field, copy }) => [
      copy('a'),
      field('b.c', 'a'),
      field('d', () => value),
    ]);
    expect(convert({ a: value })).toStrictEqual({ a: value, b: { c: value }, d: value });
  });

  it('writes keys in the order of the rules, whichever are absent', () => {
    const convert = createConverter()(({ copy }) => [copy('z', 'm', 'a')]);
    expect(Object.keys(convert({ a: 1, m: 2, z: 3 }))).toEqual(['z', 'm', 'a']);
    expect(Object.keys(convert({ a: 1, z: 3 }))).toEqual(['z', 'a']);
  });
});

describe('copy and ignore', () => {
  it('lets only declared fields through', () => {
    const convert = createConverter()(({ copy }) => [copy('id', 'status')]);
    expect(convert({ id: 1, status: 'paid', pinHash: 'x' })).toStrictEqual({
      id: 1,
      status: 'paid',
    });
  });

  it('takes literal keys, not paths', () => {
    const convert = createConverter()(({ copy }) => [copy('a.b', 'c?.d', 'first name')]);
    const from = { 'a.b': 1, 'c?.d': 2, 'first name': 3 };
    expect(convert({ ...from, a: { b: 9 } })).toStrictEqual(from);
  });

  it('writes nothing for ignored keys, and leaves strictSource to the compiler', () => {
    const convert = createConverter()(({ copy, ignore }) => [copy('id'), ignore('etag')], {
      strictSource: true,
    });
    expect(convert({ id: 1, etag: 'x', undeclared: true })).toStrictEqual({ id: 1 });
  });
});

describe('a converter', () => {
  it('moves a nested object by reference, and drops its extra keys only through a converter', () => {
    const toOwner = createConverter()(({ copy }) => [copy('name')]);
    const owner = { name: 'a', pinHash: 'x' };
    const out = createConverter()(({ field }) => [
      field('raw', 'owner'),
      field('clean', 'owner', toOwner),
    ])({ owner });
    expect(out.raw).toBe(owner);
    expect(out.clean).toStrictEqual({ name: 'a' });
  });

  it('gives a fresh object on each call, even with no rules', () => {
    const convert = createConverter()(() => []);
    expect(convert({ a: 1 })).toStrictEqual({});
    expect(convert({})).not.toBe(convert({}));
  });

  it('runs its definition once', () => {
    const define = vi.fn(({ copy }) => [copy('a')]);
    const convert = createConverter()(define);
    convert({});
    convert.safe({});
    expect(define).toHaveBeenCalledTimes(1);
  });

  it('can share a list of rules with another', () => {
    const stamps = ({ copy, field }) => [copy('id'), field('at', 'created_at')];
    const toUser = createConverter()((kit) => [...stamps(kit), kit.copy('name')]);
    const toPost = createConverter()((kit) => [...stamps(kit), kit.copy('title')]);
    const row = { id: 1, created_at: 2, name: 'n', title: 't' };
    expect([toUser(row), toPost(row)]).toStrictEqual([
      { id: 1, at: 2, name: 'n' },
      { id: 1, at: 2, title: 't' },
    ]);
  });

  it('reads getters of class instances, once for a rule', () => {
    let reads = 0;
    class Account {
      #id = 7;
      get id() {
        reads += 1;
        return this.#id;
      }
    }
    expect(createConverter()(({ copy }) => [copy('id')])(new Account())).toStrictEqual({ id: 7 });
    expect(reads).toBe(1);
  });

  it('accepts an array or an object with no prototype as its source', () => {
    const convert = createConverter()(({ field }) => [field('x', '0'), field('y', '1')]);
    expect(convert([3, 4])).toStrictEqual({ x: 3, y: 4 });
    expect(convert(Object.assign(Object.create(null), [3, 4]))).toStrictEqual({ x: 3, y: 4 });
  });
});
