import fs from 'node:fs';
import { join } from 'node:path';
import { DOMParser } from '@xmldom/xmldom';
import fc from 'fast-check';
import { formatText, parseText, readRecords, writeRecords } from 'mapwright/files';
import { describe, expect, test } from 'vitest';
import { collect, randomChunks, tempFolder } from '../files/support.js';

const XSI = 'http://www.w3.org/2001/XMLSchema-instance';

const read = (text, options?) => parseText(text, 'xml', options);
const readInChunks = (text, seed = 1, most = 1, options = {}) =>
  collect(readRecords(randomChunks(text, seed, most), { format: 'xml', ...options }));

function listWarnings(text, options = {}) {
  const warnings = [];
  read(text, { ...options, onWarning: (warning) => warnings.push(warning) });
  return warnings;
}

/** Reads XML and writes it as XML again. */
async function rewrite(text, readOptions = {}, writeOptions = {}) {
  const path = join(tempFolder(), 'a.xml');
  const codes = [];
  const onWarning = ({ code }) => codes.push(code);
  const records = readRecords([Buffer.from(text)], { format: 'xml', ...readOptions });
  await writeRecords(path, records, { ...writeOptions, onWarning });
  return { written: fs.readFileSync(path, 'utf8'), codes };
}

const parseDom = (text) => new DOMParser().parseFromString(text, 'text/xml').documentElement;
const expandName = (node) => `{${node.namespaceURI ?? ''}}${node.localName}`;
const childElements = (node) => [...node.childNodes].filter((child) => child.nodeType === 1);
const listNames = (node) => [expandName(node), ...childElements(node).flatMap(listNames)];

describe('nil', () => {
  test.each([
    [`<r><a i:nil="true" xmlns:i="${XSI}"/></r>`, { a: null }],
    [`<r xmlns:i="${XSI}"><a i:nil=" 1 "></a></r>`, { '@xmlns:i': XSI, a: null }],
    [`<rs xmlns:i="${XSI}"><r><a i:nil="true"/></r><r i:nil="1"/></rs>`, [{ a: null }, null]],
    [`<r><a xmlns:b="urn:b" xsi:nil="true" xmlns=""/></r>`, { a: null }],
    [`<r><b:a xmlns:b="urn:b" xsi:nil="true"/></r>`, { '@xmlns:b': 'urn:b', 'b:a': null }],
  ])('%s is null', (text, expected) => expect(read(text)).toEqual(expected));

  test.each([
    '<a i:nil="false"/>',
    '<a i:nil="true" unit="kg"/>',
    '<a i:nil="true">1</a>',
    '<a i:nil="true" xmlns:i="urn:other"/>',
    '<a other:nil="true"/>',
    '<a nil="true"/>',
  ])('%s keeps what it holds', (element) => {
    const { a } = read(`<r xmlns:i="${XSI}">${element}</r>`);
    expect(Object.keys(a)).toContainEqual(expect.stringMatching(/nil$/));
  });

  test('an object that only looks like nil reads back, with or without its own hint', () => {
    const a = { '@xmlns:i': XSI, '@i:nil': 'true' };
    expect(read(formatText({ a }, 'xml'))).toEqual({ a });
    const element = `<a xmlns:i="${XSI}" i:nil="true"/>`;
    const list = `<records><?mapwright-1 records?><record>${element}</record></records>`;
    expect(read(list)).toEqual([{ a }]);
    expect(read(`<record>${element}<?mapwright-1 list b?></record>`)).toEqual({ a, b: [] });
  });

  test('a schema location under any prefix leaves the root a list', () => {
    const text = `<all xmlns:i="${XSI}" i:schemaLocation="u a.xsd"><o>1</o><o>2</o></all>`;
    expect(read(text)).toEqual(['1', '2']);
  });
});

