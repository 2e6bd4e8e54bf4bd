import { formatText } from 'mapwright/files';
import { expect, test } from 'vitest';
import { loadSyntax } from '../../src/formats/load-syntax.js';

const csv = (records: unknown, options = {}) => formatText(records, 'csv', options);

test('nested objects are dotted columns, in any key order', () => {
  const records = [
    { id: 1, at: { x: 1, y: 2 } },
    { at: { y: 4 }, id: 2 },
    { id: 3, at: null },
    { 'at.x': 5 },
  ];
  expect(csv(records)).toBe('id,at.x,at.y\n1,1,2\n2,,4\n3,,\n,5,\n');
});

test('dates, bigints and lists are exact', () => {
  const record = {
    at: new Date(1),
    big: -(2n ** 64n),
    list: [2n ** 64n, 'a', { b: null }],
    none: {},
    ok: false,
  };
  expect(csv(record)).toBe(
    'at,big,list,none,ok\n1970-01-01T00:00:00.001Z,-18446744073709551616,"[18446744073709551616,""a"",{""b"":null}]",{},false\n',
  );
});

test('columns gives the order', () => {
  expect(csv([{ a: 1 }, { a: 2, b: 3 }], { columns: ['b', 'a'] })).toBe('b,a\n,1\n3,2\n');
});

test('a key outside columns is an error', () => {
  expect(() => csv([{ a: 1, b: { c: 2, d: 3 } }], { columns: ['a', 'b.c'] })).toThrow(
    /^0\.b\.d: columns does not name/,
  );
});

test('a column that names an object holds it as JSON', () => {
  expect(csv([{ a: { b: 1 } }], { columns: ['a'] })).toBe('a\n"{""b"":1}"\n');
});

test('no records give the header, if it is known', () => {
  expect([csv([]), csv([], { columns: ['a', 'b'] })]).toEqual(['', 'a,b\n']);
});

test.each(['=1+1', '+A1', '-2+3', '@SUM(A1)', '\t=1', ' =1'])(
  'the formula %j is neutralised',
  (text) => {
    expect(csv([{ a: text, b: 1 }])).toBe(`a,b\n'${text},1\n`);
    expect(csv([{ a: text, b: 1 }], { escapeFormulas: false })).toBe(`a,b\n${text},1\n`);
  },
);

test('headers and objects that stand for text are neutralised, and numbers are not', () => {
  expect(csv([{ '=a': -5, b: '-5', c: '-1.5e3', d: { toJSON: () => '=1' } }])).toBe(
    "'=a,b,c,d\n-5,-5,-1.5e3,'=1\n",
  );
});

test('the delimiter decides what is quoted', () => {
  expect(csv([{ a: '1,5', b: 'x;y' }], { delimiter: ';' })).toBe('a;b\n1,5;"x;y"\n');
  expect(formatText([{ a: '1,5', b: 'x\ty' }], 'tsv')).toBe('a\tb\n1,5\t"x\ty"\n');
});

test('what a cell cannot hold is refused with its path', () => {
  const loop: Record<string, unknown> = {};
  loop.self = loop;
  for (const value of [Number.NaN, new Date(Number.NaN), new Map(), () => 1, [undefined], loop]) {
    expect(() => csv([{ a: { b: value } }])).toThrow(/^0\.a\.b/);
  }
  expect(() => csv([{ 'a.b': 1, a: { b: 2 } }])).toThrow('two keys give this column');
  expect(() => csv([[1]])).toThrow('expected an object for a row');
  expect(() => csv([], { columns: ['a', 'a'] })).toThrow('columns names a twice');
});

test('a refused first record does not settle the columns', async () => {
  const writer = (await loadSyntax('csv')).writer({});
  expect(() => writer.write({ a: Number.NaN })).toThrow('NaN');
  expect(writer.write({ b: 1 }) + writer.end()).toBe('b\n1\n');
});
