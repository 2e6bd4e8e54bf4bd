import { explain } from 'mapwright/inspect';
import { fromSchemorfer } from 'mapwright/stored';
import { expect, test } from 'vitest';
import { ODD_NAMES, thrownBy, ticket } from './support.js';

const functions = {
  '> 5': (value) => value > 5,
  '> limit': (value, source) => value > source.limit,
  list: (...values) => values,
  fails: () => {
    throw new TypeError('secret');
  },
};
const many = Array.from({ length: 12 }, (_, index) => index);
const isOne = { $from: 'a', $is: 1 };

test('the example of the format', () => {
  expect(
    fromSchemorfer(ticket)({ ref: 7, place: {}, class: 'B', state: 'open', fee: null }),
  ).toStrictEqual({
    ticket: 7,
    venue: { town: 'unknown' },
    tier: 'back',
    paid: false,
    fee: 0,
  });
});

// biome-ignore format: a row for each rule: its sources, and what each gives
test.each([
  [{}, [{ a: 1 }], [undefined]],
  [{ $from: 'a::0::b' }, [{ a: [{ b: 1 }] }, { a: null }, {}], [1, undefined, undefined]],
  [{ $from: 'a', $default: 9 }, [{}, { a: null }, { a: '' }, { a: 0 }, { a: false }], [9, 9, 9, 0, false]],
  [{ $default: { k: [1] } }, [{}], [{ k: [1] }]],
  [{ $from: 'a', $default: null }, [{}], [null]],
  [{ $if: isOne }, [{ a: 1 }, { a: '1' }], [true, false]],
  [{ $if: { $prop: 'a', $is: [null, 'x'] } }, [{ a: null }, { a: 'x' }, {}], [true, true, false]],
  [{ $if: { $from: 'a', $is: many } }, [{ a: 11 }, { a: '11' }], [true, false]],
  [{ $if: { $from: 'a', $is: [] } }, [{}], [false]],
  [{ $if: { $from: 'a', $typeof: 'object' } }, [{ a: {} }, { a: null }, { a: 1 }], [true, false, false]],
  [{ $if: [isOne, { $from: 'b', $is: 2 }] }, [{ a: 1, b: 2 }, { a: 1 }, { b: 2 }], [true, false, false]],
  [{ $if: { $from: 'a', $condition: { $const: '> 5', $type: 'simple' } } }, [{ a: 6 }, { a: 5 }], [true, false]],
  [{ $if: { $from: 'a::b', $condition: { $const: '> limit', $type: 'from' } } }, [{ a: { b: 2 }, limit: 1 }, { limit: 1 }], [true, false]],
  [{ $if: isOne, $then: { $from: 'b' }, $else: { $from: 'c' } }, [{ a: 1, b: 2, c: 3 }, { b: 2, c: 3 }], [2, 3]],
  [{ $from: 'b', $default: 4, $if: isOne, $then: { $value: null } }, [{ a: 1 }, { b: 2 }, {}], [null, 2, 4]],
  [{ $if: { $from: 'a', $condition: { $const: '> 5', $type: 'const' } } }, [{ a: 6 }, { a: 5 }], [true, false]],
  [{ $default: 1, $if: isOne, $then: { $value: 'yes' }, $else: { $value: 'no' } }, [{}, { a: 2 }, { a: null }, { a: '' }], ['yes', 'no', 'no', 'no']],
  [{ $default: 6, $if: [{ $from: 'a', $typeof: 'number' }, { $from: 'b::c', $condition: { $const: '> 5' } }] }, [{}, { a: 'x' }, { b: { c: 5 } }], [true, false, false]],
  [{ $default: 1, $if: isOne, $then: { $from: 'a' } }, [{}, { a: 1 }], [undefined, 1]],
  [{ $if: isOne, $else: { $value: 'no' } }, [{ a: 1 }, {}], [true, 'no']],
  [{ $from: 'a', $rename: { $source: [1, 2, 1], $target: [2, 3, 4] } }, [{ a: 1 }, { a: '1' }, {}], [2, '1', undefined]],
  [{ $from: 'a', $rename: { $source: many, $target: many.map(String) } }, [{ a: 11 }, { a: 12 }], ['11', 12]],
  [{ $from: 'a', $apply: 'list' }, [{ a: 0 }, { a: false }, { a: null }, {}], [[0], [false], null, undefined]],
  [{ $apply: 'list', $rename: { $source: [true], $target: ['yes'] }, $if: isOne }, [{ a: 1 }, {}], [['yes'], [false]]],
])('%j', (rule, sources, values) => {
  const convert = fromSchemorfer({ $map: { out: rule } }, { functions });
  expect(sources.map(convert)).toStrictEqual(values.map((out) => (out === undefined ? {} : { out })));
});