describe('from XML to XML', () => {
  test.each([
    '<urlset xmlns="urn:s?a&amp;b"><url><loc>1</loc></url><url><loc>2</loc></url></urlset>',
    '<urlset xmlns="urn:s"/>',
    '<s:all xmlns:s="urn:s"><s:o><s:a>1</s:a></s:o><s:o>2</s:o></s:all>',
    '<all><s:o xmlns:s="urn:s"><a/></s:o><s:o xmlns:s="urn:t"><a/></s:o></all>',
    '<s:one xmlns:s="urn:s" xmlns="urn:d"><s:a/><b xmlns=""/></s:one>',
    `<r xmlns:i="${XSI}"><b:a xmlns:b="urn:b" i:nil="true"/><c/></r>`,
  ])('each element of %s keeps its name and namespace', async (text) => {
    const { written, codes } = await rewrite(text);
    expect(listNames(parseDom(written))).toEqual(listNames(parseDom(text)));
    expect(read(written)).toEqual(read(text));
    expect(codes).toEqual([]);
  });

  test('the root keeps its schema location, and a prefix that only a value uses', async () => {
    const head = `<os xmlns:xsi="${XSI}" xmlns:t="urn:t" xsi:schemaLocation="urn:t a.xsd">`;
    const { written } = await rewrite(`${head}<o xsi:type="t:big"/><o/></os>`);
    expect(written).toContain(head);
  });

  test('select brings the namespaces from above the parent', async () => {
    const text = '<x xmlns="urn:d" xmlns:s="urn:s"><s:data><o>1</o></s:data></x>';
    const { written } = await rewrite(text, { select: 's:data.o' });
    expect(listNames(parseDom(written))).toEqual(['{urn:s}data', '{urn:d}o']);
  });

  test('the namespace stays while one name does, and its loss is said', async () => {
    const text = '<all xmlns="urn:d"><o>1</o><o>2</o></all>';
    const kept = await rewrite(text, {}, { root: 'list' });
    expect([parseDom(kept.written).namespaceURI, kept.codes]).toEqual(['urn:d', []]);
    const { written, codes } = await rewrite(text, {}, { root: 'list', item: 'entry' });
    expect([parseDom(written).namespaceURI, codes]).toEqual([null, ['xml-namespace-lost']]);
  });

  test.each([
    ['<x><d xmlns="urn:a"><o/></d><d xmlns="urn:b"><o/></d></x>', 'd.o'],
    ['<x xmlns="urn:a"><o xmlns="" xsi:nil="true"/><p/></x>', undefined],
  ])('%s cannot keep every namespace, and says so', async (text, select) => {
    expect((await rewrite(text, { select })).codes).toEqual(['xml-namespace-lost']);
  });
});

describe('order', () => {
  test.each([
    ['<rect/><circle/><rect/>', [{ rect: '' }, { circle: '' }, { rect: '' }]],
    ['<b>a</b> <i>b</i> <b>c</b>', [{ b: 'a' }, ' ', { i: 'b' }, ' ', { b: 'c' }]],
    ['<b>a</b> <i>b</i>', [{ b: 'a' }, ' ', { i: 'b' }]],
  ])('%s is kept under keepOrder, and else its loss is said once', async (inner, content) => {
    const text = `<r>\n<p>${inner}</p>\n<q>${inner}</q></r>`;
    expect(listWarnings(text)).toMatchObject([
      { code: 'xml-order-lost', option: 'keepOrder', line: 2 },
    ]);
    expect(listWarnings(text, { keepOrder: true })).toEqual([]);
    expect(listWarnings(text, { keepOrder: false })).toEqual([]);
    expect(read(text, { keepOrder: true }).p).toEqual({ '#content': content });
    expect((await rewrite(text, { keepOrder: true })).written).toContain(inner);
  });

  test('indentation counts only under xml:space', () => {
    const text = '<r><p>\n <a/> <!-- note -->\n <a/>\n <b/> </p></r>';
    expect(listWarnings(text)).toEqual([]);
    expect(read(text, { keepOrder: true })).toEqual({ p: { a: ['', ''], b: '' } });
    const preserved = text.replace('<r>', '<r xml:space="preserve">');
    expect(listWarnings(preserved)).toMatchObject([{ code: 'xml-order-lost' }]);
  });

  test('a declared list that stands in #content is not also empty', () => {
    const content = { '#content': ['a', { pen: '1' }] };
    expect(read('<r>a<pen>1</pen></r>', { lists: ['pen'] })).toEqual(content);
    expect(read('<r><c>a<pen>1</pen></c></r>', { lists: ['c.pen'] })).toEqual({ c: content });
  });
});

