import fc from 'fast-check';
import { formatText, parseText } from 'mapwright/files';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { cuts, faultOf, readCut } from './xml-yaml-support.js';

const MISREADABLE = [
  ...'0891 NO no y N on Off ~ null true 2024-06-01 1e3 e3 1_000 0o7 0x1f 0b1 1:30 .inf .5 = << --- ... - ? _ _1'.split(
    ' ',
  ),
  ...[
    '',
    ' a',
    'a ',
    'a: b',
    'a:',
    'a #b',
    '*a',
    '&a',
    '!a',
    '%a',
    '@a',
    'a\u0085b',
    'a\u2028b',
    '\uFEFF',
    'k'.repeat(1100),
  ],
];

test.each(['1.1', '1.2'])(
  'text is text to a YAML %s reader, as a value and as a key',
  (version) => {
    const record = Object.fromEntries(MISREADABLE.map((text) => [text, text]));
    expect(parse(formatText(record, 'yaml'), { version, mapAsMap: true })).toEqual(
      new Map(Object.entries(record)),
    );
  },
);

test('the layout is block style, with no anchors', () => {
  const shared = { host: 'db.local' };
  const record = {
    land: 'NO',
    a: shared,
    b: [shared, [1, null], []],
    note: 'one\ntwo\n',
    gone: undefined,
  };
  expect(formatText(record, 'yaml')).toBe(
    'land: "NO"\na:\n  host: db.local\nb:\n  - host: db.local\n  - - 1\n    - null\n  - []\nnote: |\n  one\n  two\n',
  );
});

test('dates, bigints, bytes and large numbers are exact', () => {
  const record = {
    at: new Date(1717200000123),
    id: 2n ** 70n,
    big: 1e21,
    bytes: new Uint8Array([0, 255]),
  };
  const text = formatText(record, 'yaml');
  expect(text).toBe(
    'at: 2024-06-01T00:00:00.123Z\nid: 1180591620717411303424\nbig: 1.0e+21\nbytes: !!binary "AP8="\n',
  );
  expect(parseText(text, 'yaml')).toEqual({ ...record, at: '2024-06-01T00:00:00.123Z' });
});

test('what is no data is refused with its path', () => {
  const cycle = [];
  cycle.push(cycle);
  expect(faultOf(() => formatText([{ a: [new Set()] }], 'yaml')).issues[0].path).toEqual([
    0,
    'a',
    0,
  ]);
  expect(faultOf(() => formatText({ a: () => 1 }, 'yaml')).issues[0].path).toEqual(['a']);
  expect(() => formatText({ cycle }, 'yaml')).toThrow('cycle');
});

const text = fc.oneof(
  fc.constantFrom(...MISREADABLE, '__proto__'),
  fc.string({
    unit: fc.constantFrom(...'aae1_  \n\n\t\r:#-,\'"\\é😀\0\uD800', '---'),
    maxLength: 6,
  }),
  fc.string({ unit: 'binary', maxLength: 4 }),
);
const { value, object } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    text,
    fc.double(),
    fc.constantFrom(true, null, 7),
    tie('object'),
    fc.array(tie('value'), { maxLength: 3 }),
  ),
  object: fc.array(fc.tuple(text, tie('value')), { maxLength: 4 }).map(Object.fromEntries),
}));

test('what is written reads back under both versions, however it is cut', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.oneof(object, fc.array(value, { maxLength: 6 })),
      cuts,
      async (document, sizes) => {
        const written = formatText(document, 'yaml');
        expect(parseText(written, 'yaml')).toEqual(document);
        expect(parse(written, { version: '1.1' })).toEqual(document);
        expect(await readCut(written, 'yaml', sizes)).toEqual(
          Array.isArray(document) ? document : [document],
        );
      },
    ),
    { seed: 6, numRuns: 400 },
  );
});
