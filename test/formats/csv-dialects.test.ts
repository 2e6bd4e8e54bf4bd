import fc from 'fast-check';
import { parseText } from 'mapwright/files';
import { describe, expect, test } from 'vitest';
import { quietly, readEveryWay } from './read-every-way.js';

const read = (text, options = {}) => readEveryWay(text, { format: 'csv', ...options });
const errorOf = async (text, options = {}) => (await read(text, options)).records;

describe('a second row of header', () => {
  const table =
    'Date,Travel,,Total\n,Air,Rail,\n04/04/2014,,65.60,65.60\n09/04/2014,16.00,,16.00\n';

  test.each([
    table,
    `${table},Total for Q1,,81.60\n`,
    `${table},Summe,,81.60\n,VAT,,16.32\n,Due,,97.92\n`,
    `${table},Subtotal,,81.60\n10/04/2014,1.00,,1.00\n`,
    `${table}Source: finance,,,\n`,
    'site,depth,heat\nname,m,K\nA,1,280\nB,,281\nC,3,n/a\nMean,about 2,280.5\n',
  ])('is reported in %j', async (text) => {
    expect((await read(text)).warnings).toEqual(['row-looks-like-header']);
    expect((await read(text, { dataRow: 3 })).warnings).toEqual([]);
  });

  test.each([
    'score,name\n,Ada\n5,Bob\n,Cy\n7,Di\n',
    'name,a,b\nAda,absent,absent\nBob,1,2\nCy,absent,3\nDi,4,absent\n',
    'off,name,sum\n,Ada,\n,Bob,3\n,Cy,4\n5,Di,6\n',
  ])('is not seen in %j', async (text) => {
    expect((await read(text)).warnings).toEqual([]);
  });
});

describe('padding round a quoted cell', () => {
  test.each([
    'a,b,c\nx,"1,200.00"\t,y\n',
    'a,b,c\nx,"1,200.00" \t\t ,"y"\t\r\n',
    'a,b,c\nx,\t"1,200.00",y',
    'a;b;c\nx;"1,200.00"\u00A0;y',
    '"a"\t,"b"\t,"c"\t\n"x"\t,"1,200.00"\t,"y"\t\n',
    '"a","b","c"\t\n"x","1,200.00","y"\t\n',
  ])('is left out of %j', async (text) => {
    expect(await read(text)).toEqual(quietly([{ a: 'x', b: '1,200.00', c: 'y' }]));
  });

  test.each(['\t"hi" she said', '\t"5 inch', '12\t'])('%j is text', async (b) => {
    const { records } = await read(`a,b\nx,${b}\ny,"z"\n`);
    expect(records).toEqual([
      { a: 'x', b },
      { a: 'y', b: 'z' },
    ]);
  });

  test('a tab still parts cells, and text after the padding is refused', async () => {
    expect(await read('"a"\t"b"\n"x"\t,5\n')).toEqual(quietly([{ a: 'x', b: ',5' }]));
    expect(await errorOf('a,b\n"x"\ty,1\n')).toMatch(/^2:5: text follows a closing quote/);
  });
});

describe('rowNames', () => {
  const alpha = { column_1: 'Alpha', mpg: '21', cyl: '6' };

  test.each([
    ['"mpg","cyl"\n"Alpha",21,6', {}, [alpha]],
    ['"mpg"\t"cyl"\n"Alpha"\t21\t6\n"Alpha"\t21\t6\n', {}, [alpha, alpha]],
    ['"mpg" "cyl"\n"Alpha" 21 6\n', { delimiter: ' ' }, [alpha]],
    ['Cars\nmpg,cyl\nAlpha,21,6\n', { headerRow: 2 }, [alpha]],
    ['"mpg";"cyl"\n"Alpha";21,5;6\n"Alpha";21;6\n', {}, [{ ...alpha, mpg: '21,5' }, alpha]],
    ['mpg,cyl\nAlpha,21,\nAlpha,21,6\n', {}, [{ ...alpha, cyl: '' }, alpha]],
    [
      '"mpg"\n"A",21\n"B",22\n',
      {},
      [
        { column_1: 'A', mpg: '21' },
        { column_1: 'B', mpg: '22' },
      ],
    ],
  ])('is named by the error for %j, and reads it', async (text, options, records) => {
    expect(await errorOf(text, options)).toContain('give the rowNames option');
    expect(await read(text, { ...options, rowNames: true })).toEqual(quietly(records));
  });

  test('takes a header that has a place for them, and one with no rows', async () => {
    const rowNames = true;
    expect(await read('"","mpg","cyl"\n"Alpha",21,6', { rowNames })).toEqual(quietly([alpha]));
    expect(await read('"mpg"\n', { rowNames })).toEqual(quietly([]));
  });

  test("the error for R's default, spaces, names delimiter first", async () => {
    expect(await errorOf('"mpg" "cyl"\n"Alpha" 21 6\n')).toContain('give the delimiter option');
  });

  test('refuses a row without its name', async () => {
    expect(await errorOf('a,b\n1,2\n', { rowNames: true })).toMatch(/^2:4: the row has 2 cells/);
  });

  test('is no advice for one long row among others', async () => {
    expect(await errorOf('a,b\n1,2\n3,4,5\n')).not.toContain('rowNames');
  });
});

