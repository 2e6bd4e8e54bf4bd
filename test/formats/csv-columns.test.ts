import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { text as readAll } from 'node:stream/consumers';
import { formatText, parseText, readRecords, writeRecords } from 'mapwright/files';
import { describe, expect, test } from 'vitest';
import { restoreOrder } from '../../src/formats/csv/column-order.js';
import { tempFolder } from '../files/support.js';

async function writeFile(records, options = {}) {
  const path = join(tempFolder(), 'out.csv');
  await writeRecords(path, records, options);
  return readFileSync(path, 'utf8');
}

function* withLateKey(index: number) {
  for (let id = 0; id < index; id++) yield { id };
  yield { id: index, note: 'x' };
}

describe('finding the columns', () => {
  test.each([
    [[{ id: 1 }, { id: 2, note: 'x' }], 'id,note\n1,\n2,x\n'],
    [[{ size: null }, { size: { w: 3 } }], 'size.w\n""\n3\n'],
    [[{ a: {}, z: 1 }, { a: { w: 3 } }, { a: { h: 4 } }], 'a.w,a.h,z\n,,1\n3,,\n,4,\n'],
    [[{ a: 5 }, { a: { w: 3 } }], 'a,a.w\n5,\n,3\n'],
    [
      [
        { a: 1, b: undefined },
        { a: 2, c: undefined },
      ],
      'a,b\n1,\n2,\n',
    ],
    [[{}, { a: 1 }], 'a\n""\n1\n'],
  ])('%j', async (records, text) => {
    expect(formatText(records, 'csv')).toBe(text);
    expect(await writeFile(records.values())).toBe(text);
  });

  test('a file takes them from 10,000 records, and formatText from all', async () => {
    expect(await writeFile(withLateKey(9_999))).toMatch(/^id,note\n0,\n/);
    await expect(writeFile(withLateKey(10_000))).rejects.toThrow(
      /^10000\.note: the first 10000 records have no such column: pass columns/,
    );
    expect(formatText([...withLateKey(10_000)], 'csv')).toMatch(/^id,note\n/);
  });

  test('a stream looks ahead when the input is a file', async () => {
    const path = join(tempFolder(), 'in.json');
    writeFileSync(path, '[{"id":1},{"id":2,"note":"x"}]');
    const output = new PassThrough();
    const text = readAll(output);
    await writeRecords(output, readRecords(path), { format: 'csv' });
    expect(await text).toBe('id,note\n1,\n2,x\n');
  });

  test('a stream to a stream is not held back', async () => {
    const output = new PassThrough();
    async function* source() {
      yield { id: 1 };
      const first = await new Promise((resolve) => output.once('data', resolve));
      expect(`${first}`).toBe('id\n1\n');
    }
    expect(await writeRecords(output, source(), { format: 'csv' })).toBe(1);
  });

  test('a record that is held back is written as it was, and refused at its own index', async () => {
    function* reused() {
      const record = { id: 0 };
      for (; record.id < 2; record.id++) yield record;
    }
    expect(await writeFile(reused())).toBe('id\n0\n1\n');
    await expect(writeFile([{ a: 1 }, { a: Number.NaN }, { a: 2 }])).rejects.toThrow(/^1\.a: /);
  });

  test('keys without end are refused', () => {
    const records = Array.from({ length: 20_000 }, (_, index) => ({ [`k${index}`]: 1 }));
    expect(() => formatText(records, 'csv')).toThrow('more than 16384 different keys');
  });
});

describe('a table written back', () => {
  test.each([
    'country,2023,2024,total\nNorway,1,2,3\n',
    'name,2024,2023\nAda,1,2\n',
    'a.x,b,a.y,q.2,q.1\n1,2,3,4,5\n',
    'country,2023\n',
  ])('%j stays as it is', async (text) => {
    expect(await writeFile(readRecords([Buffer.from(text)], { format: 'csv' }))).toBe(text);
    expect(formatText(parseText(text, 'csv'), 'csv')).toBe(text);
  });

  test.each([
    ['2023,2024,country,total,more', 'country,2023,2024,total,more'],
    ['2023,2024,name,total', 'name,2023,2024,total'],
    ['2023,2024,name,sum', 'name,2023,2024,sum'],
    ['2024,country', 'country,2024'],
    ['total,country', 'total,country'],
  ])('the keys %s of a mapping become %s', (keys, columns) => {
    const input = ['country', '2023', '2024', 'total'];
    expect(restoreOrder(keys.split(','), input).join()).toBe(columns);
  });
});

test('a row with toJSON is written as what that gives', () => {
  class Row {
    hidden = true;
    toJSON() {
      return { id: 1, to: { zip: '0150' } };
    }
  }
  expect(formatText([new Row()], 'csv')).toBe('id,to.zip\n1,0150\n');
  expect(() => formatText([{ toJSON: () => 5 }], 'csv')).toThrow('expected an object for a row');
});

test('escaped cells are counted in one warning', () => {
  const warnings = [];
  const records = [{ tel: '+47 123 45' }, { tel: '=1' }, { tel: '-5' }];
  formatText(records, 'csv', { onWarning: (warning) => warnings.push(warning) });
  expect(warnings).toMatchObject([
    { code: 'formulas-escaped', option: 'escapeFormulas', count: 2 },
  ]);
});

test('with quoting off, a quote is text and a delimiter is refused', () => {
  const codes = [];
  const options = { quoting: false, onWarning: ({ code }) => codes.push(code) };
  expect(formatText([{ a: '"', b: '5" x' }], 'tsv', options)).toBe('a\tb\n"\t5" x\n');
  for (const record of [{ a: 'x\ty' }, { a: 'x\ny' }, { 'a\t': 1 }]) {
    expect(() => formatText([record], 'tsv', options)).toThrow(/^0.*with quoting off/);
  }
  formatText([{ a: '' }], 'tsv', options);
  expect(codes).toEqual(['blank-row-written']);
});
