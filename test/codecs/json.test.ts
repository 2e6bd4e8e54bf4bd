import fc from 'fast-check';
import { jsonText } from 'mapwright/codecs';
import { expect, test } from 'vitest';
import { findInexactNumber } from '../../src/util/exact-json.js';
import { pathsOf, thrownBy } from '../support/faults.js';

test.each([
  '9007199254740993',
  '-9007199254740993',
  '18446744073709551616',
  '9007199254740993.0',
  '900719925.4740993e7',
  '0.1234567890123456789',
  '1e400',
  '1E+400',
  '-1e-400',
  '1.2e-323',
])('the number %s is refused wherever it stands', (number) => {
  for (let pad = 0; pad < 34; pad++) {
    expect(findInexactNumber(`${' '.repeat(pad)}${number}`)).toEqual({ path: [], offset: pad });
  }
  const text = `{"a":"[,\\"\\\\","b":[[1,2],{},true,{"c\\n":${number}}]}`;
  expect(pathsOf(thrownBy(() => jsonText(text)))).toEqual([['b', 3, 'c\n']]);
});

test.each([
  '9007199254740992',
  '1e308',
  '5e-324',
  '0e999',
  '1.50000000000000000000',
  '100000000000000000000',
  '0.30000000000000004',
  '0.10000000000000001',
  '{"9007199254740993":"\\" 9007199254740993 1e400 "}',
])('%s is read', (text) => expect(jsonText(text)).toEqual(JSON.parse(text)));

test('a long integer is read only if it is written back with the same digits', () => {
  const exact = fc.property(fc.bigInt({ min: 2n ** 52n, max: 2n ** 56n }), (id) => {
    expect(jsonText.safe(`[${id}]`).ok).toBe(`${Number(id)}` === `${id}`);
  });
  fc.assert(exact, { seed: 1, numRuns: 300 });
});

test('broken text is refused without being quoted', () => {
  const error = thrownBy(() => jsonText('{secret'));
  expect(error.message).toBe('is not valid JSON');
  expect(error.cause).toBeInstanceOf(SyntaxError);
  expect(thrownBy(() => jsonText('\uFEFF{}')).message).toContain('byte-order mark');
});

test.each(['{"__proto__":{"flag":1}}', '[-0]', '"\\ud800"', '{"toJSON":1}'])(
  '%s survives',
  (text) => {
    expect(jsonText.reverse(jsonText(text))).toBe(text);
  },
);

test('what JSON cannot hold is refused at its place', () => {
  const values = [
    undefined,
    Number.NaN,
    1 / 0,
    1n,
    Symbol(),
    () => 1,
    new Date(0),
    new Map(),
    Object(1),
    { [Symbol()]: 1 },
  ];
  for (const value of values) {
    expect(pathsOf(thrownBy(() => jsonText.reverse(value)))).toEqual([[]]);
    expect(pathsOf(thrownBy(() => jsonText.reverse({ a: [0, { b: value }] })))).toEqual([
      ['a', 1, 'b'],
    ]);
  }
  expect(pathsOf(thrownBy(() => jsonText.reverse(new Array(1))))).toEqual([[0]]);
});

test('a cycle and endless depth are refused, and a shared object is not', () => {
  const shared = {};
  expect(jsonText.reverse([shared, shared])).toBe('[{},{}]');
  shared.self = shared;
  expect(thrownBy(() => jsonText.reverse(shared)).message).toBe('self: JSON cannot hold a cycle');
  const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);
  expect(jsonText.reverse(JSON.parse(nested(512)))).toBe(nested(512));
  expect(thrownBy(() => jsonText.reverse(JSON.parse(nested(513)))).message).toContain('512 levels');
});