describe('quote and escape', () => {
  const backslash = { escape: '\\' };

  test.each([
    [String.raw`"say \"hi\" now"`, backslash, 'say "hi" now'],
    [String.raw`"5\""`, backslash, '5"'],
    [String.raw`"x\",y"`, backslash, 'x",y'],
    [String.raw`x\,y`, backslash, 'x,y'],
    [String.raw`"\"C:\temp\\"`, backslash, '"C:\\temp\\'],
    ["'x, y'", { quote: "'" }, 'x, y'],
    ["'it''s \"x\",\ny'", { quote: "'" }, 'it\'s "x",\ny'],
    [String.raw`'it\'s, y'`, { quote: "'", ...backslash }, "it's, y"],
  ])('the error for %s names %j, which reads it', async (cell, options, b) => {
    const text = `a,b\n1,${cell}\n`;
    for (const name in options) expect(await errorOf(text)).toContain(`give the ${name} option`);
    expect(await read(text, options)).toEqual(quietly([{ a: '1', b }]));
  });

  test('where there is no error, a warning names them', async () => {
    const single = "'a','b'\n1,'x'\n";
    expect((await read(single)).warnings).toEqual(['cells-look-quoted']);
    expect(await read(single, { quote: "'" })).toEqual(quietly([{ a: '1', b: 'x' }]));
    const tabbed = 'a\tb\n1\t"say \\"hi\\""\n';
    expect((await read(tabbed)).warnings).toEqual(['quotes-look-escaped']);
    expect(await read(tabbed, backslash)).toEqual(quietly([{ a: '1', b: 'say "hi"' }]));
    expect((await read("a,b\nAda,'Tis'\n")).warnings).toEqual([]);
  });

  test('an escaped line end is text, and counts as a line', async () => {
    expect(await errorOf('a,b\n1,x\\\r\ny\n2\n', backslash)).toMatch(/^4:2: the row has 1 cell/);
    expect(await read('a,b\n1,x\\\ny\\', backslash)).toEqual(quietly([{ a: '1', b: 'x\ny\\' }]));
  });

  test('any cells come back, also past the first rows', async () => {
    const cell = fc.string({ unit: fc.constantFrom(...'ab"\'\\,;\n\t '), maxLength: 5 });
    const rows = fc.array(fc.record({ a: cell, b: cell }), { minLength: 14, maxLength: 30 });
    const property = fc.asyncProperty(rows, fc.constantFrom('"', "'"), async (records, quote) => {
      const write = (text) =>
        /^[ab]+$/.test(text) ? text : quote + text.replace(/["'\\]/g, escapeIn(quote)) + quote;
      const lines = records.map(({ a, b }) => `${write(a)},${write(b)}\n`);
      const result = await read(`a,b\n${lines.join('')}`, { quote, ...backslash });
      expect(result.records).toEqual(records);
    });
    const escapeIn = (quote) => (char) => (char === quote || char === '\\' ? `\\${char}` : char);
    await fc.assert(property, { numRuns: 40 });
  });

  test.each([
    [{ quote: '' }, 'quote must be one punctuation mark'],
    [{ quote: "''" }, 'quote must be one punctuation mark'],
    [{ quote: ';' }, 'and no delimiter'],
    [{ escape: true }, 'escape must be one punctuation mark'],
    [{ escape: '\n' }, 'escape must be one punctuation mark'],
    [{ escape: ':', delimiter: ':' }, 'and no delimiter'],
    [{ rowNames: 'id' }, 'rowNames must be true or false'],
    [{ rowNames: true, header: false }, "rowNames needs the file's own header"],
  ])('%j is refused', (options, message) => {
    expect(() => parseText('a,b\n', 'csv', options as never)).toThrow(message);
  });
});
