import { describe, expect, test } from 'vitest';
import { NDJSON, outcome, service } from './support.js';

const send = (name: string, body: unknown, type: string) =>
  outcome(service().post(name, body, { 'content-type': type, accept: 'application/json' }));

function inPieces(bytes: Uint8Array, size: number) {
  let at = 0;
  return new ReadableStream({
    pull(controller) {
      if (at >= bytes.length) return controller.close();
      controller.enqueue(bytes.subarray(at, at + size));
      at += size;
    },
  });
}

describe.each(['utf8', 'latin1'] as const)('%s under the label ISO-8859-1', (encoding) => {
  const label = '; charset=ISO-8859-1';

  test.each([
    ['application/json', '{"a":"Café"}', { a: 'Café' }],
    ['application/json', '[{"a":"Café"}]', [{ a: 'Café' }]],
    ['application/yaml', 'a: Café', { a: 'Café' }],
  ])('is read from %s %s', async (type, text, expected) => {
    expect(await send('same', Buffer.from(text, encoding), type + label)).toEqual([200, expected]);
  });

  test.each([1, 2, 3, 7, 1000])('is read from a stream in pieces of %i', async (size) => {
    // In Latin-1, the first two letters of the last value are valid UTF-8.
    for (const values of [
      ['a', 'Café', 'über'],
      ['a', 'Ã© é'],
    ]) {
      const records = values.map((a) => ({ a }));
      const bytes = Buffer.from(
        records.map((record) => JSON.stringify(record)).join('\n'),
        encoding,
      );
      expect(await send('same', inPieces(bytes, size), NDJSON + label)).toEqual([200, records]);
    }
  });
});

test('the label of CSV, and a label of UTF-16, are believed', async () => {
  const csv = await send('same', Buffer.from('a\né\n'), 'text/csv; charset=ISO-8859-1');
  const wide = Buffer.from('{"a":1}', 'utf16le');
  expect(csv).toEqual([200, [{ a: 'Ã©' }]]);
  expect(await send('same', wide, 'application/json; charset=utf-16le')).toEqual([200, { a: 1 }]);
});

test.each([
  ['', 'text/csv; header=absent', 'x,y\n', [{ column_1: 'x', column_2: 'y' }]],
  ['', 'text/tab-separated-values; Header="Absent"', 'x\n', [{ column_1: 'x' }]],
  ['', 'text/csv; header=present', 'x\n1\n', [{ x: '1' }]],
  ['?header=a,b', 'text/csv; header=absent', 'x,y\n', [{ a: 'x', b: 'y' }]],
  ['?header=false', 'text/csv', 'x\n', [{ column_1: 'x' }]],
  ['?delimiter=:&headerRow=2&dataRow=4', 'text/csv', 't\na:b\nkg:m\n1:2\n', [{ a: '1', b: '2' }]],
  ['?footerRows=1', 'text/csv', 'a,b\n1,2\ntotal\n', [{ a: '1', b: '2' }]],
  ['?repairHeader=true&raggedRows', 'text/csv', 'a,a\n1\n', [{ a: '1', a_2: '' }]],
  ['?quoting=false', 'text/csv', 'a\n"\n', [{ a: '"' }]],
  ['?quote=%27&escape=%5C', 'text/csv', "a\n'it\\'s'\n", [{ a: "it's" }]],
  ['?rowNames', 'text/csv', 'a\nx,1\n', [{ column_1: 'x', a: '1' }]],
  ['?multipleValues', 'application/json', '{\n"a":1\n}\n{\n"a":2\n}', [{ a: 1 }, { a: 2 }]],
  ['?select=data.items', 'application/json', '{"data":{"items":[{"a":1}]}}', [{ a: 1 }]],
  ['?keepTags=true', 'application/yaml', 'a: !Ref b', { a: { '!Ref': 'b' } }],
])('a body is read with %s as %s', async (query, type, body, expected) => {
  expect(await send(`same${query}`, body, type)).toEqual([200, expected]);
});

test.each([
  ['', 'give ?repairHeader='],
  ['?headerRow=x', 'headerRow'],
  ['?delimiter=ab', '?delimiter= must be one character'],
  ['?quote=ab', '?quote= must be one punctuation mark'],
  ['?quoting=no', '?quoting= must be true or false'],
  ['?footerRows=21', '?footerRows= must be 20 or less'],
])('a refusal under %j names the parameter', async (query, words) => {
  const [status, { detail }] = await send(`same${query}`, 'a,a\n1,2\n', 'text/csv');
  expect([status, detail]).toEqual([400, expect.stringContaining(words)]);
});

test('YAML tags that are kept come back as tags', async () => {
  const headers = { 'content-type': 'application/yaml' };
  const reply = await service().post('same?keepTags=true', 'a: !Ref b', headers);
  expect(await reply.text()).toBe('a: !Ref b\n');
});
