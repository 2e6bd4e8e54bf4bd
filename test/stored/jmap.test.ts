import fc from 'fast-check';
import { validated } from 'mapwright';
import { numberText } from 'mapwright/codecs';
import { explain } from 'mapwright/inspect';
import { fromJmap } from 'mapwright/stored';
import { expect, test } from 'vitest';
import { depot, jmap, joined, ODD_NAMES, thrownBy } from './support.js';

const single = (transformation, options?, functions?) =>
  fromJmap(jmap({ a: 'String' }, { b: 'String' }, [['a', 'b', transformation, options]]), {
    functions,
  });
const places = (result) =>
  result.error.issues.map(({ path, sourcePath }) => [path.join('.'), sourcePath.join('.')]);

test('the example of the format', () => {
  expect(
    fromJmap(depot)({ depot_code: 'brg', crates: [{ kg: '12.5' }, { kg: '?' }] }),
  ).toStrictEqual({
    site: { code: 'BRG' },
    loads: [{ weight: 12.5 }, { weight: 0 }],
  });
});

test.each([
  [undefined, { deep: 1 }, { deep: 1 }],
  ['direct', 0, 0],
  ['toString', 1.5, '1.5'],
  ['toString', 0, '0'],
  ['toString', false, 'false'],
  ['toNumber', '-1e3', -1000],
  ['toNumber', 4, 4],
  ['toBoolean', 'FALSE', false],
  ['toBoolean', 'true', true],
  ['toBoolean', 1, true],
  ['toUpperCase', 'ab', 'AB'],
  ['toLowerCase', 'AB', 'ab'],
  ['trim', ' a ', 'a'],
  ['dateFormat', '2024-01-01', '2024-01-01T00:00:00.000Z'],
  ['dateFormat', '2024-01-01T02:00:00+02:00', '2024-01-01T00:00:00.000Z'],
  ['dateFormat', new Date(0), '1970-01-01T00:00:00.000Z'],
])('%s converts %j, passes no value on, and fills it from a default', (name, a, b) => {
  expect(single(name)({ a })).toStrictEqual({ b });
  expect([{}, { a: null }].map(single(name))).toStrictEqual([{}, { b: null }]);
  expect([{ a }, {}, { a: null }].map(single(name, { defaultValue: 9 }))).toStrictEqual([
    { b },
    { b: 9 },
    { b: 9 },
  ]);
});

test.each([
  ['toString', {}],
  ['toString', Number.NaN],
  ['toNumber', ''],
  ['toNumber', '12abc'],
  ['toNumber', '9007199254740993'],
  ['toNumber', true],
  ['toBoolean', 'maybe'],
  ['toBoolean', 2],
  ['toUpperCase', 1],
  ['toLowerCase', []],
  ['trim', true],
  ['dateFormat', '2023-02-30'],
  ['dateFormat', '2024-01-01T10:00:00'],
  ['dateFormat', 1_700_000_000],
])('%s refuses %j, unless there is a default', (name, a) => {
  expect(places(single(name).safe({ a }))).toEqual([['b', 'a']]);
  expect(single(name, { defaultValue: null })({ a })).toStrictEqual({ b: null });
});

test('toNumber reads text as numberText does', () => {
  const convert = single('toNumber');
  const texts = fc.oneof(
    fc.stringMatching(/^[0-9.-]{0,6}$/),
    fc.stringMatching(/^\d{1,9}\.?\d{0,9}$/),
  );
  const same = (a) => {
    expect(convert.safe({ a }).value?.b).toBe(numberText.safe(a).value);
  };
  fc.assert(fc.property(texts, same), { seed: 1, numRuns: 2000 });
});

test('custom calls the function for its text with the value alone', () => {
  const functions = {
    all: (...values) => values,
    fails: () => {
      throw new Error('secret');
    },
  };
  const all = single('custom', { customFunction: 'all' }, functions);
  expect([{ a: 0 }, {}].map(all)).toStrictEqual([{ b: [0] }, {}]);
  const fails = single('custom', { customFunction: 'fails' }, functions);
  expect(thrownBy(() => fails({ a: 1 })).message).toBe('b (from a): the field rule threw Error');
  expect(
    single('custom', { customFunction: 'fails', defaultValue: 1 }, functions)({ a: 1 }),
  ).toEqual({ b: 1 });
});

