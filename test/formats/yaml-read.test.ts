import fc from 'fast-check';
import { FormatError, parseText } from 'mapwright/files';
import { expect, test } from 'vitest';
import { cuts, faultOf, readCut, takeFromEndless } from './xml-yaml-support.js';

const read = (text, options?) => parseText(text, 'yaml', options);

const DOCUMENTS = [
  ['a: 1\n', { a: 1 }],
  ['---\na: 1\n---\n', { a: 1 }],
  ['a: 1\n...\n# next\n---\na: 2', [{ a: 1 }, { a: 2 }]],
  ['- 1\n- 2\n-\n- 4\n---\na: 1\n---\n[5]', [1, 2, null, 4, { a: 1 }, 5]],
  ['# nothing\n', []],
  [
    '%YAML 1.1\n---\n[E5, ., -., e+3, .e1, ._, 0x_, 1e3, .5, 1., .nan]',
    ['E5', '.', '-.', 'e+3', '.e1', '._', '0x_', 1000, 0.5, 1, Number.NaN],
  ],
  ['[!!float 1, !!float "-2", !!binary "AQ\n I="]', [1, -2, new Uint8Array([1, 2])]],
  ['a: |\n  \tb\nc:\td', { a: '\tb\n', c: 'd' }],
  ['a: [\n  1\n]\n', { a: [1] }],
  [
    'note: |2\n    Dear all,\n  #4711 has shipped.\n',
    { note: '  Dear all,\n#4711 has shipped.\n' },
  ],
  ['- >1\n  a\n b\n\n c\n- |2-\n   d\n  e\n', [' a\nb\nc\n', ' d\ne']],
  [
    'a: NO\rb: 2024-06-01\r\nc: |\r\n  x\r\n\r\n  y\r\n',
    { a: 'NO', b: '2024-06-01', c: 'x\n\ny\n' },
  ],
  [
    'a: >\n  x\n  y\n\nb: one\n  two\n\n  three\nc: "q\n  r"\nd: [1,\n  2]\n',
    { a: 'x y\n', b: 'one two\nthree', c: 'q r', d: [1, 2] },
  ],
  ['id: 9007199254740993\nn: 0x10\nzip: 00420', { id: 9007199254740993n, n: 16, zip: '00420' }],
  [
    '%YAML 1.1\n---\n- 010\n- no\n- 2024-06-01\n- 1_0.5\n- on',
    [8, false, '2024-06-01', 10.5, true],
  ],
  ['1.10: a\ntrue: b\n~: c\n"<<": d', { '1.10': 'a', true: 'b', '~': 'c', '<<': 'd' }],
  [
    '- &a {x: 1, y: 1}\n- &b {y: 2, z: 2}\n- 0\n- x: 3\n  <<: [*a, *b]\n  z: 3\n- *a',
    [{ x: 1, y: 1 }, { y: 2, z: 2 }, 0, { x: 3, y: 1, z: 3 }, { x: 1, y: 1 }],
  ],
  [
    '- a: 1\n  # c\n# d\n- - 1\n  - 2\n\n- |+\n  x\n\n- b\n- c\n',
    [{ a: 1 }, [1, 2], 'x\n\n', 'b', 'c'],
  ],
];

test.each(DOCUMENTS)('%j, whole and cut anywhere', async (text, expected) => {
  expect(read(text)).toEqual(expected);
  await fc.assert(
    fc.asyncProperty(cuts, async (sizes) => {
      expect(await readCut(text, 'yaml', sizes)).toEqual(
        Array.isArray(expected) ? expected : [expected],
      );
    }),
    { seed: 6, numRuns: 20, examples: [[[1]]] },
  );
});

test('select finds a list or a mapping in each document', () => {
  expect(
    read('data:\n  items: [1, 2]\n---\nx: &x [3]\ndata: {items: *x}', { select: 'data.items' }),
  ).toEqual([1, 2, 3]);
  expect(read('- db: {a: 1}', { select: '0.db' })).toEqual({ a: 1 });
  expect(() => read('data: {}', { select: 'data.constructor' })).toThrow('select finds nothing');
  expect(() => read('data: 1', { select: 'data' })).toThrow('neither a list nor a mapping');
});

test('__proto__ is data, merged or not', () => {
  const record = read('a: &a {__proto__: {admin: 1}}\nb: {<<: *a}');
  expect(JSON.stringify(record.b)).toBe('{"__proto__":{"admin":1}}');
  expect([record.a.admin, record.b.admin]).toEqual([undefined, undefined]);
});

