import { createConverter } from 'mapwright';
import { describe, expect, it, vi } from 'vitest';
import { thrownBy } from '../support/faults.js';

const reading = (path) => createConverter()(({ field }) => [field('out', path)]);
const writing = (path) => createConverter()(({ field }) => [field(path, 'value')]);

describe('a source path', () => {
  it.each([
    ['shipping?.address.city', { shipping: { address: { city: 'Oslo' } } }, 'Oslo'],
    ['lines.1.sku', { lines: [{ sku: 'a' }, { sku: 'b' }] }, 'b'],
    ['lines.0?.sku', { lines: [{ sku: 'a' }] }, 'a'],
    ['meta.["a.b"].c', { meta: { 'a.b': { c: 1 }, a: { b: { c: 2 } } } }, 1],
    ['["a.b"]?.c', { 'a.b': { c: 1 } }, 1],
    ['home address.zip code', { 'home address': { 'zip code': '0150' } }, '0150'],
    ['codes.007', { codes: { 7: 'wrong', '007': 'right' } }, 'right'],
    [
      'ids.9007199254740993',
      { ids: { '9007199254740992': 'wrong', '9007199254740993': 'right' } },
      'right',
    ],
    ['lines.length', { lines: [1, 2] }, 2],
    ['name?.length', { name: '' }, 0],
  ])('reads %s', (path, from, out) => {
    expect(reading(path)(from)).toStrictEqual({ out });
  });

  it.each([
    ['a?.b', {}],
    ['a?.b', { a: null }],
    ['a?.b.c.d', {}],
    ['a.b?.c', { a: {} }],
    ['up?.up?.label', { up: {} }],
    ['lines.0?.sku', { lines: [] }],
    ['a.b', { a: {} }],
  ])('gives undefined for %s of %j', (path, from) => {
    expect(reading(path)(from)).toStrictEqual({});
  });

  it.each([
    ['a.b', {}, ['a', 'b']],
    ['a.b', { a: null }, ['a', 'b']],
    ['a.b.c', {}, ['a', 'b', 'c']],
    ['a?.b.c', { a: {} }, ['a', 'b', 'c']],
    ['a.b?.c', {}, ['a', 'b', 'c']],
    ['lines.0.sku', { lines: [] }, ['lines', 0, 'sku']],
    ['["a.b"].c', {}, ['a.b', 'c']],
  ])('refuses %s of %j, where a parent is missing', (path, from, sourcePath) => {
    const error = thrownBy(() => reading(path)(from));
    expect(error.issues).toMatchObject([{ type: 'FIELD_CONVERSION', path: ['out'], sourcePath }]);
    expect(error.cause).not.toBeInstanceOf(TypeError);
  });

  it('does not call the step when a parent is missing', () => {
    const step = vi.fn();
    thrownBy(() => createConverter()(({ field }) => [field('out', 'a.b', step)])({}));
    const error = thrownBy(() =>
      createConverter()(({ field }) => [field('out', ['x', 'a.b'], step)])({ x: 1 }),
    );
    expect(error.issues[0].sourcePath).toEqual(['a', 'b']);
    expect(step).not.toHaveBeenCalled();
  });

  it('does not validate its leaf', () => {
    expect(reading('a.count')({ a: { count: 'many' } })).toStrictEqual({ out: 'many' });
  });
});

describe('a target path', () => {
  it.each([
    ['a.b.c', { a: { b: { c: 1 } } }],
    ['a?.b?.c', { a: { b: { c: 1 } } }],
    ['meta.["a.b"].c', { meta: { 'a.b': { c: 1 } } }],
    ['lines.0.sku', { lines: [{ sku: 1 }] }],
    ['lines.["0"].sku', { lines: { 0: { sku: 1 } } }],
  ])('builds the parents of %s', (path, expected) => {
    expect(writing(path)({ value: 1 })).toStrictEqual(expected);
  });

  it.each([
    ['a.b', { a: {} }],
    ['a.b.c', { a: { b: {} } }],
    ['a?.b', {}],
    ['a?.b.c', {}],
    ['a.b?.c', { a: {} }],
    ['a.0', { a: [] }],
  ])('builds only the required parents of %s when the leaf has no value', (path, expected) => {
    expect(writing(path)({})).toStrictEqual(expected);
  });

  it('builds an optional parent for null, which is a value', () => {
    expect(writing('a?.b')({ value: null })).toStrictEqual({ a: { b: null } });
  });

  it('builds the required parents inside an optional one that another leaf has built', () => {
    const convert = createConverter()(({ field }) => [field('a?.b.c', 'c'), field('a?.d', 'd')]);
    expect(convert({ d: 1 })).toStrictEqual({ a: { b: {}, d: 1 } });
    expect(convert({})).toStrictEqual({});
  });

  it('shares a parent between rules, but not between calls', () => {
    const convert = createConverter()(({ field, copy }) => [
      field('at.0', 'x'),
      copy('id'),
      field('at.1', 'y'),
    ]);
    expect(convert({ x: 3, y: 4, id: 1 })).toStrictEqual({ at: [3, 4], id: 1 });
    expect(convert({}).at).not.toBe(convert({}).at);
  });

  it('is reported whole, with indexes as numbers', () => {
    const convert = createConverter()(({ field }) => [field('lines.0.sku', 'a.b')]);
    expect(thrownBy(() => convert({})).issues[0].path).toEqual(['lines', 0, 'sku']);
  });
});

describe('a malformed path', () => {
  it.each(['a..b', '.a', 'a.', 'a?.', 'a.["b', 'a.["b"]c'])(
    '%s is refused at definition',
    (path) => {
      expect(thrownBy(() => reading(path)).type).toBe('INVALID_FIELD');
      expect(thrownBy(() => writing(path)).type).toBe('INVALID_FIELD');
    },
  );
});
