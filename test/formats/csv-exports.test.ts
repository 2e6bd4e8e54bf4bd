import { parseText, readRecords } from 'mapwright/files';
import { describe, expect, test } from 'vitest';
import { collect, randomChunks } from '../files/support.js';

/** Reads the text whole and in pieces, which must agree on records, error and warnings. */
async function read(text: string, options = {}) {
  const results = [];
  for (const chunks of [[text], [...text], randomChunks(text)]) {
    const warnings = [];
    const onWarning = ({ code, line }) => warnings.push(line ? `${code}:${line}` : code);
    const all = collect(readRecords(chunks as never, { format: 'csv', onWarning, ...options }));
    results.push({ records: await all.catch((error) => error.message), warnings });
  }
  expect(results.slice(1)).toEqual([results[0], results[0]]);
  return results[0];
}

const HEADER = 'date,payee,amount\n';
const ROWS = '2024-03-01,Bakery,-4.50\n2024-03-02,Salary,900.00\n';
const payments = [
  { date: '2024-03-01', payee: 'Bakery', amount: '-4.50' },
  { date: '2024-03-02', payee: 'Salary', amount: '900.00' },
];
const header = ['date', 'payee', 'amount'];
const quietly = (records) => ({ records, warnings: [] });

describe('a file with no header', () => {
  test.each([
    '2024-03-01,Bakery,-4.50',
    ROWS,
    '01.03.2024;Bakery;-4,50\n02.03.2024;Rent;-700,00\n',
    '"03/01/2024","-4.50","*","","BAKERY"\n',
    '1,Ada,Oslo\n2,Bob,Rome\n',
    '1,2,3\n4,5,6\n',
    'Ada,ada@example.com\n',
    'Ada,Oslo\nBob,Oslo\n',
    '1 Mar 2024,Bakery,$4.50\n',
  ])('%j is warned of, unless an option confirms the header', async (text) => {
    expect((await read(text)).warnings).toEqual(['header-looks-like-data:1']);
    expect((await read(text, { header: true })).warnings).toEqual([]);
    expect((await read(text, { headerRow: 1 })).warnings).toEqual([]);
  });

  test.each([
    HEADER,
    'country,2023,2024,total\n',
    'country,2023,2024,total\nNorway,1,2,3\n',
    'country,1/22/20,1/23/20\nNorway,1,2\n',
    'name,1,2,3\nAda,5,4,5\n',
    'id,10,20\n7,5,4\n',
  ])('%j is a header', async (text) => {
    expect((await read(text)).warnings).toEqual([]);
  });

  test('header names the columns, or numbers them', async () => {
    expect(await read(ROWS, { header })).toEqual(quietly(payments));
    expect(await read('a;1,5;x\n', { header })).toEqual(
      quietly([{ date: 'a', payee: '1,5', amount: 'x' }]),
    );
    expect(await read('sep=;\na;\nb;c', { header: false })).toEqual(
      quietly([
        { column_1: 'a', column_2: '' },
        { column_1: 'b', column_2: 'c' },
      ]),
    );
  });

  test('no row is taken for a title, and no cell is dropped', async () => {
    expect((await read(`Statement\n${ROWS}`, { header })).records).toMatch(/^1:10: .* 1 cell/);
    expect((await read(ROWS, { header: ['a', 'b'] })).records).toMatch(/^1:19: .* 3 cells/);
    expect((await read('a\nb,c\n', { header: false, raggedRows: true })).records).toEqual([
      { column_1: 'a' },
      { column_1: 'b', column_2: 'c' },
    ]);
  });

  test.each([
    [`Statement\n\n${ROWS}`, { dataRow: 2 }],
    [`Statement\nx,"two\nlines",x\n${ROWS}`, { headerRow: 2 }],
    [`Statement\n\n${ROWS}`, { headerRow: 2 }],
  ])('names go with what lies above the records in %j', async (text, options) => {
    expect(await read(text, { header, ...options })).toEqual(quietly(payments));
  });

  test.each([[[]], [['a', 'a']], [['a', '']], ['a,b']])('header %j is refused', (names) => {
    expect(() => parseText('', 'csv', { header: names as never })).toThrow('different names');
  });
});

