import fc from 'fast-check';
import { createConverter } from 'mapwright';
import {
  asList,
  coalesce,
  extractNumber,
  fixedWidth,
  isEmpty,
  lookup,
  nullIf,
  transpose,
  withHeader,
} from 'mapwright/values';
import { describe, expect, test } from 'vitest';
import { pathsOf, thrownBy } from '../support/faults.js';

const through = (step, a) => createConverter()(({ field }) => [field('b', 'a', step)])({ a }).b;
const faultAt = (step, a) => pathsOf(thrownBy(() => through(step, a)))[0];

describe('extractNumber', () => {
  test.each([
    ['Price: 100 USD', 100],
    ['It is -3.5°.', -3.5],
    ['−$5', -5],
    ['$.50', 0.5],
    ['10-20 days', 10],
    ['5-star', 5],
    ['Pens - 5, inks - 6', 5],
    ['A5', 5],
    ['1.5e3 m', 1500],
    ['5em', 5],
    ['-0', 0],
    ['none', undefined],
  ])('%s gives %s', (text, value) => expect(through(extractNumber, text)).toBe(value));

  const unsure = [
    '1,234',
    '1.2.3',
    'A-5',
    '1 234',
    ',5',
    'No.5',
    '-USD45',
    '5-',
    '1/2',
    '1 1/2',
    '1½',
    '10:30',
    '٣ 4',
  ];
  test.each([...unsure, '9007199254740993', '1e999', '1e999kg', '1e-999', 5])(
    'refuses %j',
    (text) => {
      expect(faultAt(extractNumber, text)).toEqual(['b']);
    },
  );
});

test('isEmpty knows three values', () => {
  expect([null, undefined, '', ' ', 0, false, []].filter(isEmpty)).toEqual([null, undefined, '']);
});

test('nullIf replaces its marker only', () => {
  expect([0, -0, '0', false, undefined].map(nullIf(0))).toEqual([
    null,
    null,
    '0',
    false,
    undefined,
  ]);
  expect(through(nullIf(Number.NaN), Number.NaN)).toBe(null);
  expect(thrownBy(() => nullIf([])).type).toBe('INVALID_FIELD');
});

test('coalesce follows ??', () => {
  const convert = createConverter()(({ field }) => [field('c', ['a', 'b'], coalesce)]);
  expect([{ a: 0, b: 1 }, { a: null, b: '' }, { b: null }, {}].map(convert)).toEqual([
    { c: 0 },
    { c: '' },
    { c: null },
    {},
  ]);
});

test('asList wraps what is no list', () => {
  const list = [1];
  expect([null, undefined, '', 0].map(asList)).toEqual([[], [], [''], [0]]);
  expect(through(asList, list)).toBe(list);
});

describe('lookup', () => {
  test('finds own keys only', () => {
    const find = lookup(JSON.parse('{"1":"one","__proto__":"own","nil":null}'));
    expect([1, '1', '__proto__', 'nil'].map(find)).toEqual(['one', 'one', 'own', null]);
    for (const key of ['toString', 'secret', null, ['1']])
      expect(faultAt(find, key)).toEqual(['b']);
    expect(thrownBy(() => find('secret')).message).not.toContain('secret');
  });

  test('falls back on a miss, to undefined too', () => {
    expect(['a', 'b', null].map(lookup({ a: undefined, null: 1 }, 0))).toEqual([undefined, 0, 0]);
    expect(lookup({}, undefined)('a')).toBe(undefined);
  });

  test('shares no object between results', () => {
    const find = lookup({ a: [] }, []);
    for (const key of ['a', 'b']) find(key).push(1);
    expect(['a', 'b'].map(find)).toEqual([[], []]);
  });

  test.each([[new Map()], [[]], [null]])('refuses the table %j', (table) => {
    expect(thrownBy(() => lookup(table)).type).toBe('INVALID_FIELD');
  });
});

