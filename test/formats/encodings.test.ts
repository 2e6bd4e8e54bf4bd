import { readRecords } from 'mapwright/files';
import { expect, test } from 'vitest';

const text = 'name,price\nZoë 😀,5 €\n';
const records = [{ name: 'Zoë 😀', price: '5 €' }];
const bytesOf = (latin1: string) => Buffer.from(latin1, 'latin1');
const utf16 = (source: string) => Buffer.from(source, 'utf16le');

/** The records, then the message of a fault. Reading whole and a byte at a time must agree. */
async function read(bytes: Uint8Array, options = {}) {
  const results = [];
  for (const chunks of [[bytes], Array.from(bytes, (byte) => Uint8Array.of(byte))]) {
    const seen = [];
    try {
      for await (const record of readRecords(chunks, { format: 'csv', ...options }))
        seen.push(record);
    } catch (error) {
      seen.push((error as Error).message);
    }
    results.push(seen);
  }
  expect(results[1]).toEqual(results[0]);
  return results[0];
}

test.each([
  ['UTF-8', Buffer.from(text)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
  ['UTF-16LE', utf16(text)],
  ['UTF-16LE with a mark', utf16(`\uFEFF${text}`)],
  ['UTF-16BE', utf16(text).swap16()],
  ['UTF-16BE with a mark', utf16(`\uFEFF${text}`).swap16()],
])('%s is read', async (_name, bytes) => {
  expect(await read(bytes)).toEqual(records);
});

test('Windows-1252 is read, with its euro sign and curly quotes', async () => {
  expect(
    await read(
      bytesOf(
        'a,b\n\x93cr\xE9\xE9e\x94,5 \x80\n\xAB\xA0\xC0 c\xF4t\xE9\xBB,\xBFqu\xE9? 3 m\xB3 caf\xE9',
      ),
    ),
  ).toEqual([
    { a: '“créée”', b: '5 €' },
    { a: '«\xA0À côté»', b: '¿qué? 3 m³ café' },
  ]);
});

test.each([
  ['windows-1251', '\xCC\xEE\xF1\xEA\xE2\xE0', 'Москва'],
  ['windows-1250', 'Wroc\xB3aw', 'Wrocław'],
  ['gbk', '\xB1\xB1\xBE\xA9', '北京'],
  ['shift_jis', '\x82\xA0\x82\xA2', 'あい'],
  ['macintosh', 'Z\x9Frich M\x9Fnchen gr\x9Fn', 'Zürich München grün'],
])('%s is refused until the option names it', async (encoding, cell, city) => {
  const bytes = bytesOf(`id,city\n1,${cell}\n`);
  expect(await read(bytes)).toEqual([expect.stringMatching(/^2:\d+: .*give the encoding option/)]);
  expect(await read(bytes, { encoding })).toEqual([{ id: '1', city }]);
});

test.each(['\n', '\r\n', '\r'])(
  'a stray byte in UTF-8 is placed, after the records before it, with %j',
  async (end) => {
    const bytes = Buffer.concat([
      Buffer.from(`a,b${end}東,\uFFFD${end}2,x`),
      bytesOf(`\xE9y${end}`),
    ]);
    expect(await read(bytes)).toEqual([
      { a: '東', b: '\uFFFD' },
      expect.stringMatching(/^3:4: these bytes are not UTF-8/),
    ]);
  },
);

test('UTF-8 that ends inside a character is refused', async () => {
  expect((await read(Buffer.from(text).subarray(0, -2))).at(-1)).toMatch(
    /^2:10: these bytes are not UTF-8/,
  );
});

test('a byte-order mark wins over the option', async () => {
  expect(await read(utf16(`\uFEFF${text}`), { encoding: 'windows-1252' })).toEqual(records);
});

test.each([
  ['PK\x03\x04rest', 'Excel workbook'],
  ['\xD0\xCF\x11\xE0rest', 'Excel workbook'],
  ['\xFF\xFE\0\0a\0\0\0', 'UTF-32'],
  ['a\0\0\0b\0\0\0', 'UTF-32'],
])('%j is named for what it is', async (start, what) => {
  expect(await read(bytesOf(start))).toEqual([expect.stringContaining(what)]);
});

test('an unknown encoding is refused', async () => {
  expect(await read(Buffer.from(text), { encoding: 'utf-9' })).toEqual([
    'the encoding utf-9 is not known',
  ]);
});

test.each([
  ['Windows-1254', bytesOf('id,name\n1,x\n2,\xC7a\xF0r\xFD\n'), 3],
  ['Windows-1250', bytesOf('id,\xC8\xE1stka\n1,2\n'), 1],
  ['Shift-JIS', bytesOf('id,city\n1,\x93\x8C\x8B\x9E\n'), 2],
  ['UTF-16 with no mark', utf16(text), 1],
])('the guess for %s is reported once for each reading', async (_name, bytes, line) => {
  const warnings = [];
  await read(bytes, { onWarning: (warning) => warnings.push(warning) });
  const warning = { code: 'encoding-guessed', option: 'encoding', line };
  expect(warnings).toMatchObject([warning, warning]);
});

test('UTF-8, a mark and a named encoding are no guesses', async () => {
  const warnings = [];
  const onWarning = (warning) => warnings.push(warning);
  await read(Buffer.from(text), { onWarning });
  await read(utf16(`\uFEFF${text}`), { onWarning });
  await read(bytesOf('a\n\xE9\n'), { onWarning, encoding: 'windows-1252' });
  expect(warnings).toEqual([]);
});

test.each([
  ['windows-949', '\x8C\x63\xB0\xA1\x81\x41\xC6\x52\xA2\xE6', '똠가갂힣€'],
  ['cp949', '\x8C\x63', '똠'],
  ['gbk', '\xA2\xE3\x80\x95\x32\x82\x36', '€€𠀀'],
  ['big5', '\xA4\xA4', '中'],
  ['koi8-ru', '\xAE', 'ў'],
  ['shift_jis', 'x\x1A\x7F', 'x\x1A\x7F'],
  ['ibm866', 'x\x1A\x7F', 'x\x1A\x7F'],
])('%s is read as the Encoding Standard says', async (encoding, cell, a) => {
  expect(await read(bytesOf(`a\n${cell}\n`), { encoding })).toEqual([{ a }]);
});

test('a Hong Kong character is read or refused, as the runtime can', async () => {
  const [result] = await read(bytesOf('a\n\x88\x62\n'), { encoding: 'big5-hkscs' });
  if (typeof result === 'string') expect(result).toMatch(/^2:1: .*no character for these bytes/);
  else expect(result).toEqual({ a: 'Ê\u0304' });
});