test.each([
  ['secret: 1\nsecret: 2', 2, 1, 'twice'],
  ['1: a\n"1": secret', 2, 1, 'twice'],
  ['a: !secret x', 1, 4, 'tag'],
  ['a: !secret [x]', 1, 4, 'tag'],
  ['a: !!int secret', 1, 4, 'tag'],
  ['a: !!set {secret}', 1, 10, 'give the keepTags option'],
  ['a: !!binary "@@@secret"', 1, 13, 'not Base64'],
  ['a: !!float secret', 1, 4, 'does not fit'],
  ['{\n\t"a": "secret" "b"\n}', 2, 16, 'not expected'],
  ['a:\u00A0secret\nb: 1', 1, 3, 'no-break space'],
  ['a: !!map [secret]', 1, 4, 'does not fit'],
  ['%YAML 1.1\n---\na: !!float .', 3, 12, 'does not fit'],
  ['a: !!float 9007199254740993', 1, 12, 'rounded'],
  ['a:\n  b: 1\n\tsecret: 2', 3, 1, 'a tab cannot indent'],
  ['a:\n  b: 1\n  \tsecret: 2', 3, 3, 'a tab cannot indent'],
  ['a: 1\n\tsecret: 2', 2, 1, 'a tab cannot indent'],
  ['a:\n\t- secret\n\t- b', 2, 1, 'a tab cannot indent'],
  ['- a: 1\n\tsecret: 2', 2, 1, 'a tab cannot indent'],
  ['a: |\n\tsecret\n', 2, 1, 'a tab cannot indent'],
  ['a: |\n  b\n\tsecret\n', 3, 1, 'a tab cannot indent'],
  ['a: b\n\tsecret\n', 2, 1, 'a tab cannot indent'],
  ['a: [\n\tsecret\n]', 2, 1, 'a tab cannot indent'],
  ['a: "b\n\tsecret"', 2, 1, 'a tab cannot indent'],
  ['[secret]: 1', 1, 1, 'key must be text'],
  ['a: *secret', 1, 4, 'no anchor'],
  ['a: &secret [*secret]', 1, 13, 'its own anchor'],
  ['a: &x 1\n---\nb: *x', 3, 4, 'no anchor'],
  ['<<: secret', 1, 1, 'merge key'],
  ['a: 0.12345678901234567890123', 1, 4, 'rounded'],
  ['a: "\\secret"', 1, 5, 'escape'],
  ['a:\n\tsecret: 1', 2, 1, 'tab'],
  ['a: |secret\n  x', 1, 5, 'not expected'],
  ['a: 1\n... secret', 2, 5, 'not expected'],
  [`${'- a: 1\n'.repeat(100)}- a: "secret`, 101, 13, 'missing'],
  [`${'---\na: 1\n'.repeat(50)}b: *secret`, 101, 4, 'no anchor'],
])('error %# gives its place and no data', async (text, line, column, words) => {
  const error = faultOf(() => read(text, { name: 'a.yaml' }));
  expect(error).toBeInstanceOf(FormatError);
  expect(error).toMatchObject({
    file: 'a.yaml',
    line,
    column,
    message: expect.stringContaining(words),
  });
  expect(error.message).not.toContain('secret');
  await expect(readCut(text, 'yaml', [3])).rejects.toMatchObject({ line, column });
});

const chain = (count, link) =>
  `k0: &k0 {a: 1}\n${Array.from({ length: count }, (_, at) => `k${at + 1}: &k${at + 1} ${link(`*k${at}`)}`).join('\n')}`;

test.each([
  ['an alias bomb', chain(30, (alias) => `[${Array(9).fill(alias)}]`), {}, 'aliases'],
  ['a merge bomb', chain(30, (alias) => `{<<: [${Array(9).fill(alias)}]}`), {}, 'aliases'],
  [
    'long text used often',
    `a: &a ${'x'.repeat(100_000)}\nb: [${Array(1000).fill('*a')}]`,
    {},
    'recordSize',
  ],
  ['depth made of aliases', chain(20, (alias) => `[${alias}]`), { depth: 10 }, 'depth'],
  ['open brackets', '['.repeat(100_000), {}, 'depth'],
  ['open dashes', '- '.repeat(100_000), {}, 'depth'],
  ['one level too many', 'a: {b: {c: 1}}', { depth: 2 }, 'depth'],
  ['a long document', `a: ${'x'.repeat(200)}\n`, { recordSize: 100 }, 'recordSize'],
])('%s is refused', (_, text, limits, limit) => {
  expect(faultOf(() => read(text, { limits })).limit).toBe(limit);
});

test('input at the limits is read', () => {
  expect(read('- a: {b: 1}', { limits: { depth: 2 } })).toEqual([{ a: { b: 1 } }]);
  expect(read(`a: ${'['.repeat(511)}${']'.repeat(511)}`).a).toHaveLength(1);
  expect(read('- a: 1\n'.repeat(500), { limits: { recordSize: 50 } })).toHaveLength(500);
});

test.each(['- a: 1\n', '---\na: 1\n'])('%j streams', async (repeated) => {
  expect((await takeFromEndless('', repeated, 100, { format: 'yaml' })).at(-1)).toEqual({ a: 1 });
});

test.each(['text ', '  text\n'])('a scalar of %j with no end is refused', async (repeated) => {
  const options = { format: 'yaml', limits: { recordSize: 1000 } };
  await expect(takeFromEndless('a: ', repeated, 1, options)).rejects.toMatchObject({
    limit: 'recordSize',
  });
});