describe('a preamble', () => {
  test.each([
    ['Account,12345\nCurrency,EUR\n\n', 4],
    ['Account,Savings\nCurrency,EUR\n\n', 4],
    ['Account,12345\nCurrency,EUR\n', 3],
    ['Account:,12345,\nCurrency:,EUR,\n,,\n', 4],
    ['Statement\n\nOwner,Ada\nFrom,2024-03-01\n\nAmounts are in EUR\n\n', 8],
    [`${'Label,text\n'.repeat(15)}\n`, 17],
    ['Statement\n', 2],
    ['Account,NO9386011117947\nCurrency,EUR\n', 3],
    ['# saved today, by a tool\n# in EUR\n', 3],
    ['Statement,March\n,provisional\n\nBalance,5\n\n', 6],
  ])('%j is skipped, with a warning', async (preamble, line) => {
    for (const delimiter of [',', ';']) {
      const text = (preamble + HEADER + ROWS).replaceAll(',', delimiter);
      expect(await read(text)).toEqual({
        records: payments,
        warnings: [`preamble-skipped:${line}`],
      });
      expect(await read(text, { headerRow: line })).toEqual(quietly(payments));
    }
  });

  test('may be as wide as the table, or stand above no rows', async () => {
    const preamble = 'Account,12345\nCurrency,EUR\n\n';
    expect((await read(`${preamble}date,amount\n2024-03-01,4\n`)).records).toEqual([
      { date: '2024-03-01', amount: '4' },
    ]);
    expect(await read(preamble + HEADER)).toEqual({
      records: [],
      warnings: ['preamble-skipped:4'],
    });
  });

  test('that is read as the table is reported', async () => {
    const text = `Account,Type,Balance\n123,Savings,100.00\n\n${HEADER}${ROWS}`;
    expect((await read(text)).warnings).toEqual(['row-looks-like-header:4']);
  });

  test('a first table is no preamble', async () => {
    const { records } = await read('Country,2023\nNorway,5\n\nRegion,Total\n1,4\n');
    expect(records[0]).toEqual({ Country: 'Norway', 2023: '5' });
  });

  test('a blank row inside a table starts no other', async () => {
    const { records, warnings } = await read('Name,City\nAda,Oslo\n\nBob,Rome\nCy,Bern\n');
    expect([records.length, warnings]).toEqual([3, []]);
  });
});

describe('each refusal names the option that reads the file', () => {
  test.each([
    ['id,note,note\n1,a,b\n', { repairHeader: true }, [{ id: '1', note: 'a', note_2: 'b' }]],
    ['a,a,a_2\n1,2,3\n', { repairHeader: true }, [{ a: '1', a_3: '2', a_2: '3' }]],
    ['id,q,\n1,a,b\n', { repairHeader: true }, [{ id: '1', q: 'a', column_3: 'b' }]],
    ['a,b,c\n1,2\n', { raggedRows: true }, [{ a: '1', b: '2', c: '' }]],
    [
      'a,b\n1,2\n3,4,,\n',
      { raggedRows: true },
      [
        { a: '1', b: '2' },
        { a: '3', b: '4' },
      ],
    ],
    [`${HEADER}${ROWS}\nBalance,895.50\nEnd\n\n`, { footerRows: 2 }, payments],
    ['a,b\n"Big" Al,5\n', { quoting: false }, [{ a: '"Big" Al', b: '5' }]],
    ['a\tb\n1\t"x\n', { quoting: false }, [{ a: '1', b: '"x' }]],
  ])('%j with %j', async (text, options, records) => {
    expect((await read(text)).records).toContain(Object.keys(options)[0]);
    expect((await read(text, options)).records).toEqual(records);
  });

  test('raggedRows drops no value', async () => {
    expect((await read('a,b\n1,2,3\n', { raggedRows: true })).records).toMatch(/^2:5: .* 3 cells/);
  });
});

test('more rows of header are reported, and dataRow skips them', async () => {
  const text = 'Start,Q1\nStart date,"How old\nare you?"\n{a},{b}\n2024-03-01,31\n';
  expect((await read(text)).warnings).toEqual(['row-looks-like-header:2']);
  expect(await read(text, { dataRow: 5 })).toEqual(quietly([{ Start: '2024-03-01', Q1: '31' }]));
  expect((await read('ID,Smoke?\n,Response\n101,No\n')).warnings).toEqual([
    'row-looks-like-header:2',
  ]);
  expect((await read('name,a,b\nAda,NA,NA\nBob,1,2\n')).warnings).toEqual([]);
});

test('a quoted TSV cell that spans rows of the right width is reported', async () => {
  const text = 'id\tnote\n1\t"\n2\t"\n3\tz\n';
  expect((await read(text)).warnings).toEqual(['quote-spans-rows:2']);
  expect((await read(text, { quoting: true })).warnings).toEqual([]);
  expect(await read(text, { quoting: false })).toEqual(
    quietly([
      { id: '1', note: '"' },
      { id: '2', note: '"' },
      { id: '3', note: 'z' },
    ]),
  );
  expect((await read('id\tnote\n1\t"a\nb"\n')).warnings).toEqual([]);
});

test('an option that the format ignores is reported', async () => {
  expect((await read(HEADER, { select: 'data' })).warnings).toEqual(['option-ignored']);
  const messages = [];
  parseText('[]', 'json', {
    header,
    flat: true,
    onWarning: ({ message }) => messages.push(message),
  });
  expect(messages).toEqual(['header and flat have no effect on JSON input']);
});

test('a last row of totals is reported, however long the table', async () => {
  const text = `${HEADER}${ROWS.repeat(10)}Total,,895.50\n`;
  expect((await read(text)).warnings).toEqual(['row-looks-like-footer:22']);
  expect((await read(text, { footerRows: 0 })).warnings).toEqual([]);
});
