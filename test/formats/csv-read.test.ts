import { FormatError, parseText, readRecords } from 'mapwright/files';
import { describe, expect, test } from 'vitest';
import { openInput } from '../../src/files/open-input.js';
import { Unreadable } from '../../src/formats/format.js';

const people = [
  { id: '1', name: 'Ada', city: 'Oslo' },
  { id: '2', name: 'Bob', city: 'Rome' },
];
const clean = 'id,name,city\n1,Ada,Oslo\n2,Bob,Rome\n';
const semicolons = clean.replaceAll(',', ';');

/** Reads the text whole and a character at a time, which must agree. Faults are given as their messages. */
async function read(text: string, options = {}) {
  const results = [];
  for (const chunks of [[text], [...text]]) {
    const seen = [];
    try {
      for await (const { records, lines } of openInput(chunks as never, {
        format: 'csv',
        ...options,
      }).batches()) {
        seen.push(
          ...records.map((record, index) => [
            lines[index],
            record instanceof Unreadable ? [record.error.message, record.text] : record,
          ]),
        );
      }
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      seen.push(['thrown', error.message]);
    }
    results.push(seen);
  }
  expect(results[1]).toEqual(results[0]);
  return results[0];
}

const recordsOf = async (text: string, options = {}) =>
  (await read(text, options)).map(([, record]) => record);

describe('files as people save them', () => {
  test.each([
    ['a byte-order mark', `\uFEFF${clean}`],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['CR', clean.replaceAll('\n', '\r')],
    ['CR CR LF', clean.replaceAll('\n', '\r\r\n')],
    ['mixed line ends', 'id,name,city\r\n1,Ada,Oslo\r2,Bob,Rome\n'],
    ['no last line end', clean.trimEnd()],
    ['a DOS end mark', `${clean}\x1A`],
    ['semicolons', semicolons],
    ['tabs', clean.replaceAll(',', '\t')],
    ['bars', clean.replaceAll(',', '|')],
    ['a space after each comma', clean.replaceAll(',', ', ')],
    ['a sep line', `sep=:\r\n${clean.replaceAll(',', ':')}`],
    ['a quoted sep line and a title', `"sep=;"\nPeople\n${semicolons}`],
    ['blank rows', '\n \nid,name,city\n\n1,Ada,Oslo\n,,\n , \n2,Bob,Rome\n,,\n\n'],
    ['a title', `People\n${clean}`],
    ['a padded title', `People;;\n;;\n${semicolons}`],
    ['a title with a comma, set apart', `People, by city\n\n${clean}`],
    ['a title with a comma, over semicolons', `People, by city\n${semicolons}`],
    ['a title and notes', `People,,\nSaved:,today,\n,,\n${clean}`],
    ['spaces around names', ' id , name ," city "\n1,Ada,Oslo\n2,Bob,Rome\n'],
    ['trailing empty columns', clean.replaceAll('\n', ',,\n')],
    ['a trailing comma on rows alone', 'id,name,city\n1,Ada,Oslo,\n2,Bob,Rome,\n'],
    ['a trailing comma on the header alone', clean.replace('\n', ',\n')],
    ['an empty first column', ',id,name,city\n,1,Ada,Oslo\n,2,Bob,Rome\n'],
    ['quotes on every cell', clean.replace(/\w+/g, '"$&"')],
  ])('%s', async (_name, text) => {
    expect(await recordsOf(text)).toEqual(people);
  });

  test('decimal commas do not hide semicolons', async () => {
    expect(await recordsOf('sku;price\na;1,5\nb;2,5\n')).toEqual([
      { sku: 'a', price: '1,5' },
      { sku: 'b', price: '2,5' },
    ]);
  });

  test('one column keeps its first row as the header', async () => {
    expect(await recordsOf('tag\na\nb;c\nd\n')).toEqual([
      { tag: 'a' },
      { tag: 'b;c' },
      { tag: 'd' },
    ]);
  });

  test('a column with values and no name is named by its place', async () => {
    expect(await recordsOf(',a,b\n0,x,y\n1,z,w\n')).toEqual([
      { column_1: '0', a: 'x', b: 'y' },
      { column_1: '1', a: 'z', b: 'w' },
    ]);
  });

  test('a quote in TSV that wraps no whole cell is text', () => {
    expect(parseText('a\tb\n"Big" Al\t5"\n', 'tsv')).toEqual([{ a: '"Big" Al', b: '5"' }]);
  });
});