describe('transpose and withHeader', () => {
  test('make rows', () => {
    expect(through(transpose, [[1], ['a']])).toEqual([[1, 'a']]);
    expect(through(transpose, { id: [1, 2] })).toEqual([{ id: 1 }, { id: 2 }]);
    expect(through(withHeader, [['id'], [1], [2]])).toEqual([{ id: 1 }, { id: 2 }]);
    expect([transpose([]), transpose({}), withHeader([]), withHeader([['id']])]).toEqual([
      [],
      [],
      [],
      [],
    ]);
  });

  test('keep __proto__ as data', () => {
    const rows = [
      ...withHeader([['__proto__'], [{ x: 1 }]]),
      ...transpose(JSON.parse('{"__proto__":[{"x":1}]}')),
    ];
    expect(JSON.stringify(rows)).toBe('[{"__proto__":{"x":1}},{"__proto__":{"x":1}}]');
  });

  test.each([
    [transpose, [[1], []], [1]],
    [transpose, { a: [], c: [1] }, ['c']],
    [transpose, ['ab'], [0]],
    [transpose, 'ab', []],
    [withHeader, [['a', 'c', 'a']], [0, 2]],
    [withHeader, [[1]], [0, 0]],
    [withHeader, [['a'], [1], [1, 2]], [2]],
    [withHeader, [['a'], 'x'], [1]],
    [withHeader, null, []],
  ])('name the place of error %#', (step, value, path) =>
    expect(faultAt(step, value)).toEqual(['b', ...path]),
  );

  test('transpose drops no second source', () => {
    expect(thrownBy(() => transpose([[1]], [[2]])).message).toContain('one source');
  });
});

describe('fixedWidth', () => {
  const line = fixedWidth({
    qty: { start: 5, length: 3, align: 'right' },
    sku: { start: 0, length: 4 },
  });

  test('counts code points, and trims the filled side only', () => {
    expect(line(' 𠮷é   7   ')).toEqual({ sku: ' 𠮷é', qty: '7 ' });
    expect(line.reverse({ sku: '𠮷𠮷𠮷𠮷', qty: '7' })).toBe('𠮷𠮷𠮷𠮷   7');
    expect(fixedWidth({ a: { start: 0, length: 3, trim: false } })('x  ')).toEqual({ a: 'x  ' });
  });

  test.each(['A1    1', 'A1  x 12', 'A1    12x', 'A1    1\r', null])(
    'refuses to read %j',
    (text) => {
      expect(faultAt(line, text)).toEqual(['b']);
    },
  );

  test.each(['ABCDE', 'A ', 'A\nB', '\ud800', 1, undefined])('refuses to write %j', (sku) => {
    expect(faultAt(line.reverse, { sku, qty: '1' })).toEqual(['b', 'sku']);
  });

  test.each([
    [{ a: { start: 2, length: 1 }, b: { start: 0, length: 3 } }, 'b and a overlap'],
    [{ a: { start: -1, length: 1 } }, 'start of the column a'],
    [{ a: { start: 0, length: 0 } }, 'length of the column a'],
    [{ a: { start: 0, length: 1, align: 'centre' } }, 'left or right'],
    [{ a: { start: 0, length: 1, trim: 1 } }, 'true or false'],
    [{ a: { start: 0, length: 1, pad: '0' } }, 'no option pad'],
    [{}, 'needs a column'],
  ])('refuses the layout %j', (layout, words) =>
    expect(thrownBy(() => fixedWidth(layout)).message).toContain(words),
  );

  test('writes back each line that it reads', () => {
    const cell = (length) =>
      fc.string({
        unit: fc.constantFrom(' ', 'a', '\t', '𠮷'),
        minLength: length,
        maxLength: length,
      });
    const law = fc.property(cell(4), cell(3), (sku, qty) => {
      expect(line.reverse(line(`${sku} ${qty}`))).toBe(`${sku} ${qty}`);
    });
    fc.assert(law, { seed: 5, numRuns: 300 });
  });
});
