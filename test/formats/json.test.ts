import fc from 'fast-check';
import { FormatError, formatText, parseText, readRecords } from 'mapwright/files';
import { describe, expect, it } from 'vitest';
import { collect, randomChunks } from '../files/support.js';
import { rejectionOf, thrownBy } from '../support/faults.js';

const GIVE_JSONC = 'give the format jsonc';

const read = (text, options = {}, seed = 1, most = 1) =>
  collect(readRecords(randomChunks(text, seed, most), { format: 'json', ...options }));

/** The fault of a text, which must be the same whether it is read whole or byte by byte. */
async function faultOf(text, options = {}, format = 'json') {
  const error = thrownBy(() => parseText(text, format, options));
  expect(error).toBeInstanceOf(FormatError);
  expect((await rejectionOf(read(text, { ...options, format }))).message).toBe(error.message);
  return error.message;
}

describe('reading JSON', () => {
  it('gives the items of a list, and anything else as one record', async () => {
    const text = '[{"a":"]\\"}€"}, [1], "x\\\\", -1.5e2 ,true,null]';
    expect(await read(text)).toEqual(JSON.parse(text));
    expect(await read('\uFEFF {"a":[1]}\r\n')).toEqual([{ a: [1] }]);
    expect(await read('[ ]')).toEqual([]);
    expect(parseText('{"a":1}', 'json')).toEqual({ a: 1 });
    expect(parseText('42', 'json')).toBe(42);
  });

  it.each([
    ['', '1:1: expected a value, but there is none'],
    ['{\n  "secret": }', '2:13: expected a value'],
    [
      '[\r\n{"a":1},\r\n{"a":1,}]',
      `3:8: expected a key in double quotes, but found a trailing comma: ${GIVE_JSONC}`,
    ],
    ['[1,\r2,\r]', `3:1: expected a value, but found a trailing comma: ${GIVE_JSONC}`],
    ['[{"a":1} {"a":2}]', '1:10: expected a comma or ]'],
    ['// secret\n[]', `1:1: expected a value, but found a comment: ${GIVE_JSONC}`],
    ['[{"a":1 /* it"s ] */}]', `1:9: expected a comma or }, but found a comment: ${GIVE_JSONC}`],
    ['[1//\n]', `1:3: expected the end, but found a comment: ${GIVE_JSONC}`],
    ['{} // secret', `1:4: expected the end, but found a comment: ${GIVE_JSONC}`],
    ['{"a":/secret}', '1:6: expected a value'],
    ['[NaN]', '1:2: expected a value; JSON has no NaN or None, and text needs double quotes'],
    ['[-Infinity]', '1:3: the number is malformed; JSON has no Infinity'],
    ['```json\n[]', '1:1: expected a value; a Markdown code fence is no part of JSON'],
    ['[/', '1:2: expected a value'],
    ['{"a":}', '1:6: expected a value'],
    ['[{"a" 1}]', '1:7: expected a colon'],
    ['[{"a":[1}]', '1:9: expected a comma or ]'],
    ['[{"zip":0420}]', '1:10: the number is malformed'],
    ['[{"a":secret}]', '1:7: expected a value'],
    ['["C:\\secret"]', '1:6: the escape is malformed; a backslash is written as two'],
    [
      '[{"a":"secret},\n{"a":1}]',
      '1:16: a string is not closed, or holds a control character that is not escaped',
    ],
    ['[{"a":1},\n{"a"', '2:5: the JSON ends before it is whole'],
    ['[{"a":1}', '1:9: the JSON ends before it is whole'],
    [
      '{"a":1}\n{"a":2}',
      '2:1: more text follows the value: if each line is a record, the format is ndjson; for values that span lines or share one, give the multipleValues option',
    ],
    ['[{"a":1,\n "\\u0061" :2}]', '2:2: the object has this key already'],
  ])('places the fault of %j', async (text, message) => {
    expect(await faultOf(text)).toBe(message);
  });

  it('is not misled by text that looks like a key', () => {
    const text = '{"a":"x\\": y : z","__proto__":{"b":1}}';
    expect(parseText(text, 'json')).toEqual(JSON.parse(text));
    expect(Object.keys(parseText('{"__proto__":9007199254740993}', 'json'))).toEqual(['__proto__']);
  });

  it('reads an integer past the safe ones as a bigint, and rounds no number', async () => {
    const text =
      '[{"id":9007199254740993},9007199254740992,-9007199254740991,1e21,0.30000000000000004]';
    expect(await read(text)).toEqual([
      { id: 9007199254740993n },
      2n ** 53n,
      -9007199254740991,
      1e21,
      0.1 + 0.2,
    ]);
    for (const number of ['0.12345678901234567890', '1e400', '1e-400', '9007199254740993.0']) {
      expect(await faultOf(`[{"n":\n ${number}}]`)).toMatch(/^2:2: this number would be rounded/);
    }
    expect(await faultOf('9'.repeat(5000))).toBe('1:1: an integer of more than 4096 digits');
  });

  it('agrees with JSON.parse on what is JSON, in records and in what is skipped', () => {
    const tokens = [
      '{',
      '}',
      '[',
      ']',
      ',',
      ':',
      '"a"',
      '"',
      '\\',
      'u00e9',
      '0',
      '1',
      '-',
      '.',
      'e',
      'true',
      'nul',
      ' ',
    ];
    const damaged = fc
      .tuple(
        fc.json({ maxDepth: 2 }),
        fc.nat(),
        fc.nat(2),
        fc.array(fc.constantFrom(...tokens), { maxLength: 2 }),
      )
      .map(([text, at, cut, added]) => {
        const place = at % text.length;
        return text.slice(0, place) + added.join('') + text.slice(place + cut);
      });
    const accepts = (parse) => {
      try {
        parse();
        return true;
      } catch (error) {
        return /rounded|key already/.test(error.message) ? undefined : false;
      }
    };
    const agrees = (part) => {
      for (const [text, select] of [
        [part],
        [`[${part}]`],
        [`{"rows":[],"skipped":${part}}`, 'rows'],
      ]) {
        const ours = accepts(() => parseText(text, 'json', { select }));
        if (ours !== undefined) expect(ours, text).toBe(accepts(() => JSON.parse(text)));
      }
    };
    fc.assert(fc.property(damaged, agrees), { seed: 6, numRuns: 1500 });
  });
});

