import fc from 'fast-check';
import { formatText, parseText } from 'mapwright/files';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { cuts, faultOf, readCut } from './xml-yaml-support.js';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

test('a list is written under the given names', () => {
  const orders = [
    { '@id': 1, price: { '@in': 'EUR', '#text': 2.5 }, tag: ['a&b', '<c>'], gone: undefined },
  ];
  expect(
    formatText(orders, 'xml', { root: 'orders', item: 'order' }),
  ).toBe(`${DECLARATION}<orders><?mapwright-1 records?>
  <order id="1">
    <price in="EUR">2.5</price>
    <tag>a&amp;b</tag>
    <tag>&lt;c&gt;</tag>
  </order>
</orders>
`);
});

test('dates and bigints are exact', () => {
  const record = { at: new Date(1717200000123), '@id': 2n ** 70n };
  expect(parseText(formatText(record, 'xml'), 'xml')).toEqual({
    at: '2024-06-01T00:00:00.123Z',
    '@id': '1180591620717411303424',
  });
});

test.each([
  [{ '@xmlns:dc': 'urn:dc', 'dc:by': { '@dc:role': 'x', '@xml:lang': 'en' }, größe: null }],
  [
    {
      p: { '#content': ['a ', { b: { i: 'x' } }, ' ', { b: 'y' }] },
      q: { '#content': [{ b: '' }, ' '] },
    },
  ],
  [JSON.parse('{"__proto__":{"admin":"1"}}')],
])('%j reads back, and its namespaces are well formed', (record) => {
  const text = formatText(record, 'xml');
  new SaxesParser({ xmlns: true }).write(text).close();
  expect(JSON.stringify(parseText(text, 'xml'))).toBe(JSON.stringify(record));
});

const cycle = { a: {} };
cycle.a = cycle;

test.each([
  [{ a: { 'first name': 1 } }, ['a', 'first name'], 'not a name'],
  [{ '@a="1" b': 1 }, ['@a="1" b'], 'not a name'],
  [{ 'a?><b': [] }, ['a?><b'], 'not a name'],
  [{ 'dc:by': 1 }, ['dc:by'], 'add @xmlns:dc'],
  [{ a: ['', 'secret\0'] }, ['a', 1], 'cannot hold'],
  [{ '@a': 'secret\uD800' }, ['@a'], 'cannot hold'],
  [{ '@a': null }, ['@a'], 'expected text'],
  [{ a: [[1]] }, ['a', 0], 'list in a list'],
  [{ a: 1, '#text': 'secret' }, ['#text'], '#content'],
  [{ a: new Map() }, ['a'], 'Map'],
  [{ a: new Date(Number.NaN) }, ['a'], 'invalid'],
  [cycle, Array(10).fill('a'), 'cycle'],
])('record %# is refused with its path', (record, path, words) => {
  const error = faultOf(() => formatText([{}, record], 'xml'));
  expect(error.issues[0].path).toEqual([1, ...path]);
  expect(error.message).toContain(words);
  expect(error.message).not.toContain('secret');
});

test('a bad root or item is refused', () => {
  expect(() => formatText([], 'xml', { root: 'a b' })).toThrow('root must be');
  expect(() => formatText([], 'xml', { item: '1' })).toThrow('item must be');
});

const text = fc.string({
  unit: fc.constantFrom(...'a1 \t\n\r<>&"\']€😀\u0085\u2028', ']]>', '&amp;'),
  maxLength: 6,
});
const name = fc.constantFrom('a', 'b', 'record', 'é.1', 'constructor', '__proto__');
const attributes = fc.array(
  fc.tuple(
    name.map((each) => `@${each}`),
    text,
  ),
  { maxLength: 2 },
);
const { object } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, text, fc.constant(null), tie('object')),
  object: fc
    .tuple(
      attributes,
      fc.oneof(
        text.map((each) => [['#text', each]]),
        fc.array(fc.tuple(name, fc.oneof(tie('value'), fc.array(tie('value'), { maxLength: 3 }))), {
          maxLength: 3,
        }),
      ),
    )
    .map((entries) => Object.fromEntries(entries.flat())),
}));

test('what is written reads back with no options, however it is cut', async () => {
  const document = fc.oneof(object, fc.array(fc.oneof(object, text), { maxLength: 3 }));
  const root = fc.constantFrom(undefined, 'as', 'record', 'records');
  await fc.assert(
    fc.asyncProperty(document, root, cuts, async (value, root, sizes) => {
      const written = formatText(value, 'xml', { root });
      expect(JSON.stringify(parseText(written, 'xml'))).toBe(JSON.stringify(value));
      expect(JSON.stringify(await readCut(written, 'xml', sizes))).toBe(
        JSON.stringify([value].flat()),
      );
    }),
    { seed: 6, numRuns: 400 },
  );
});
