import {
  check,
  createConverter,
  each,
  lazy,
  nullable,
  optional,
  record,
  withDefault,
} from 'mapwright';
import { describe, expect, it, vi } from 'vitest';
import { fail, pathsOf, thrownBy } from '../support/faults.js';

const double = (n) => n * 2;
const ctx = { tenant: 'acme' };
const positive = check((n) => n > 0, 'must be positive');

const alone = (helper) => helper;
const inField = (helper) => {
  const convert = createConverter()(({ field }) => [field('out', 'value', helper)]);
  return (value, context) => convert({ value }, context).out;
};

describe.each([
  ['alone', alone, []],
  ['as a third argument', inField, ['out']],
])('helpers %s', (_, use, at) => {
  it('each maps items into a new array, with the context and the index', () => {
    const items = ['a', 'b'];
    expect(use(each((...args) => args))(items, ctx)).toStrictEqual([
      ['a', ctx, 0],
      ['b', ctx, 1],
    ]);
    expect(use(each((item) => item))(items)).not.toBe(items);
    expect(use(each(fail))([])).toStrictEqual([]);
  });

  it('each keeps the place of an undefined result', () => {
    expect(use(each((n) => n || undefined))([1, 0, 2])).toStrictEqual([1, undefined, 2]);
  });

  it.each([[undefined], [null], ['abc'], [5], [{ length: 1, 0: 1 }]])(
    'each refuses %j',
    (value) => {
      const error = thrownBy(() => use(each(double))(value));
      expect(pathsOf(error)).toEqual([at]);
      expect(error.message).toMatch(/array/i);
    },
  );

  it('each names the first item that fails, and stops there', () => {
    const step = vi.fn((n) => (n < 0 ? fail() : n));
    expect(pathsOf(thrownBy(() => use(each(step))([1, -1, -2])))).toEqual([[...at, 1]]);
    expect(step).toHaveBeenCalledTimes(2);
  });

  it('record maps own values, with the context and the key', () => {
    expect(use(record((...args) => args))({ a: 1, 'b.c': 2 }, ctx)).toStrictEqual({
      a: [1, ctx, 'a'],
      'b.c': [2, ctx, 'b.c'],
    });
  });

  it('record writes no key for undefined', () => {
    expect(use(record((n) => n || undefined))({ a: 1, b: 0 })).toStrictEqual({ a: 1 });
  });

  it.each([[undefined], [null], ['abc'], [5], [new Map([['a', 1]])]])(
    'record refuses %o',
    (value) => {
      expect(pathsOf(thrownBy(() => use(record(double))(value)))).toEqual([at]);
    },
  );

  it('record names the key that fails', () => {
    expect(pathsOf(thrownBy(() => use(record(each(positive)))({ a: [1], b: [1, 0] })))).toEqual([
      [...at, 'b', 1],
    ]);
  });

  it('optional skips its step for undefined', () => {
    expect(use(optional(fail))(undefined)).toBeUndefined();
    expect([0, '', false].map((value) => use(optional(String))(value))).toEqual(['0', '', 'false']);
  });

  it('nullable skips its step for null', () => {
    expect(use(nullable(fail))(null)).toBeNull();
    expect([0, '', false].map((value) => use(nullable(String))(value))).toEqual(['0', '', 'false']);
  });

  it('optional and nullable combine, and hand on the index inside each', () => {
    const step = each(optional(nullable((item, _ctx, index) => `${index}${item}`)));
    expect(use(step)(['a', null, undefined, 'b'])).toStrictEqual(['0a', null, undefined, '3b']);
  });

  it('withDefault fills only undefined', () => {
    const fill = use(withDefault('free'));
    expect([undefined, null, 0, '', false].map((value) => fill(value))).toEqual([
      'free',
      null,
      0,
      '',
      false,
    ]);
  });

  it('withDefault shares no object between results', () => {
    const fill = use(withDefault({ muted: [] }));
    fill(undefined).muted.push('x');
    expect(fill(undefined)).toStrictEqual({ muted: [] });
  });

  it('check returns a value that passes, and gives its test the context', () => {
    const value = { tenant: 'acme' };
    expect(use(check((v, c) => v.tenant === c.tenant, 'wrong tenant'))(value, ctx)).toBe(value);
  });

  it('check refuses with its message', () => {
    const error = thrownBy(() => use(positive)(-1));
    expect(error.issues).toMatchObject([
      { type: 'VALIDATION', message: 'must be positive', path: at },
    ]);
    expect(error.message).toContain('must be positive');
  });

  it('lazy finds its converter at first use, once', () => {
    const find = vi.fn(() => createConverter()(({ copy }) => [copy('a')]));
    const convert = use(lazy(find));
    expect(find).not.toHaveBeenCalled();
    expect([convert({ a: 1, b: 2 }), convert({ a: 2 })]).toStrictEqual([{ a: 1 }, { a: 2 }]);
    expect(find).toHaveBeenCalledTimes(1);
  });
});

describe('a converter as a callback', () => {
  const toName = createConverter()(({ field }) => [field('name', 'user_name')]);

  it('fits a function rule, obj, and each', () => {
    const convert = createConverter()(({ field, obj }) => [
      field('user', toName),
      field('friends', 'friends', each(toName)),
      obj(toName),
    ]);
    expect(convert({ user_name: 'a', friends: [{ user_name: 'b' }] })).toStrictEqual({
      user: { name: 'a' },
      friends: [{ name: 'b' }],
      name: 'a',
    });
  });
});
