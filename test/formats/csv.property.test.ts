import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { parseText, readRecords } from 'mapwright/files';
import { expect, test } from 'vitest';
import { collect, randomChunks } from '../files/support.js';

const UNITS = ['a', '1', ' ', 'é', '😀', ',', ';', '\t', '"', '\n', '\r\n'];
const cell = fc.string({ unit: fc.constantFrom(...UNITS), maxLength: 4 });

const documents = fc.record({
  rows: fc.array(fc.array(cell, { maxLength: 3 }), { minLength: 1, maxLength: 30, size: 'max' }),
  delimiter: fc.constantFrom(',', ';', '\t'),
  lineEnd: fc.constantFrom('\n', '\r\n'),
  quoting: fc.boolean(),
  raggedRows: fc.boolean(),
  hasHeader: fc.boolean(),
  footerRows: fc.nat(2),
  encoding: fc.constantFrom('utf8', 'utf16le' as const),
  seed: fc.nat(),
});

test('a table cut anywhere gives what the whole text gives, and what csv-parse gives', async () => {
  const names = ['id', 'a', 'b', 'c'];
  const property = fc.asyncProperty(documents, async (document) => {
    const { rows, delimiter, lineEnd, quoting, raggedRows, hasHeader, footerRows } = document;
    const special = new RegExp(`[${delimiter}\r\n]`, 'g');
    const writeCell = (text: string) => {
      if (!quoting) return text.replace(special, '_');
      return text.includes('"') || text.match(special) ? `"${text.replaceAll('"', '""')}"` : text;
    };
    const pad = (cells: string[]) => names.map((_, index) => cells[index] ?? '');
    // A space after every delimiter of the first rows is layout to us, and a value to csv-parse.
    const table = [['r', 'x', 'y', 'z'], ...rows.map((cells, index) => [`r${index}`, ...cells])];
    const text = [...(hasHeader ? [names] : []), ...(raggedRows ? table : table.map(pad))]
      .map((cells) => cells.map(writeCell).join(delimiter) + lineEnd)
      .join('');

    const expected = parse(text, { delimiter, quote: quoting && '"', relax_column_count: true })
      .slice(hasHeader ? 1 : 0, footerRows ? -footerRows : undefined)
      .map((cells) => Object.fromEntries(pad(cells).map((value, index) => [names[index], value])));
    const options = { delimiter, quoting, raggedRows, footerRows, header: hasHeader || names };
    expect(parseText(text, 'csv', options)).toEqual(expected);
    const chunks = randomChunks(Buffer.from(`\uFEFF${text}`, document.encoding), document.seed, 40);
    expect(await collect(readRecords(chunks, { format: 'csv', ...options }))).toEqual(expected);
  });
  await fc.assert(property, { seed: 14, numRuns: 300 });
});
