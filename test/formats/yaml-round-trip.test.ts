import { Writable } from 'node:stream';
import { formatText, parseText, readRecords, writeRecords } from 'mapwright/files';
import { expect, test } from 'vitest';

async function rewrite(text, readOptions = {}, writeOptions = {}) {
  const result = { text: '', warnings: [] };
  const onWarning = ({ code }) => result.warnings.push(code);
  const output = new Writable({
    write(bytes, _encoding, done) {
      result.text += bytes;
      done();
    },
  });
  const records = readRecords([Buffer.from(text)], { format: 'yaml', onWarning, ...readOptions });
  await writeRecords(output, records, { format: 'yaml', onWarning, ...writeOptions });
  return result;
}

test.each([
  ['Bucket: !Ref Logs\n', { Bucket: { '!Ref': 'Logs' } }],
  ['a: !Port "80"\nb: !GetAZs ""\n', { a: { '!Port': '80' }, b: { '!GetAZs': '' } }],
  ['a: !If\n  - x\n  - !Ref z\n', { a: { '!If': ['x', { '!Ref': 'z' }] } }],
  ['- !Sub |\n  a\n  b\n- !Point\n  x: 1\n', [{ '!Sub': 'a\nb\n' }, { '!Point': { x: 1 } }]],
  ['!ruby/object:User\nid: 1\n', { '!ruby/object:User': { id: 1 } }],
  ['!List\n- 1\n', { '!List': [1] }],
  ['a: !!set\n  x: null\n', { a: { '!!set': { x: null } } }],
  ['a: !!omap\n  - x: 1\n', { a: { '!!omap': [{ x: 1 }] } }],
  ['a: !<tag:example.com,2024:x> []\n', { a: { '!<tag:example.com,2024:x>': [] } }],
])('%j is read and written back under keepTags', async (text, expected) => {
  expect(() => parseText(text, 'yaml')).toThrow('give the keepTags option');
  expect(parseText(text, 'yaml', { keepTags: true })).toEqual(expected);
  expect(await rewrite(text, { keepTags: true })).toEqual({ text, warnings: [] });
});

test('keepTags leaves the tags of plain data, and refuses what it cannot keep', () => {
  const read = (text) => parseText(text, 'yaml', { keepTags: true });
  expect(read('[!!str 1, !!int "2", !Ref 3]')).toEqual(['1', 2, { '!Ref': '3' }]);
  expect(() => read('[!Ref a, !!int b]')).toThrow('1:10: this tag does not fit');
  expect(() => read('!Ref a: 1')).toThrow('a key cannot have a tag');
});

test('a key that looks like a tag is a key, unless keepTags is given', async () => {
  expect(formatText({ '!Ref': 'a' }, 'yaml')).toBe('"!Ref": a\n');
  expect(formatText({ '!!int': 'a' }, 'yaml', { keepTags: true })).toBe('"!!int": a\n');
  expect((await rewrite('"!Ref": a', { keepTags: true })).warnings).toEqual(['key-like-tag']);
});

test.each([
  ['a: 1\n---\nb: 2\n', { documents: true }, '---\na: 1\n---\nb: 2\n', []],
  ['a: 1\n---\nb: 2\n', {}, '- a: 1\n- b: 2\n', ['documents-joined']],
  ['- 1\n---\n- 2\n', {}, '- 1\n- 2\n', ['documents-joined']],
  ['a: 1\n---\nb: 2\n', { documents: false }, '- a: 1\n- b: 2\n', []],
  ['a: 1\n---\n- 2\n', { documents: true }, '---\na: 1\n---\n2\n', ['list-split']],
  ['- a: 1\n- b: 2\n', {}, '- a: 1\n- b: 2\n', []],
  ['# none\n', { documents: true }, '', []],
])('%j with %j is written as %j', async (input, options, text, warnings) => {
  expect(await rewrite(input, {}, options)).toEqual({ text, warnings });
});