test('a default is shared neither with the file nor between results', () => {
  const defaultValue = { tags: [] };
  const convert = single('direct', { defaultValue });
  defaultValue.tags.push('late');
  convert({}).b.tags.push('first');
  expect(convert({})).toEqual({ b: { tags: [] } });
});

test('arrays nest, and a error has both whole paths', () => {
  const convert = fromJmap(
    jmap(
      { o: { a: [{ p: { b: [{ c: [{ v: 'String' }] }] } }] } },
      { x: [{ y: [{ z: [{ n: 'Number' }] }] }] },
      [['o/a/p/b/c/v', 'x/y/z/n', 'toNumber']],
    ),
  );
  const source = (...c) => ({ o: { a: [{}, { p: { b: [{ c }, { c: null }] } }] } });
  expect(convert(source({ v: '1' }))).toStrictEqual({
    x: [{}, { y: [{ z: [{ n: 1 }] }, { z: null }] }],
  });
  expect(places(convert.safe(source({ v: '?' }, 5)))).toEqual([
    ['x.1.y.0.z.0.n', 'o.a.1.p.b.0.c.0.v'],
    ['x.1.y.0.z.1', 'o.a.1.p.b.0.c.1'],
  ]);
  expect(thrownBy(() => convert({ o: { a: 'text' } })).message).toBe(
    'x (from o.a): expected an array, but got a string',
  );
  expect(fromJmap(depot)({})).toStrictEqual({});
});

test('items of several source arrays pair up by position', () => {
  const convert = fromJmap(joined);
  const a = [{ x: '1', in: [{ p: 1 }, { p: 2 }] }];
  expect(convert({ a, b: { list: [{ y: '2', in: [{ q: 3 }] }, { y: '4' }] } })).toStrictEqual({
    rows: [{ x: 1, y: 2, cells: [{ p: 1, q: 3 }, { p: 2 }] }, { y: 4 }],
  });
  expect(convert({ a: null, b: { list: [{ y: '2' }] } })).toStrictEqual({ rows: [{ y: 2 }] });
  expect(places(convert.safe({ a, b: { list: [{}, { y: '?' }] } }))).toEqual([
    ['rows.1.y', 'b.list.1.y'],
  ]);
});

test.each(ODD_NAMES)('the name %j is a key like any other', (name) => {
  const tree = { [name]: { [name]: 'String' } };
  const convert = fromJmap(jmap(tree, tree, [[`${name}/${name}`, `${name}/${name}`]]));
  expect(JSON.stringify([{ [name]: { [name]: 1 } }, {}].map(convert))).toBe(
    JSON.stringify([{ [name]: { [name]: 1 } }, {}]),
  );
});

test('explain shows paths and transformations', () => {
  expect(explain(fromJmap(depot), { format: 'text' })).toMatch(
    /depot_code.*toUpperCase[\s\S]*weight.*crates.*kg.*toNumber/,
  );
  expect(explain(fromJmap(joined), { format: 'text' })).toMatch(/rows.*y.*list.*y/);
});

test('sourceSchema checks the declared types', () => {
  const convert = fromJmap(depot);
  const checked = validated(convert, { input: convert.sourceSchema });
  expect(checked({ depot_code: null, crates: [{}], other: 1 })).toEqual({
    site: { code: null },
    loads: [{ weight: 0 }],
  });
  const { issues } = checked.safe({ depot_code: 1, crates: [{ kg: 2 }, null] }).error;
  expect(issues.map(({ sourcePath, message }) => `${sourcePath.join('.')}: ${message}`)).toEqual([
    'depot_code: expected a string, but got a number',
    'crates.0.kg: expected a string, but got a number',
    'crates.1: expected an object, but got null',
  ]);
  expect(
    convert.sourceSchema['~standard'].jsonSchema.input({ target: 'draft-07' }).properties.crates,
  ).toEqual({
    type: ['array', 'null'],
    items: { type: 'object', properties: { kg: { type: ['string', 'null'] } } },
  });
});

test('sample has every target field', () => {
  expect(fromJmap(depot).sample()).toStrictEqual({ site: { code: '' }, loads: [{ weight: 0 }] });
  expect(fromJmap(jmap({}, { a: 'Array', o: 'Object', b: 'Boolean' }, [])).sample()).toEqual({
    a: [],
    o: {},
    b: false,
  });
});
