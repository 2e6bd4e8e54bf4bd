// A program can load the ESM and the CommonJS build at once, and values pass between them.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeEach, describe, expect, test } from 'vitest';
import { installedPackage } from './support/installed-package.js';
import { manifest } from './support/manifest.js';

const { bare } = await installedPackage();
const esmFile = join(bare, 'node_modules', manifest.name, manifest.exports['.'].import.default);
const copies = {
  import: await import(pathToFileURL(esmFile).href),
  require: createRequire(join(bare, 'package.json'))(manifest.name),
};

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

test('the copies are distinct', () => {
  expect(copies.import.ConverterError).not.toBe(copies.require.ConverterError);
  expect(copies.import.Many).not.toBe(copies.require.Many);
});

describe.each([
  ['require', 'import', true],
  ['require', 'import', false],
  ['import', 'require', true],
  ['import', 'require', false],
])('%s inside %s, codegen %s', (innerLoader, outerLoader, codegen) => {
  const inner = copies[innerLoader];
  const outer = copies[outerLoader];
  const cause = new RangeError('not positive');
  const order = (...counts) => ({ line_items: counts.map((count) => ({ count })) });
  let toLine: (from: unknown) => unknown;
  let toOrder: typeof toLine;

  function positive(count) {
    if (count <= 0) throw cause;
    return count;
  }

  beforeEach(() => {
    inner.configure({ codegen });
    outer.configure({ codegen });
    toLine = inner.createConverter()(({ field }) => [field('qty', 'count', positive)]);
    toOrder = outer.createConverter()(({ field }) => [
      field('lines', 'line_items', outer.each(toLine)),
    ]);
  });

  test('converts', () => {
    expect(toOrder(order(1, 2))).toStrictEqual({ lines: [{ qty: 1 }, { qty: 2 }] });
  });

  test('fails with one error that has the whole path', () => {
    const error = thrownBy(() => toOrder(order(1, 0)));
    expect(error.issues).toMatchObject([
      { path: ['lines', 1, 'qty'], sourcePath: ['line_items', 1, 'count'] },
    ]);
    expect(error.issues[0].cause).toBe(cause);
    expect(error.cause).toBe(cause);
    expect(error.message).toBe(
      'lines.1.qty (from line_items.1.count): the field rule threw RangeError',
    );
  });

  test('collects every nested fault in .safe', () => {
    const toPair = inner.createConverter()(({ field }) => [
      field('a', 'a', positive),
      field('b', 'b', positive),
    ]);
    const toPairs = outer.createConverter()(({ field }) => [
      field('pairs', 'pairs', inner.each(toPair)),
    ]);
    const { error } = toPairs.safe({
      pairs: [
        { a: 0, b: 0 },
        { a: 1, b: 0 },
      ],
    });
    expect(error.issues.map(({ path }) => path.join('.'))).toEqual([
      'pairs.0.a',
      'pairs.0.b',
      'pairs.1.b',
    ]);
  });

  test('keeps the whole path in an async converter', async () => {
    const toOrderLater = outer.createAsyncConverter()(({ field }) => [
      field('lines', 'line_items', inner.each(toLine)),
    ]);
    await expect(toOrderLater(order(0))).rejects.toMatchObject({
      issues: [{ path: ['lines', 0, 'qty'] }],
    });
  });

  describe.each([cause, 'text', new inner.ConverterError('by hand', 'VALIDATION')])(
    'rethrows %s',
    (thrown) => {
      const rethrow = (error) => error === thrown;
      const ignore = { errorHandling: 'ignore' };
      const raise = () => {
        throw thrown;
      };
      const around = (copy, step, options) =>
        copy.createConverter()(({ field }) => [field('a', step)], options);
      const wrappers = {
        alone: (step) => step,
        optional: (step) => outer.optional(step),
        each: (step) => outer.sequence(Array.of, outer.each(step)),
        lazy: (step) => outer.lazy(() => step),
        union: (step) => outer.createUnion()('type', {}, { fallback: outer.optional(step) }),
        merge: (step) => outer.merge(step),
        map: (step) => outer.sequence(Array.of, outer.map(step), outer.toArray()),
        'a lenient map': (step) =>
          outer.sequence(Array.of, outer.map(step, ignore), outer.toArray()),
        convertAll: (step) => outer.sequence(Array.of, outer.convertAll(step)),
        mapValues: (step) => outer.sequence((value) => ({ value }), outer.mapValues(step)),
      };

      test.each(Object.keys(wrappers))('up and down through %s', (name) => {
        const wrap = wrappers[name];
        const child = around(inner, raise, { rethrow });
        const parents = [
          wrap(child),
          around(outer, wrap(child), ignore),
          around(outer, wrap(around(inner, raise, ignore)), { rethrow }),
        ];
        for (const parent of parents) {
          expect(thrownBy(() => parent({}))).toBe(thrown);
          if (parent.safe) expect(thrownBy(() => parent.safe({}))).toBe(thrown);
        }
      });
    },
  );

  describe("the other copy's patch", () => {
    const toPatch = (step) =>
      inner.patchOf(inner.createConverter()(({ copy }) => [copy('line', step)]));
    const stored = () => ({ line: { qty: 1, note: 'old' } });
    const body = { line: { count: 2 } };

    test.each(['applyPatch', 'assignPatch'])('keeps its whole values in %s', (apply) => {
      const whole = toPatch(inner.optional(toLine));
      const validate = (value) => ({ value: structuredClone(value) });
      const output = { '~standard': { version: 1, vendor: 'test', validate } };
      for (const patch of [whole(body), outer.validated(whole, { output })(body)]) {
        expect(outer[apply](stored(), { ...patch })).toStrictEqual({ line: { qty: 2 } });
      }
    });

    test.each(['applyPatch', 'assignPatch'])('creates no incomplete object in %s', (apply) => {
      const toNoted = inner.createConverter()(({ copy }) => [copy('count')], {
        defaults: { note: '' },
      });
      const { line } = outer[apply]({ line: null }, toPatch(toNoted)(body));
      expect(line).toStrictEqual({ count: 2, note: '' });

      const toLabelled = inner.createConverter()(({ field }) => [field('label', () => 'x')]);
      const error = thrownBy(() => outer[apply]({ line: null }, toPatch(toLabelled)(body)));
      expect(error.issues).toMatchObject([{ path: ['line'] }]);
    });

    test('is its own patch form', () => {
      expect(outer.patchOf(toPatch(toLine))(body)).toStrictEqual({ line: { qty: 2 } });
    });
  });

  test("knows the other copy's errors, and no others", () => {
    const error = thrownBy(() => toLine({ count: 0 }));
    const lookalike = Object.assign(new Error('lookalike'), { name: 'ConverterError', issues: [] });
    expect([error, lookalike].map((each) => outer.isConverterError(each))).toEqual([true, false]);
    expect([error, lookalike].map((each) => each instanceof outer.ConverterError)).toEqual([
      true,
      false,
    ]);
  });

  test("knows the other copy's Many from an array", () => {
    const many = inner.createConverter()(({ copy, add }) => [
      copy('id'),
      add(() => [{ event: 'made' }]),
    ])({ id: 1 });
    expect(outer.getPrimary(many)).toEqual({ id: 1 });
    expect(outer.getAdditional(many)).toEqual([{ event: 'made' }]);
    expect(outer.hasAdditional(many)).toBe(true);
    expect(outer.hasAdditional([...many])).toBe(false);
  });
});
