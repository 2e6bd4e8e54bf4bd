import { runInNewContext } from 'node:vm';
import {
  base64,
  base64Text,
  bigintText,
  booleanText,
  delimited,
  integerText,
  numberText,
  urlText,
} from 'mapwright/codecs';
import { expect, test } from 'vitest';
import { pathsOf, thrownBy } from '../support/faults.js';

const accepted = (convert, values) => values.filter((value) => convert.safe(value).ok);

test('booleanText reads four words', () => {
  expect(['false', '0', 'TRUE', '1'].map(booleanText)).toEqual([false, false, true, true]);
  expect(accepted(booleanText, ['maybe', '', ' true', 'yes', '01'])).toEqual([]);
});

test('numberText reads one decimal number and nothing else', () => {
  expect(['0', '-0', '+1.50', '.5', '1e3', '0.10000000000000001'].map(numberText)).toEqual([
    0, -0, 1.5, 0.5, 1000, 0.1,
  ]);
  expect(
    accepted(numberText, ['', '  ', null, '12abc', ' 1', '1\n', '0x1f', 'NaN', 'Infinity', '1,5']),
  ).toEqual([]);
  expect(
    accepted(numberText, ['9007199254740993', '1.0000000000000001', '1e400', '1e-400']),
  ).toEqual([]);
  expect(accepted(numberText.reverse, [Number.NaN, Number.NEGATIVE_INFINITY])).toEqual([]);
  expect(numberText.reverse(-0)).toBe('-0');
});

test('an unsafe integer is an error as a number and exact as a bigint', () => {
  expect(thrownBy(() => integerText('9007199254740993')).message).toContain('safe integers');
  expect(bigintText('9007199254740993')).toBe(9007199254740993n);
  expect(integerText('-9007199254740991')).toBe(Number.MIN_SAFE_INTEGER);
  expect(integerText.reverse(integerText('-0'))).toBe('-0');
  expect(accepted(integerText.reverse, [2 ** 53, 1.5, Number.NaN])).toEqual([]);
  for (const codec of [integerText, bigintText]) {
    expect(accepted(codec, ['', ' ', '1.0', '1e3', '0x10', '1n', '-', '1\n'])).toEqual([]);
  }
});

test('base64 reads only the canonical spelling', () => {
  const others = [
    'QQ',
    'QQ=',
    'QR==',
    'QUJ=',
    'Q===',
    '====',
    'QQ==QQ==',
    'QUJ\n',
    ' QUJ',
    '-_-_',
    'QUJé',
  ];
  expect(accepted(base64, others)).toEqual([]);
  expect(base64('QQ==')).toEqual(Uint8Array.of(65));
});

test.each([0, 1, 2, 3, 6143, 6144, 6145, 200_000])(
  'base64 agrees with Buffer on a view of %i bytes',
  (length) => {
    const bytes = Uint8Array.from({ length: length + 1 }, (_, at) => at * 37).subarray(1);
    const text = Buffer.from(bytes).toString('base64');
    expect(base64.reverse(bytes)).toBe(text);
    expect(Buffer.compare(base64(text), bytes)).toBe(0);
  },
);

test('base64 writes bytes of any realm, and no other array', () => {
  expect([Buffer.of(65), runInNewContext('Uint8Array.of(65)')].map(base64.reverse)).toEqual([
    'QQ==',
    'QQ==',
  ]);
  expect(accepted(base64.reverse, [[65], Uint16Array.of(65), new ArrayBuffer(1)])).toEqual([]);
});

test('base64Text keeps a byte-order mark and refuses broken Unicode', () => {
  expect(base64Text('77u/YQ==')).toBe('\uFEFFa');
  expect(base64Text.reverse('\uFEFFa')).toBe('77u/YQ==');
  expect(accepted(base64Text, ['/w==', '7aCA', 'wIA=', '4oI='])).toEqual([]);
  expect(accepted(base64Text.reverse, ['\uD83D', 'a\uDE00', '😀'])).toEqual(['😀']);
});

test('urlText normalises, and refuses what the parser would drop', () => {
  expect(urlText.reverse(urlText('HTTPS://Example.com:443/a b'))).toBe('https://example.com/a%20b');
  const home = 'https://example.com/';
  expect(
    accepted(urlText, [
      '',
      '/a',
      'example.com',
      ` ${home}`,
      `${home} `,
      `${home}a\nb`,
      `${home}\uD800`,
    ]),
  ).toEqual([]);
});

test('delimited tells the empty list from empty items', () => {
  const list = delimited(',');
  expect(['', ',', 'a, b'].map(list)).toEqual([[], ['', ''], ['a', ' b']]);
  expect(list.reverse([])).toBe('');
  expect(thrownBy(() => list.reverse([''])).message).toContain('empty list');
});

test('delimited names each item that would not come back', () => {
  expect(pathsOf(delimited(',').reverse.safe(['a,b', 'c', 7]).error)).toEqual([[0], [2]]);
  expect(pathsOf(thrownBy(() => delimited('::').reverse(['x', 'a:', 'b'])))).toEqual([[1]]);
  for (const separator of ['', undefined, /,/])
    expect(thrownBy(() => delimited(separator)).type).toBe('INVALID_FIELD');
});
