import { parseText, readRecords } from 'mapwright/files';
import { describe, expect, test } from 'vitest';
import { collect } from '../files/support.js';
import { quietly, readEveryWay } from './read-every-way.js';
import { takeFromEndless } from './xml-yaml-support.js';

const multipleValues = true;
const read = (text, options = {}) =>
  readEveryWay(text, { format: 'json', multipleValues, ...options });

describe.each(['json', 'jsonc', 'ndjson'])('as %s', (format) => {
  test.each([
    ['{\n  "a": "}{"\n}\n{\n  "a": [\n    2\n  ]\n}\n', [{ a: '}{' }, { a: [2] }]],
    ['{"a":1}{"a":2} {"a":3}', [{ a: 1 }, { a: 2 }, { a: 3 }]],
    ['{"a":1,\r\n"b":2}\r\n{"a":3}', [{ a: 1, b: 2 }, { a: 3 }]],
    ['{}\n{\n"a":1\n}', [{}, { a: 1 }]],
    ['[\n  1,\n  [2]\n]\n[]\n[\n  3\n]\n4 "x"null', [1, [2], 3, 4, 'x', null]],
  ])('the error for %j names the option that reads it', async (text, records) => {
    const refused = await readEveryWay(text, { format });
    expect(refused.records).toContain('give the multipleValues option');
    expect(await read(text, { format })).toEqual(quietly(records));
  });
});

test('the result is a list, however many values there are', () => {
  expect(parseText('{"a":1}', 'json', { multipleValues })).toEqual([{ a: 1 }]);
  expect(parseText(' \n', 'json', { multipleValues })).toEqual([]);
});

test('select applies to each value, and each must have the path', async () => {
  const select = 'pages.0';
  const pages = '{"pages":[[1,2],[9]]}\n{"n":1,"pages":[{"a":3}]}\n';
  expect(await read(pages, { select })).toEqual(quietly([1, 2, { a: 3 }]));
  const { records } = await read(`{"pages":[]}\n${pages}`, { select });
  expect(records).toMatch(/^2:1: the document has no pages.0/);
});

test.each([
  ['{}\n{"a":', '2:6: the JSON ends before it is whole'],
  ['{},{}', '1:3: more text follows the value'],
  ['{}\n{"a":1,"a":2}', '2:8: the object has this key already'],
])('%j is refused', async (text, message) => {
  expect((await read(text)).records).toBe(message);
});

test('reading can go on after a value that is well formed, but bad', async () => {
  const lines = [];
  const onBadRecord = ({ line }) => lines.push(line);
  const input = [Buffer.from('{\n"a":1e400}\n{"a":2}')];
  const records = readRecords(input, { format: 'json', multipleValues, onBadRecord });
  expect([await collect(records), lines]).toEqual([[{ a: 2 }], [2]]);
});

test('values stream, and the limits hold for each', async () => {
  const options = { format: 'json', multipleValues, limits: { recordSize: 20 } };
  expect(await takeFromEndless('', '{\n"a":1\n}\n', 50, options)).toHaveLength(50);
  await expect(takeFromEndless('{}\n{"a":"', 'x', 2, options)).rejects.toMatchObject({
    limit: 'recordSize',
  });
});

test('the option is checked', () => {
  expect(() => parseText('1', 'ndjson', { multipleValues: 1 as never })).toThrow('true or false');
});
