import fs from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { parse } from 'jsonc-parser';
import { parseText, readRecords, writeRecords } from 'mapwright/files';
import { expect, test } from 'vitest';
import { collect, randomChunks, tempFolder } from '../files/support.js';

const readInChunks = (text, seed = 1, most = 1, options = {}) =>
  collect(readRecords(randomChunks(text, seed, most), { format: 'jsonc', ...options }));

test('comments and trailing commas are read, and text that looks like them is kept', () => {
  const text = '// head\n{"url": "a://b/*c*/,]", /* "x": [ **/ "ids": [1, 2, // last\n],} // end';
  expect(parseText(text, 'jsonc')).toEqual({ url: 'a://b/*c*/,]', ids: [1, 2] });
  expect(parseText(text, 'jsonc', { select: 'ids' })).toEqual([1, 2]);
  expect(parseText('[9007199254740993,]', 'jsonc')).toEqual([9007199254740993n]);
});

test('.jsonc names the format, and is written as plain JSON', async () => {
  const path = join(tempFolder(), 'a.jsonc');
  fs.writeFileSync(path, '{"a": 1, // one\n}');
  await writeRecords(path, readRecords(path));
  expect(JSON.parse(fs.readFileSync(path, 'utf8'))).toEqual({ a: 1 });
});

test.each([
  ['/* a\r\n😀 */ [1, /**/ ?]', '2:16: expected a value'],
  ['[,]', '1:2: expected a value'],
  ['[1,,]', '1:4: expected a value'],
  ['{"a":,}', '1:6: expected a value'],
  ['[1/**/2]', '1:7: expected a comma or ]'],
  ['[1],', '1:4: more text follows the value'],
  ['[1,\n /* secret *', '2:2: this comment is not closed'],
  ['[1,\n / secret]', '2:2: a comment starts with // or /*'],
  ['[] /', '1:4: a comment starts with // or /*'],
  ['// nothing', '1:11: expected a value, but there is none'],
])('%j is refused at its place', async (text, message) => {
  expect(() => parseText(text, 'jsonc')).toThrow(expect.objectContaining({ message }));
  await expect(readInChunks(text)).rejects.toMatchObject({ message });
});

test('a comment with no end is not held without limit', async () => {
  const reading = readInChunks(`[1, /*${'x'.repeat(500)}`, 1, 9, { limits: { recordSize: 50 } });
  await expect(reading).rejects.toMatchObject({ limit: 'recordSize' });
});

const gap = fc.constantFrom('', '', ' ', '\r\n', '/**/', '/* "€\\ ,] **/', '// */ "}\n', '//\r');
const spaced = (token) => fc.tuple(gap, token, gap).map((parts) => parts.join(''));
const quoted = fc
  .string({ unit: fc.constantFrom(...'a/*"\\,]}\n😀'), maxLength: 5 })
  .map((text) => JSON.stringify(text));
const bracket = (open, members, close) =>
  fc.tuple(members, fc.constantFrom('', ','), gap).map(([list, comma, last]) => {
    return open + list.join(',') + (list.length ? comma : '') + last + close;
  });
const { list } = fc.letrec((tie) => ({
  value: spaced(
    fc.oneof(
      { maxDepth: 3 },
      fc.oneof(quoted, fc.constantFrom('1', '-2.5e3', 'true', 'null')),
      tie('list'),
      tie('object'),
    ),
  ),
  list: bracket('[', fc.array(tie('value'), { maxLength: 3 }), ']'),
  object: bracket(
    '{',
    fc
      .array(fc.tuple(gap, tie('value')), { maxLength: 3 })
      .map((members) => members.map(([blank, value], at) => `${blank}"k${at}"${blank}:${value}`)),
    '}',
  ),
}));

test('random chunks give what the whole text gives, and what jsonc-parser gives', async () => {
  const agrees = async (text, seed) => {
    const errors = [];
    const expected = parse(text, errors, { allowTrailingComma: true });
    expect(errors).toEqual([]);
    expect(parseText(text, 'jsonc')).toEqual(expected);
    expect(await readInChunks(text, seed, 9)).toEqual(expected);
  };
  await fc.assert(fc.asyncProperty(spaced(list), fc.nat(), agrees), { seed: 14, numRuns: 300 });
});