describe('guesses', () => {
  test.each([
    ['<orders><order>1</order></orders>', 'xml-records-guessed', { select: 'order' }],
    ['<config/>', 'xml-records-guessed', { select: 'config' }],
    ['<all><o><t/></o><o><t/><t/></o><o><t/></o></all>', 'xml-list-varies', { lists: ['t'] }],
  ])('%s gives %s, which its option settles', (text, code, options) => {
    expect(listWarnings(text)).toMatchObject([{ code, option: Object.keys(options)[0], line: 1 }]);
    expect(listWarnings(text, options)).toEqual([]);
  });

  test("a DTD's default values are said to be left out", () => {
    const withDtd = (value) => `<!DOCTYPE r [<!ATTLIST r unit CDATA ${value}>]><r><a/></r>`;
    expect(listWarnings(withDtd('"kg"'))).toMatchObject([{ code: 'xml-defaults-ignored' }]);
    expect(listWarnings(withDtd('#IMPLIED'))).toEqual([]);
  });

  test.each([[[]], [[{ t: 'a' }]], [[{ t: 'a' }, { t: ['a', 'b'] }]]])(
    'our own output of %j needs none',
    (records) => expect(listWarnings(formatText(records, 'xml'))).toEqual([]),
  );
});

describe('places', () => {
  test('blanks may come before the declaration, which still names the encoding', async () => {
    const text = '\r\n \t\n<?xml version="1.0" encoding="ISO-8859-2"?><r><a>\xE8</a></r>';
    expect(await readInChunks(Buffer.from(text, 'latin1'))).toEqual([{ a: 'č' }]);
  });

  test.each([
    ['\r\n\n  <?xml version="1.0"?><r></x>', 3, 30],
    ['\n  <?xml version="1.0"?>\n<r></x>', 3, 7],
    ['<r>😀😀</x>', 1, 11],
    ['<r>\r\n😀', 2, 2],
  ])('the error in %j is at %i:%i', async (text, line, column) => {
    expect(() => read(text)).toThrow(expect.objectContaining({ line, column }));
    await expect(readInChunks(text)).rejects.toMatchObject({ line, column });
  });
});

const words = fc.constantFrom('a', '€😀', 'a\r\nb', '&lt;&#13;', '<![CDATA[<&]]]]>', 'a<!-- -->b');
const { element } = fc.letrec((tie) => ({
  element: fc
    .tuple(
      fc.constantFrom('a', 'b', 'p:a', 'é'),
      fc.subarray([' id="1\t&amp;"', " p:k='\"'", ' xmlns="urn:e"', ' xmlns:p="urn:q"']),
      fc.array(fc.oneof({ maxDepth: 3 }, words, tie('element'), tie('element')), { maxLength: 4 }),
    )
    .map(
      ([name, attributes, parts]) => `<${name}${attributes.join('')}>${parts.join('')}</${name}>`,
    ),
}));

/** What an element means: its expanded names, its attributes, and its content in order. */
function describeDom(node) {
  const attributes = [...node.attributes]
    .filter(({ name }) => !name.startsWith('xmlns'))
    .map((attribute) => `${expandName(attribute)}=${attribute.value}`);
  const hasElements = childElements(node).length > 0;
  const content = [];
  for (const child of node.childNodes) {
    if (child.nodeType === 1) content.push(describeDom(child));
    if (child.nodeType !== 3 && child.nodeType !== 4) continue;
    content.push(typeof content.at(-1) === 'string' ? content.pop() + child.data : child.data);
  }
  const isIndentation = (part) => hasElements && typeof part === 'string' && /^\n *$/.test(part);
  return [expandName(node), attributes.sort(), content.filter((part) => !isIndentation(part))];
}

test('random chunks give what the whole text gives, and mean what xmldom reads', async () => {
  const agrees = async (bodies, lead, seed) => {
    const items = bodies.map((body) => `<p:o>${body}</p:o>`).join('\r\n');
    const text = `<?xml version="1.0"?><all xmlns="urn:d" xmlns:p="urn:p">${items}</all>`;
    expect(await readInChunks(lead + text, seed, 12)).toEqual(read(text));
    const { written, codes } = await rewrite(lead + text, { keepOrder: true });
    expect(describeDom(parseDom(written))).toEqual(describeDom(parseDom(text)));
    expect(codes).toEqual([]);
  };
  const bodies = fc.array(element, { minLength: 2, maxLength: 3 });
  const lead = fc.constantFrom('', '\n', '\uFEFF\r\n ');
  await fc.assert(fc.asyncProperty(bodies, lead, fc.nat(), agrees), { seed: 14, numRuns: 60 });
});
