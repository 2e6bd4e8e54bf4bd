import * as t from 'io-ts';
import { PathReporter } from 'io-ts/lib/PathReporter.js';
import { check, codec, createAsyncPair, createPair, each } from 'mapwright';
import { fromIoTs, toIoTs } from 'mapwright/io-ts';
import { expect, test } from 'vitest';
import { pathsOf, thrownBy } from '../support/faults.js';

const hex = new t.Type(
  'Hex',
  t.number.is,
  (text, context) =>
    /^[\da-f]+$/.test(text) ? t.success(Number.parseInt(text, 16)) : t.failure(text, context),
  (number) => number.toString(16),
);

test('fromIoTs decodes and encodes as a step of a pair', () => {
  const pair = createPair()(({ field }) => [field('colours', 'rgb', each(fromIoTs(hex)))]);
  expect(pair({ rgb: ['ff'] })).toEqual({ colours: [255] });
  expect(pair.reverse({ colours: [255] })).toEqual({ rgb: ['ff'] });
  expect(thrownBy(() => pair({ rgb: ['ff', 'secret'] })).message).toBe(
    'colours.1 (from rgb.1): expected Hex',
  );
  expect(thrownBy(() => pair.reverse({ colours: ['ff'] })).message).toBe(
    'rgb.0 (from colours.0): expected Hex',
  );
});

test('paths hold keys and indexes, not the members of unions and intersections', () => {
  const tree = t.recursion('Tree', () =>
    t.intersection([
      t.type({ id: t.union([t.string, t.null]) }),
      t.partial({ kids: t.array(tree), byYear: t.record(t.string, t.number) }),
    ]),
  );
  const { error } = fromIoTs(tree).safe({ id: 'a', kids: [{ id: 1 }], byYear: { 2020: 'x' } });
  expect(pathsOf(error)).toEqual([
    ['kids', 0, 'id'],
    ['byYear', '2020'],
  ]);
  expect(error.issues[0].message).toBe('expected string or null');
});

const positive = check((count) => count > 0, 'must be positive');
const order = toIoTs(
  createPair()(({ field }) => [field('sizes', 'counts', each(positive))]),
  {
    input: t.type({ counts: t.array(hex) }),
    output: t.type({ sizes: t.array(t.number) }),
  },
);

test('toIoTs gives a type that decodes, encodes and guards', () => {
  expect(order).toBeInstanceOf(t.Type);
  expect(order.decode({ counts: ['a'] })).toEqual(t.success({ sizes: [10] }));
  expect(order.encode({ sizes: [10] })).toEqual({ counts: ['a'] });
  expect([order.is({ sizes: [1] }), order.is({ counts: [1] })]).toEqual([true, false]);
});

test("the pair's issues are io-ts failures with full contexts", () => {
  const orders = t.array(order);
  expect(PathReporter.report(orders.decode([{ counts: ['0'] }]))).toEqual(['must be positive']);
  const { error } = fromIoTs(orders).safe([{ counts: ['0', '1', '0'] }, { counts: ['z'] }]);
  expect(pathsOf(error)).toEqual([
    [0, 'counts', 0],
    [0, 'counts', 2],
    [1, 'counts', 0],
  ]);
});

test('a result that the output type turns down is a failure', () => {
  const half = toIoTs(
    codec(
      (n) => n / 2,
      (n) => n * 2,
    ),
    { input: t.number, output: t.Int },
  );
  expect(PathReporter.report(half.decode(3))).toEqual(['the converted value is not Int']);
});

test('wrong arguments are refused at definition', () => {
  const sides = { input: t.number, output: t.number };
  expect(() => fromIoTs({})).toThrow('expected an io-ts type');
  expect(() => toIoTs((n) => n, sides)).toThrow('expected a pair');
  expect(() => toIoTs(positive, { input: t.number })).toThrow('the output of toIoTs');
  expect(() =>
    toIoTs(
      createAsyncPair()(({ copy }) => [copy('id')]),
      sides,
    ),
  ).toThrow('the pair is async');
});