describe('select in JSON', () => {
  const text =
    '{"x":{"data":{"items":[0]}},"d\\u0061ta":{"n":1e999,"items":[{"items":[1]},{"id":2}],"z":[3]},"y":[4]}';

  it('follows keys and indexes', async () => {
    expect(await read(text, { select: 'data.items' })).toEqual([{ items: [1] }, { id: 2 }]);
    expect(await read(text, { select: 'data.items.0.items' })).toEqual([1]);
    expect(parseText(text, 'json', { select: 'data.items.1' })).toEqual({ id: 2 });
    expect(await read('{"a.b":{"7":[1]}}', { select: '["a.b"].7' })).toEqual([1]);
  });

  it.each([
    ['{"a":{"c":[]},"b":[]}', '1:22: the document has no a.b: check select'],
    ['{"a":1,"c":{"b":[]}}', '1:21: the document has no a.b: check select'],
    ['{"a":{"b":[1],"b":[2]}}', '1:19: the document has a.b twice'],
    ['{"a":{"b":[1]},"a":{}}', '1:20: the document has a twice'],
    ['{"a":{"b":null}}', '1:11: select names a.b, which is no list or object'],
    ['{"a":{"b":[]},\n"c":[1,,2]}', '2:8: expected a value'],
  ])('refuses %j', async (document, message) => {
    expect(await faultOf(document, { select: 'a.b' })).toBe(message);
  });

  it('does not hold what it skips', async () => {
    const long = 'x'.repeat(500);
    const options = { select: 'a', limits: { recordSize: 10 } };
    expect(await read(`{"${long}":"${long}","a":[1,2]}`, options)).toEqual([1, 2]);
  });
});

