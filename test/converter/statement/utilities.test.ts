import {
  createConverter,
  createPartialValidator,
  defaultMergeStrategy,
  objToConverter,
  transforms,
} from 'mapwright';
import { expect, test } from 'vitest';

test('defaultMergeStrategy merges deeply, replaces arrays and changes neither argument', () => {
  const target = Object.freeze({ a: Object.freeze({ x: 1 }), list: [1], kept: 1 });
  const merged = defaultMergeStrategy(target, { a: { y: 2 }, list: [2], kept: undefined });
  expect(merged).toEqual({ a: { x: 1, y: 2 }, list: [2], kept: 1 });
});

test('a partial validator counts only null and undefined as missing', () => {
  const { validateRequired, isComplete } = createPartialValidator();
  expect(validateRequired({ a: 0, b: null, c: '' }, ['a', 'b', 'c', 'd'])).toEqual(['b', 'd']);
  expect([isComplete({ a: false }, ['a']), isComplete({}, ['a'])]).toEqual([true, false]);
});

test('objToConverter calls functions and copies constants', async () => {
  const convert = createConverter(
    objToConverter({ id: async (from, ctx) => from.n + ctx.n, tags: ['a'], no: null }),
  );
  (await convert({ n: 0 }, { n: 0 })).tags.push('b');
  expect(await convert({ n: 1 }, { n: 2 })).toEqual({ id: 3, tags: ['a'], no: null });
  expect(() => objToConverter(null)).toThrow('needs an object');
});

test.each([
  ['toUpperCase', 'a', 'A'],
  ['toLowerCase', 'A', 'a'],
  ['trim', ' a ', 'a'],
  ['toUpperCase', null, null],
  ['toLowerCase', null, null],
  ['trim', null, null],
  ['toInteger', ' 12 ', 12],
  ['toInteger', '12.9', 12],
  ['toInteger', 12.9, 12],
  ['toFloat', '-1.5e2', -150],
  ['toBoolean', 'YES', true],
  ['toBoolean', 1, true],
  ['toBoolean', true, true],
  ['toBoolean', 'maybe', false],
  ['toBoolean', null, false],
  ['toBoolean', {}, false],
  ['toISODate', '2000-02-29', '2000-02-29T00:00:00.000Z'],
  ['toISODate', '2024-01-01 02:00+0200', '2024-01-01T00:00:00.000Z'],
  ['toISODate', 'Mon, 01 Jan 2024 00:00:00 GMT', '2024-01-01T00:00:00.000Z'],
  ['toISODate', 0, '1970-01-01T00:00:00.000Z'],
  ['toISODate', new Date(1), '1970-01-01T00:00:00.001Z'],
])('%s(%j) is %j', (name, value, expected) => {
  expect(transforms[name](value)).toBe(expected);
});

test.each([
  ['toInteger', ['12abc', '', '0x1f', '9007199254740993', Number.NaN, null]],
  ['toFloat', ['1.5px', ' ', '1,5', '1e999', null]],
  [
    'toISODate',
    [
      '2023-02-30',
      '1900-02-29',
      '2023-04-31T00:00Z',
      '2023-01-01T25:00Z',
      '1/2/2023',
      'Invalid Date',
      null,
    ],
  ],
])('%s gives undefined for what it cannot read', (name, values) => {
  expect(values.filter((value) => transforms[name](value) !== undefined)).toEqual([]);
});

test.each([
  ['pick', ['a', 'z', 'toString', '__proto__'], { a: 1, b: 2 }, { a: 1 }],
  ['omit', ['a'], { a: 1, b: 2 }, { b: 2 }],
  ['mapArray', (item, index) => item + index, [1, 1], [1, 2]],
  ['filterArray', (item) => item > 1, [1, 2], [2]],
  ['joinArray', undefined, [1, 2], '1,2'],
  ['joinArray', '-', [1, 2], '1-2'],
])('%s is curried', (name, argument, value, expected) => {
  expect(transforms[name](argument)(value)).toStrictEqual(expected);
  expect(transforms[name](argument)(null)).toBeUndefined();
});

test('defaultValue fills null and undefined with a copy', () => {
  const fill = transforms.defaultValue([]);
  expect([null, undefined, 0].map(fill)).toEqual([[], [], 0]);
  expect(fill(null)).not.toBe(fill(null));
});
