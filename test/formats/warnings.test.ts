import { readRecords } from 'mapwright/files';
import { expect, test } from 'vitest';
import { collect } from '../files/support.js';

async function listWarnings(text, options) {
  const warnings = [];
  const onWarning = (warning) => warnings.push(warning);
  await collect(readRecords([Buffer.from(text, 'latin1')], { ...options, onWarning }));
  return warnings;
}

test.each([
  ['encoding-guessed', 'csv', 'name\nRen\xE9e\n', 'encoding', ['windows-1252']],
  ['encoding-guessed', 'json', '[\x001\x00]\x00', 'encoding', ['utf-16le']],
  ['header-looks-like-data', 'csv', '1,2\n3,4\n', 'header', [true, false, ['a', 'b']]],
  ['preamble-skipped', 'csv', 'Sales\n\na,b\n1,2\n', 'headerRow', [3]],
  ['row-looks-like-header', 'csv', 'a,b,c\n1,x,2\n\nd,e,f\n3,y,4\n', 'headerRow', [1, 4]],
  ['row-looks-like-header', 'csv', 'id,a\n,unit\n1,x\n', 'dataRow', [2, 3]],
  ['row-looks-like-footer', 'csv', 'a,b\nx,1\nTotal,1\n', 'footerRows', [0, 1]],
  ['quote-spans-rows', 'tsv', 'a\tb\n1\t"\n2\t"\n', 'quoting', [true, false]],
  ['cells-look-quoted', 'csv', "'a','b'\n1,2\n", 'quote', ["'", '"']],
  ['quotes-look-escaped', 'tsv', 'a\tb\n1\t"\\"x\\" y"\n', 'escape', ['\\', '"']],
  ['ndjson-array', 'ndjson', '[{"a":1}]\n', 'format', ['json']],
  ['xml-order-lost', 'xml', '<r><a/><b/><a/></r>', 'keepOrder', [true, false]],
  ['xml-list-varies', 'xml', '<r><o><a/></o><o><a/><a/></o></r>', 'lists', [['a']]],
  ['xml-records-guessed', 'xml', '<orders><order/></orders>', 'select', ['order', 'orders']],
  ['xml-records-guessed', 'xml', '<orders/>', 'select', ['order', 'orders']],
  [
    'xml-defaults-ignored',
    'xml',
    '<!DOCTYPE r [<!ATTLIST r a CDATA "1">]><r>x</r>',
    'attributeDefaults',
    [true, false],
  ],
])('%s in %s %j names %s, which silences it', async (code, format, text, option, values) => {
  const message = expect.stringContaining(option);
  expect(await listWarnings(text, { format })).toMatchObject([{ code, option, message }]);
  for (const value of values) {
    expect(await listWarnings(text, { format, [option]: value })).toEqual([]);
  }
});

test.each([true, false])('multipleValues %s settles lines of arrays', async (multipleValues) => {
  const options = { format: 'ndjson', multipleValues };
  expect(await listWarnings('[{"a":1}]\n[{"a":2}]\n', options)).toEqual([]);
});
