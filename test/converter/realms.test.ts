import { runInNewContext as foreign } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { codec, createConverter, maxBy, merge, pick, pipe, sortBy, withDefault } from 'mapwright';
import { urlText } from 'mapwright/codecs';
import { formatText, readRecords } from 'mapwright/files';
import { checkRoundTrip, unmapped } from 'mapwright/inspect';
import { expect, test } from 'vitest';
import { thrownBy } from '../support/faults.js';

const containers = ['new Date(5)', 'new Map([[1, 2]])', 'new Set([1])'];

test.each(containers)('%s from another realm is copied as a default', (code) => {
  const value = foreign(code);
  const withOption = createConverter()(() => [], { defaults: { value } });
  for (const make of [() => withOption({}).value, withDefault(value)]) {
    expect(make()).not.toBe(make());
    expect(make()).toEqual(new globalThis[value.constructor.name](value));
  }
});

test('an object that only claims to be a Map is not taken for one', () => {
  const value = foreign('new (class { [Symbol.toStringTag] = "Map" })()');
  expect(withDefault(value)(undefined)).toBe(value);
});

test('dates of two realms are ordered together', () => {
  const rows = [
    { at: foreign('new Date(3)') },
    { at: new Date(2) },
    { at: foreign('new Date(1)') },
  ];
  expect(pipe(rows, sortBy('at')).map(({ at }) => +at)).toEqual([1, 2, 3]);
  expect(pipe(rows, maxBy('at'))).toBe(rows[0]);
});

test.each([...containers, 'Promise.resolve()'])('%s from another realm has no fields', (code) => {
  expect(thrownBy(() => pick('a')(foreign(code))).message).toContain('needs an object of fields');
});

test('a Date from another realm is no part of a merge', () => {
  expect(thrownBy(() => merge(() => foreign('new Date()'))({})).type).toBe('OBJECT_CONVERSION');
});

test('an error from another realm is named', () => {
  const convert = createConverter()(({ field }) => [field('a', () => foreign('null.a'))]);
  expect(thrownBy(() => convert({})).message).toBe('a: the field rule threw TypeError');
});

test.each(['csv', 'json', 'xml', 'yaml'])(
  'a Date from another realm is written as %s',
  (format) => {
    const written = formatText([{ at: foreign('new Date(5)') }], format);
    expect(written).toBe(formatText([{ at: new Date(5) }], format));
  },
);

test('bytes from another realm are written, read and unzipped', async () => {
  const bytes = (from) => foreign('Uint8Array.from(from)', { from });
  expect(formatText([{ a: bytes([1, 2]) }], 'yaml')).toContain('!!binary "AQI="');
  const records = [];
  for await (const record of readRecords([bytes(gzipSync('a\n1\n'))], { format: 'csv' })) {
    records.push(record);
  }
  expect(records).toEqual([{ a: '1' }]);
});

test('a URL of another class is written', () => {
  const url = foreign(
    'new (class { [Symbol.toStringTag] = "URL"; href = "https://example.com/" })()',
  );
  expect(urlText.reverse(url)).toBe('https://example.com/');
  thrownBy(() => urlText.reverse({ href: 'https://example.com/' }));
});

test('a round trip compares a RegExp across realms', () => {
  const pattern = codec(
    ({ source }) => source,
    (source) => new RegExp(source),
  );
  expect(checkRoundTrip(pattern, [foreign('/a/')])).toEqual([]);
  expect(checkRoundTrip(pattern, [foreign('/a/g')])).toHaveLength(1);
});

test('unmapped leaves a Date from another realm as it was', () => {
  const sample = { at: foreign('new Date(5)') };
  const convert = createConverter()(({ field }) => [field('at', 'at', (at) => at.setTime(9))]);
  unmapped(convert, sample);
  expect(+sample.at).toBe(5);
});