describe('ambiguous files', () => {
  test('two delimiters that fit', async () => {
    const text = 'a;b,c\n1;2,3\n';
    expect(await recordsOf(text)).toEqual([
      '1:1: the delimiter may be "," or ";": give the delimiter option',
    ]);
    expect(await recordsOf(text, { delimiter: ';' })).toEqual([{ a: '1', 'b,c': '2,3' }]);
  });

  test('a title, or one column', async () => {
    const text = 'tags\na;b\nc;d\n';
    expect(await recordsOf(text)).toEqual([
      expect.stringMatching(/^1:1: .* on line 2: give the headerRow option$/),
    ]);
    expect(await recordsOf(text, { headerRow: 1 })).toEqual([{ tags: 'a;b' }, { tags: 'c;d' }]);
    expect(await recordsOf(text, { headerRow: 2 })).toEqual([{ a: 'c', b: 'd' }]);
  });

  test('a note beside a table does not make its row the header', async () => {
    expect(await recordsOf('name,\nAda,\nBob,late\nCy,\n')).toEqual([
      { name: 'Ada' },
      [expect.stringMatching(/^3:5: column 2 has a value but no name/), 'Bob,late'],
      { name: 'Cy' },
    ]);
  });

  test.each(['Sales\n2023;2024\n1;2\n', `${'note\n'.repeat(12)}${semicolons}`])(
    'a doubtful title in %j',
    async (text) => {
      expect(await recordsOf(text)).toEqual([expect.stringContaining('give the headerRow option')]);
    },
  );

  test('headerRow counts every line, whatever is on it', async () => {
    expect(await read(`"open\r\n\r\nx,y,z\r\n${clean}`, { headerRow: 4 })).toEqual([
      [5, people[0]],
      [6, people[1]],
    ]);
    expect(() => parseText(clean, 'csv', { headerRow: 9 })).toThrow('check headerRow');
  });

  test('malformed options are refused', () => {
    expect(() => parseText(clean, 'csv', { headerRow: 0 })).toThrow(
      'headerRow must be a whole number',
    );
    expect(() => parseText(clean, 'csv', { delimiter: '::' })).toThrow(
      'delimiter must be one character',
    );
  });
});

describe('records', () => {
  test('values stay text', () => {
    expect(parseText('sku,zip,note\n1e3,00420, null \n', 'csv')).toEqual([
      { sku: '1e3', zip: '00420', note: ' null ' },
    ]);
  });

  test('dotted columns nest, unless the dot is prose or the parent is a column', () => {
    const text = 'a.b,a.c.d,No.,No. of items,PM2.5,x,x.y\n1,2,3,4,5,6,7\n';
    expect(parseText(text, 'csv')).toEqual([
      {
        a: { b: '1', c: { d: '2' } },
        'No.': '3',
        'No. of items': '4',
        'PM2.5': '5',
        x: '6',
        'x.y': '7',
      },
    ]);
    expect(parseText('a.b,c\n1,2\n', 'csv', { flat: true })).toEqual([{ 'a.b': '1', c: '2' }]);
  });

  test('names stay data', () => {
    const [record] = parseText(
      '__proto__.flag,constructor,"\'});""\\"\n1,2,3\n',
      'csv',
    ) as object[];
    expect(Object.getPrototypeOf(record)).toBe(Object.prototype);
    expect(Object.entries(record)).toEqual([
      ['__proto__', { flag: '1' }],
      ['constructor', '2'],
      ['\'});"\\', '3'],
    ]);
  });

  test('the outline has the columns, even of a file with no rows', async () => {
    const input = openInput(['a.b, c\n'] as never, { format: 'csv' });
    for await (const batch of input.batches()) expect.unreachable(`${batch}`);
    expect(input.outline.columns).toEqual(['a.b', 'c']);
  });

  test('a plain file gives its first record before more is read', async () => {
    async function* source() {
      yield 'a,b\n1,2\n';
      throw new Error('read too far');
    }
    expect(
      (await readRecords(source(), { format: 'csv' })[Symbol.asyncIterator]().next()).value,
    ).toEqual({
      a: '1',
      b: '2',
    });
  });

  test('a very wide table is read', () => {
    const names = Array.from({ length: 20_000 }, (_, index) => `c${index}`);
    expect(parseText(`${names}\n${names}\n`, 'csv')).toEqual([
      Object.fromEntries(names.map((name) => [name, name])),
    ]);
  });
});