describe('NDJSON', () => {
  it('takes any line end and blank lines, and keeps U+2028 in a string', async () => {
    const text = '{"a":"€\u2028"}\r\n\r\n \t\n2\r"x"\n[4]';
    expect(await read(text, { format: 'ndjson' })).toEqual([{ a: '€\u2028' }, 2, 'x', [4]]);
  });

  it('gives the records before a bad line, then its place', async () => {
    const seen = [];
    const reading = async () => {
      const chunks = [Buffer.from('1\r\n\r\n{"secret":}\r\n2\n')];
      for await (const record of readRecords(chunks, { format: 'ndjson', name: 'a.log' }))
        seen.push(record);
    };
    expect(await rejectionOf(reading())).toMatchObject({
      message: 'a.log:3:11: expected a value',
      line: 3,
      column: 11,
    });
    expect(seen).toEqual([1]);
    expect(await faultOf('1\r\n2\r{"a":1,"a":2}', {}, 'ndjson')).toBe(
      '3:8: the object has this key already',
    );
  });

  it.each([
    ['\n[\n  {"a":1},\n  {"a":2}\n]\n', '2:1: this is a JSON array'],
    ['[{"a":1},\n{"a":2}]', '1:1: this is a JSON array'],
    ['[{\n"a":1}]', '1:1: this is a JSON array'],
    ['{\r\n  "a": 1\r\n}', '1:1: this is a JSON object'],
  ])('says that %j is JSON', async (text, start) => {
    expect(await faultOf(text, {}, 'ndjson')).toBe(
      `${start} that spans lines, where NDJSON has one record to a line: give the format json. If several values span lines or share one, give the multipleValues option`,
    );
  });

  it('says so of an array on one line too, which is still a record', async () => {
    const warnings = [];
    const options = { onWarning: (warning) => warnings.push(warning) };
    expect(parseText('[1,2]\n[{"a":1}]', 'ndjson', options)).toEqual([[1, 2], [{ a: 1 }]]);
    expect(warnings).toEqual([]);
    expect(parseText('[{"a":1}]', 'ndjson', options)).toEqual([[{ a: 1 }]]);
    expect(warnings).toMatchObject([{ code: 'ndjson-array', option: 'format', line: 1 }]);
    expect(await faultOf('[{"a":1},{"a":2}]', { limits: { recordSize: 9 } }, 'ndjson')).toBe(
      '1:1: the first line is a JSON array of more than 9 characters: give the format json',
    );
  });

  it('does not send a line with a comment to JSONC', async () => {
    expect(await faultOf('1\n// note', {}, 'ndjson')).toBe(
      '2:1: expected a value, but found a comment',
    );
  });

  it('refuses select', () => {
    expect(thrownBy(() => parseText('1', 'ndjson', { select: 'a' })).type).toBe('INVALID_FIELD');
  });
});

describe('limits of JSON', () => {
  it.each([
    ['json', '["', 'x', 'recordSize', {}],
    ['ndjson', '"', 'x', 'recordSize', {}],
    ['json', '[', '[', 'depth', {}],
    ['json', '{"skipped":', '[', 'depth', { select: 'a' }],
  ])('stops endless %s after %s', async (format, head, fill, limit, options) => {
    let pulls = 0;
    async function* endless() {
      for (yield head; ; pulls++) yield fill.repeat(1000);
    }
    const records = readRecords(endless(), { format, limits: { recordSize: 10_000 }, ...options });
    expect((await rejectionOf(collect(records))).limit).toBe(limit);
    expect(pulls).toBeLessThanOrEqual(10);
  });

  it.each(['json', 'ndjson'])('counts depth within a record of %s', async (format) => {
    const options = { limits: { depth: 2 } };
    expect(await read('{"a":[1]}', { ...options, format })).toEqual([{ a: [1] }]);
    expect(await faultOf('{"a":[[1]]}', options, format)).toMatch(/^1:7: more than 2 levels/);
    const deep = `{"a":${'['.repeat(50_000)}${']'.repeat(50_000)}}`;
    expect(thrownBy(() => parseText(deep, format)).message).toMatch(/^1:517: more than 512 levels/);
  });

  it('blames a lost bracket, not the size that follows from it', async () => {
    const text = `[{"a":1,${'{"a":1},'.repeat(20)}`;
    expect(await faultOf(text, { limits: { recordSize: 50 } })).toBe(
      '1:9: expected a key in double quotes',
    );
  });
});

