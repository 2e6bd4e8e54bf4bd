import fc from 'fast-check';
import { formatText, readRecords } from 'mapwright/files';
import { expect, test } from 'vitest';

const textOf = (units: string[], maxLength: number) =>
  fc.string({ unit: fc.constantFrom(...units), maxLength });
const cell = fc.oneof(
  textOf(['a', '1', ' ', '€', '😀', '\uFEFF'], 3),
  textOf(['a', '1', ' ', ',', ';', '|', '\t', '"', '\r', '\n', '=', '\x1A', '\u2028'], 5),
);
const name = textOf(['a', 'b', '1', 'é', ' ', ',', ';', '\t', '"', '\n'], 4)
  .map((text) => text.trim())
  .filter(Boolean);
const table = fc.uniqueArray(name, { minLength: 1, maxLength: 4 }).chain((names) =>
  fc.array(
    fc.record(Object.fromEntries(names.map((key) => [key, cell])), { noNullPrototype: true }),
    {
      minLength: 1,
      maxLength: 30,
      size: 'max',
    },
  ),
);
const sizes = fc.array(fc.integer({ min: 1, max: 60 }), { minLength: 1, maxLength: 5 });
const settings = { seed: 6, numRuns: 400 };

/** The records, then the message of a fault if there is one. */
async function readInPieces(text: string, cuts: number[], format: 'csv' | 'tsv') {
  const bytes = Buffer.from(text);
  const chunks = [];
  for (let at = 0; at < bytes.length; at += chunks[chunks.length - 1].length) {
    chunks.push(bytes.subarray(at, at + cuts[chunks.length % cuts.length]));
  }
  const records = [];
  try {
    for await (const record of readRecords(chunks, { format })) records.push(record);
  } catch (error) {
    records.push((error as Error).message);
  }
  return records;
}

test.each([
  ['csv', undefined],
  ['csv', ';'],
  ['tsv', undefined],
] as const)(
  '%s with delimiter %s gives back its records, however it is cut',
  async (format, delimiter) => {
    await fc.assert(
      fc.asyncProperty(table, sizes, async (records, cuts) => {
        const text = formatText(records, format, { delimiter, escapeFormulas: false });
        expect(await readInPieces(text, cuts, format)).toEqual(records);
      }),
      settings,
    );
  },
);

test('any text gives the same records and the same fault, however it is cut', async () => {
  const soup = fc.array(
    fc.constantFrom(
      'a',
      'b',
      'c',
      '1',
      ' ',
      ',',
      ',',
      ';',
      '"',
      '\n',
      '\n',
      '\r',
      '\r\n',
      'x,y\n',
      'sep=;\n',
    ),
    { maxLength: 40, size: 'max' },
  );
  await fc.assert(
    fc.asyncProperty(soup, sizes, async (parts, cuts) => {
      const whole = await readInPieces(parts.join(''), [1000], 'csv');
      expect(await readInPieces(parts.join(''), cuts, 'csv')).toEqual(whole);
      expect(await readInPieces(parts.join(''), [1], 'csv')).toEqual(whole);
    }),
    settings,
  );
});

test('nested records and a cell longer than a chunk come back', async () => {
  const records = [{ id: '1', to: { note: 'say "hi"\n'.repeat(30_000), at: { zip: '0150' } } }];
  expect(await readInPieces(formatText(records, 'csv'), [5000], 'csv')).toEqual(records);
});
