import fc from 'fast-check';
import { load } from 'js-yaml';
import { parseText } from 'mapwright/files';
import { expect, test } from 'vitest';
import * as yaml from 'yaml';
import { resolveLimits } from '../../src/formats/limits.js';
import { ChunkLexer } from '../../src/formats/yaml/chunk-lexer.js';
import { yamlSyntax } from '../../src/formats/yaml/index.js';
import { cuts, faultOf, readCut, takeFromEndless } from './xml-yaml-support.js';

const joined = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((list) => list.join(''));

const text = joined(['Dear', 'é😀', ' all', '\n#47', '\n  in', '\n\nx', ': a', '"', "'", '\\'], 8);
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(text, text, fc.integer(), fc.boolean()),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom('a', 'b', 'c d'), tie('value'), { noNullPrototype: true }),
  ),
}));
const style = fc.record({
  defaultStringType: fc.constantFrom('PLAIN', 'BLOCK_LITERAL', 'BLOCK_FOLDED', 'QUOTE_DOUBLE'),
  defaultKeyType: fc.constant('PLAIN'),
  collectionStyle: fc.constantFrom('any', 'any', 'flow'),
  indentSeq: fc.boolean(),
  directives: fc.boolean(),
});

test('what the library writes is read alike whole, in chunks and by another parser', async () => {
  const records = fc.array(value, { minLength: 1, maxLength: 5 });
  const select = fc.constantFrom(undefined, 'shop.orders');
  await fc.assert(
    fc.asyncProperty(records, style, select, cuts, async (orders, options, select, sizes) => {
      const whole = select ? { first: [orders[0]], shop: { orders, last: orders } } : orders;
      const written = yaml.stringify(whole, options);
      const independent = load(written);
      const expected = select ? independent.shop.orders : independent;
      expect(parseText(written, 'yaml', { select })).toEqual(expected);
      expect(await readCut(written, 'yaml', sizes, { select })).toEqual(expected);
    }),
    { seed: 14, numRuns: 150 },
  );
});

test('a document that is built in many parts is what another parser reads', () => {
  const values = fc.array(value, { minLength: 150, maxLength: 200 });
  fc.assert(
    fc.property(values, style, (list, options) => {
      // Each second use of a value is written as an alias.
      const whole = { list: [[list]], byIndex: { ...list }, again: list };
      const written = yaml.stringify(whole, options);
      expect(parseText(written, 'yaml')).toEqual(load(written));
    }),
    { seed: 14, numRuns: 12 },
  );
});

test('any text, well formed or not, has the same lexemes wherever it is cut', () => {
  const layout = ['\n', '\n', '\n  ', '\n ', '\t', '\n---\n', '...', '# c', '%Y'];
  const syntax = [
    '- ',
    'a: ',
    '? ',
    '|',
    '|2\n',
    '>+\n',
    'x',
    '"',
    "'",
    '[',
    ']',
    '{',
    ', ',
    '&a ',
  ];
  fc.assert(
    fc.property(joined([...layout, ...syntax], 25), fc.integer({ min: 1, max: 6 }), (all, size) => {
      const lexer = new ChunkLexer(yaml);
      const lexemes = [];
      for (let at = 0; at < all.length; at += size) {
        lexer.add(all.slice(at, at + size));
        lexer.lex(false, (lexeme) => lexemes.push(lexeme));
      }
      lexer.lex(true, (lexeme) => lexemes.push(lexeme));
      expect(lexemes).toEqual([...new yaml.Lexer().lex(all)]);
    }),
    { seed: 14, numRuns: 1500 },
  );
});

test.each(['PLAIN', 'QUOTE_SINGLE', 'QUOTE_DOUBLE', 'BLOCK_LITERAL', 'BLOCK_FOLDED'])(
  'a long scalar of the style %s is read in pieces',
  (defaultStringType) => {
    const note = `${'It\'s "é😀" \\ and so on\nnext\n\n%last, '.repeat(3000)}end`;
    const written = yaml.stringify({ note, id: 1 }, { defaultStringType, defaultKeyType: 'PLAIN' });
    expect(parseText(written, 'yaml')).toEqual({ note, id: 1 });
  },
);

test('an error in or after a long scalar has its place', () => {
  const long = 'x'.repeat(70_000);
  const place = (text) => faultOf(() => parseText(text, 'yaml'));
  expect(place(`a: "${long}\\q"`)).toMatchObject({ line: 1, column: 70_005 });
  expect(place(`a: "${long}`)).toMatchObject({ line: 1, column: 70_005 });
  expect(place(`a: |\n  ${long}\n  y\na: 1`)).toMatchObject({ line: 4, column: 1 });
});

test.each([
  ['orders:\n', '- id: 1\n', 'orders'],
  ['%YAML 1.2\n---\nbase: &b {id: 1}\nshop: &s\n  orders: &o\n', '    - <<: *b\n', 'shop.orders'],
  ['- orders: []\n- orders:\n', '  - id: 1\n', '1.orders'],
  ['%YAML 1.1\n---\n', '- id: 1\n', undefined],
])('the list after %j streams', async (head, item, select) => {
  const options = { format: 'yaml', select, limits: { recordSize: 1000 } };
  expect(await takeFromEndless(head, item, 140, options)).toEqual(Array(140).fill({ id: 1 }));
});

test('what follows a streamed list is still checked, and has its own size', () => {
  const list = `orders:\n${'- id: 1\n'.repeat(500)}`;
  const read = (rest) =>
    parseText(list + rest, 'yaml', { select: 'orders', limits: { recordSize: 100 } });
  expect(read('total: 1\n')).toHaveLength(500);
  expect(faultOf(() => read('orders: []\n'))).toMatchObject({ line: 502, column: 1 });
  expect(faultOf(() => read('a: [1]\n'.repeat(20))).limit).toBe('recordSize');
});

function readInHeap(text, heapSize, options = {}) {
  let count = 0;
  const sink = { outline: { single: false }, add: () => count++ };
  const parser = yamlSyntax(yaml, heapSize).parser(options, resolveLimits(options.limits), sink);
  parser.push(text);
  parser.end();
  return count;
}

const ORDER = `- ${'a long name '.repeat(8)}\n`;

test.each([
  ['heap', 8_000_000, {}],
  ['recordSize', Number.POSITIVE_INFINITY, { limits: { recordSize: 3_000_000 } }],
])('a document past the %s limit is refused before it is parsed', (limit, heapSize, options) => {
  const error = faultOf(() => readInHeap(`orders:\n${ORDER.repeat(40_000)}`, heapSize, options));
  expect(error.limit).toBe(limit);
  expect(error.line).toBeLessThan(4000);
});

test('a small heap still reads a streamed list, many documents and a long scalar', () => {
  const orders = ORDER.repeat(10_000);
  expect(readInHeap(`orders:\n${orders}`, 2_200_000, { select: 'orders' })).toBe(10_000);
  expect(readInHeap(`---\na:\n${ORDER.repeat(4000)}`.repeat(3), 2_200_000)).toBe(3);
  expect(readInHeap(`a: |\n${orders.replaceAll('-', ' ')}`, 2_200_000)).toBe(1);
  expect(() => readInHeap(`orders:\n${orders}`, 2_200_000)).toThrow('give the select option');
});