describe('faults', () => {
  test('two columns of one name', async () => {
    expect(await recordsOf('\nid,name, id\n1,2,3\n', { name: 'in.csv' })).toEqual([
      expect.stringMatching(/^in.csv:2:9: columns 1 and 3 have the same name/),
    ]);
  });

  test('a bad row is reported with its place and text, and the rows around it are read', async () => {
    expect(await read('a,b\n"x\r\ny",1\n2\n3,4,5\n"6"7,8\n9,0,\n1,2')).toEqual([
      [2, { a: 'x\r\ny', b: '1' }],
      [4, [expect.stringMatching(/^4:2: the row has 1 cell, but the header has 2/), '2']],
      [5, [expect.stringMatching(/^5:5: the row has 3 cells/), '3,4,5']],
      [6, [expect.stringMatching(/^6:4: text follows a closing quote/), '"6"7,8']],
      [7, [expect.stringMatching(/^7:5: the row has 3 cells/), '9,0,']],
      [8, { a: '1', b: '2' }],
    ]);
  });

  test('a value under no name is not dropped', async () => {
    expect((await recordsOf('a,b,\n1,2,\n3,4,5\n'))[1]).toEqual([
      expect.stringMatching(/^3:5: column 3 has a value but no name/),
      '3,4,5',
    ]);
  });

  test.each(['a,b\n1,2\n3,"x\n4,5\n', 'a,b\n1,2\n3,"x\n4,"y"\n'])(
    'an unclosed quote in %j',
    async (text) => {
      expect(await recordsOf(text)).toEqual([
        { a: '1', b: '2' },
        expect.stringMatching(/^3:3: this quote is not closed: .*set quoting to false/),
      ]);
    },
  );

  test.each([
    ['a,b\n1,"', 'x,y\n', /^2:3: this quote is not closed within 1000 characters/],
    ['a,b\n1,2\n', 'xxxx', /^3:1: more than 1000 characters/],
    ['', 'xxxx', /^1:1: more than 1000 characters/],
  ])('endless input after %j is refused at the limit', async (start, piece, message) => {
    function* endless() {
      yield start;
      for (;;) yield piece.repeat(1000);
    }
    const all = async () => {
      for await (const _ of readRecords(endless() as never, {
        format: 'csv',
        limits: { recordSize: 1000 },
      }));
    };
    await expect(all()).rejects.toThrow(message);
  });

  test('a row of endless cells is refused', () => {
    expect(() => parseText(`a,b\n${','.repeat(200_000)}x\n`, 'csv')).toThrow(
      '2:100001: more than 100000 cells',
    );
  });

  test('the limits hold for a whole row and for a name', () => {
    expect(() =>
      parseText(`a,b\n1,2\n3,${'x'.repeat(20)}\n`, 'csv', { limits: { recordSize: 10 } }),
    ).toThrow('3:1: more than 10');
    expect(() => parseText('x,a.b.c\n', 'csv', { limits: { depth: 2 } })).toThrow(
      '1:3: more than 2 levels',
    );
  });
});