describe('writing JSON', () => {
  it('lays out a list and a single object', () => {
    expect(formatText([{ a: 1, b: undefined }, 2], 'json')).toBe('[\n  {"a":1},\n  2\n]\n');
    expect(formatText([], 'json')).toBe('[]\n');
    const value = { a: [1, { b: [] }], c: {} };
    expect(formatText(value, 'json')).toBe(`${JSON.stringify(value, null, 2)}\n`);
    expect(formatText({ ...value, d: 1n }, 'json')).toBe(
      `${JSON.stringify({ ...value, d: 1 }, null, 2)}\n`,
    );
  });

  it('writes bigints, Dates, instances and what has toJSON', () => {
    class Point {
      x = -0;
    }
    const record = [2n ** 64n, new Date(1), new URL('https://example.com/'), new Point(), 1e20];
    expect(formatText([record], 'ndjson')).toBe(
      '[18446744073709551616,"1970-01-01T00:00:00.001Z","https://example.com/",{"x":-0},1e+20]\n',
    );
  });

  it.each([
    [Number.NaN, 'NaN or an infinity'],
    [Number.POSITIVE_INFINITY, 'NaN or an infinity'],
    [new Map([[1, 2]]), 'an object of type Map: convert it first'],
    [new Set([1]), 'an object of type Set: convert it first'],
    [new Date(Number.NaN), 'an invalid Date'],
    [undefined, 'undefined'],
    [() => 1, 'a function'],
  ])('refuses %s with its path', (value, what) => {
    const error = thrownBy(() => formatText([{}, { a: [0, value] }], 'ndjson'));
    expect(error.message).toBe(`1.a.1: JSON cannot hold ${what}`);
  });

  it('refuses a cycle, but not an object that is used twice', () => {
    const shared = { n: 1n };
    expect(formatText([[shared, shared]], 'ndjson')).toBe('[{"n":1},{"n":1}]\n');
    shared.self = shared;
    expect(thrownBy(() => formatText({ shared }, 'json')).message).toBe(
      'shared.self: JSON cannot hold a cycle',
    );
  });
});

it.each(['json', 'ndjson'])('%s makes the round trip in random chunks', async (format) => {
  const value = fc.oneof(
    fc.jsonValue({ maxDepth: 3, stringUnit: 'binary' }),
    fc.record({ id: fc.bigInt({ min: 2n ** 53n }), rest: fc.jsonValue({ maxDepth: 2 }) }),
  );
  const roundTrip = async (records, seed) => {
    expect(await read(formatText(records, format), { format }, seed, 40)).toEqual(records);
  };
  await fc.assert(fc.asyncProperty(fc.array(value), fc.nat(), roundTrip), {
    seed: 6,
    numRuns: 150,
  });
});

it('JSON and NDJSON in random chunks give what JSON.parse gives', async () => {
  const values = fc.array(fc.jsonValue({ maxDepth: 3, stringUnit: 'binary' }));
  const agrees = async (records, lineEnd, seed) => {
    const json = JSON.stringify(records, null, 1).replaceAll('\n', lineEnd);
    // `JSON.stringify` pads a large number with zeros, which we read as an exact integer.
    fc.pre(!/\d{16}(?<!\.\d+)/.test(json));
    const ndjson = records.map((record) => JSON.stringify(record)).join(lineEnd);
    const expected = JSON.parse(json);
    expect(parseText(json, 'json')).toEqual(expected);
    expect(await read(json, {}, seed, 40)).toEqual(expected);
    expect(await read(ndjson, { format: 'ndjson' }, seed, 40)).toEqual(expected);
  };
  const lineEnd = fc.constantFrom('\n', '\r\n', '\r');
  await fc.assert(fc.asyncProperty(values, lineEnd, fc.nat(), agrees), { seed: 14, numRuns: 100 });
});