test('a failing $apply is an error with both paths', () => {
  const convert = fromSchemorfer(
    { $map: { x: { y: { $from: 'a::b', $apply: 'fails' } } } },
    { functions },
  );
  expect(thrownBy(() => convert({ a: { b: 1 } })).message).toBe(
    'x.y (from a.b): the field rule threw TypeError',
  );
});

test('no two results share a constant', () => {
  const rename = { $source: [1], $target: [[]] };
  const $map = {
    a: { $default: [] },
    b: { $if: isOne, $then: { $value: [] } },
    c: { $from: 'a', $rename: rename },
  };
  const convert = fromSchemorfer({ $map });
  for (const list of Object.values(convert({ a: 1 }))) list.push(1);
  expect(convert({ a: 1 })).toEqual({ a: [], b: [], c: [] });
});

test('keepNulls and mergeUnmapped', () => {
  const map = {
    $map: { x: { $from: 'a' }, n: { y: { $from: 'b::c' } }, t: { $if: { $prop: 'd', $is: 1 } } },
  };
  const source = { a: null, b: { c: null }, d: 1, e: null, f: { g: null }, x: 'taken' };
  const run = (options) => fromSchemorfer(map, options)(source);
  expect(run({})).toStrictEqual({ x: null, n: { y: null }, t: true });
  expect(run({ keepNulls: false })).toStrictEqual({ n: {}, t: true });
  expect(run({ mergeUnmapped: true })).toStrictEqual({
    x: null,
    n: { y: null },
    t: true,
    e: null,
    f: { g: null },
  });
  expect(run({ mergeUnmapped: true, keepNulls: false })).toStrictEqual({
    n: {},
    t: true,
    f: { g: null },
  });
});

test('the differences from Schemorfer that the docs list', () => {
  const nested = { $map: { n: { x: { $from: 'a' }, y: { $from: 'b::c', $default: null } } } };
  expect(fromSchemorfer(nested)({ b: {} })).toStrictEqual({ n: { y: null } });
  expect(fromSchemorfer(nested, { keepNulls: false })({ a: null })).toStrictEqual({ n: {} });
  const merge = fromSchemorfer({ $map: { t: { $if: isOne } } }, { mergeUnmapped: true });
  const falsy = { zero: 0, no: false, empty: '', nothing: null };
  expect(merge({ a: 1, ...falsy })).toStrictEqual({ t: true, ...falsy });
});

test('an unmapped __proto__ key stays data', () => {
  const result = fromSchemorfer(
    { $map: {} },
    { mergeUnmapped: true },
  )(JSON.parse('{"__proto__":{"admin":true}}'));
  expect([result.admin, Object.keys(result)]).toEqual([undefined, ['__proto__']]);
});

test.each(ODD_NAMES)('the name %j is a key like any other', (name) => {
  const convert = fromSchemorfer({
    $map: { [name]: { $from: name, $rename: { $source: [name], $target: [1] } } },
  });
  expect([{ [name]: name }, {}].map(convert).map(Object.entries)).toEqual([[[name, 1]], []]);
});

test('explain shows paths and keywords', () => {
  expect(explain(fromSchemorfer(ticket), { format: 'text' })).toMatch(
    /venue\.town.*place.*town[\s\S]*tier.*class.*\$rename/,
  );
});
