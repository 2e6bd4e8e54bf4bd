import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import fc from 'fast-check';
import * as codecs from 'mapwright/codecs';
import { describe, expect, test } from 'vitest';
import { thrownBy } from '../support/faults.js';

const { delimited, integerText, isoDateTime, mapOf, nullAsUndefined, setOf } = codecs;
const settings = { seed: 3, numRuns: 200 };
const instant = fc.date({
  min: new Date('0000-01-01'),
  max: new Date('9999-12-31'),
  noInvalidDate: true,
});
const anyDate = fc.date({ noInvalidDate: true });
const unicode = fc.string({ unit: 'binary' });
const matching = fc.stringMatching;
const digits = matching(/^[+-]?\d{1,18}$/);
const key = fc.oneof(fc.string(), fc.constant('__proto__'));

/** For each codec: values that it must write, and wire values of which it may read any share. */
const cases = {
  isoDateTime: [
    instant,
    matching(/^\d{4}-0\d-[0-3]\d[Tt][0-2]\d:[0-5]\d:[0-6]\d(\.\d{1,6})?(Z|[+-]1\d:30)$/),
  ],
  isoDate: [
    instant.map((date) => new Date(date.setUTCHours(0, 0, 0, 0))),
    matching(/^\d{4}-[01]\d-[0-3]\d$/),
  ],
  unixSeconds: [anyDate, fc.oneof(fc.double(), fc.integer())],
  unixMillis: [anyDate, fc.oneof(fc.double(), fc.integer())],
  numberText: [
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    matching(/^-?\d{1,9}\.\d{0,12}(e-?\d{1,3})?$/),
  ],
  integerText: [fc.maxSafeInteger(), digits],
  bigintText: [fc.bigInt(), digits],
  booleanText: [fc.boolean(), fc.mixedCase(fc.constantFrom('true', 'false', '0', '1', 'no'))],
  jsonText: [
    fc.jsonValue({ stringUnit: 'binary' }).map((value) => structuredClone(value)),
    fc.json(),
  ],
  base64: [fc.uint8Array(), matching(/^[A-Za-z0-9+/]{6}[AQgB=][A=]$/)],
  base64Text: [unicode, fc.base64String({ maxLength: 8 })],
  urlText: [
    fc.webUrl({ withQueryParameters: true, withFragments: true }).map((text) => new URL(text)),
    fc.webUrl(),
  ],
  delimited: [fc.array(matching(/^[ab ,]{1,3}$/)), matching(/^[a:]*$/), delimited('::')],
  setOf: [
    fc.uniqueArray(fc.integer()).map((items) => new Set(items)),
    fc.array(digits),
    setOf(integerText),
  ],
  mapOf: [
    fc.array(fc.tuple(key, instant)).map((entries) => new Map(entries)),
    fc.dictionary(
      key,
      instant.map((date) => date.toISOString()),
    ),
    mapOf(isoDateTime),
  ],
  nullAsUndefined: [
    fc.option(fc.integer(), { nil: undefined }),
    fc.option(digits),
    nullAsUndefined(integerText),
  ],
};

test('every codec has a case', () =>
  expect(Object.keys(cases).sort()).toEqual(Object.keys(codecs).sort()));

describe.each(Object.keys(cases))('%s', (name) => {
  const [domain, wire, pair = Reflect.get(codecs, name)] = cases[name];

  test('what it writes, it reads back as the same value', () => {
    fc.assert(
      fc.property(domain, (value) => void expect(pair.forward(pair.reverse(value))).toEqual(value)),
      settings,
    );
  });

  test('what it reads, it writes with the same meaning', () => {
    const read = fc
      .sample(wire, settings)
      .map((value) => pair.safe(value))
      .filter((result) => result.ok);
    expect(read.length).toBeGreaterThan(5);
    for (const { value } of read) expect(pair.forward(pair.reverse(value))).toEqual(value);
  });

  test('it refuses the wrong kind of value both ways', () => {
    for (const convert of [pair.forward, pair.reverse]) {
      for (const value of [Symbol('x'), () => '1', Object('1'), Object(1)])
        thrownBy(() => convert(value));
      if (name !== 'nullAsUndefined') thrownBy(() => convert(undefined));
    }
  });

  test('it bears its name', () =>
    expect([pair.name, pair.forward.name, pair.reverse.name]).toEqual([name, name, name]));
});

test('a browser bundle holds only the codec that it imports', async () => {
  const resolveDir = fileURLToPath(new URL('../../src/codecs', import.meta.url));
  const bundle = async (contents) => {
    const { outputFiles } = await build({
      stdin: { contents, resolveDir },
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
    });
    return outputFiles[0].text;
  };
  const one = await bundle("export { isoDate } from './index.js'");
  expect(Object.keys(codecs).filter((name) => one.includes(`"${name}"`))).toEqual(['isoDate']);
  expect(await bundle("export * from './index.js'")).not.toMatch(/node:|\bBuffer\b/);
});
