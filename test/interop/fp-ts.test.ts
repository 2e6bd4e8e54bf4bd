import * as E from 'fp-ts/lib/Either.js';
import * as O from 'fp-ts/lib/Option.js';
import { check, codec, createAsyncConverter, createConverter, createPair, each } from 'mapwright';
import { fromEither, option, toEither, toTaskEither } from 'mapwright/fp-ts';
import { expect, test, vi } from 'vitest';
import { pathsOf, thrownBy } from '../support/faults.js';

const above = check((count, ctx) => count > ctx.floor, 'is too small');
const rules = ({ field }) => [field('sizes', 'counts', each(above))];
const ctx = { floor: 0 };

test('toEither passes the context and collects every issue', () => {
  const convert = toEither(createConverter()(rules));
  expect(convert({ counts: [1] }, ctx)).toEqual(E.right({ sizes: [1] }));
  expect(pathsOf(convert({ counts: [0, 0] }, ctx).left)).toEqual([
    ['sizes', 0],
    ['sizes', 1],
  ]);
  expect(() => toEither(createAsyncConverter()(rules))).toThrow('use toTaskEither');
});

test.each([createConverter, createAsyncConverter])(
  'toTaskEither runs only when the task does (%#)',
  async (create) => {
    const hook = vi.fn();
    const convert = toTaskEither(create()((kit) => [...rules(kit), kit.pre(hook)]));
    const task = convert({ counts: [1] }, ctx);
    expect(hook).not.toHaveBeenCalled();
    expect([await task(), await task()]).toEqual([
      E.right({ sizes: [1] }),
      E.right({ sizes: [1] }),
    ]);
    expect(hook).toHaveBeenCalledTimes(2);
    expect(E.isLeft(await convert(null, ctx)())).toBe(true);
  },
);

test('toTaskEither takes the statement form', async () => {
  const convert = toTaskEither(createConverter((field) => field('id', (from) => from.key)));
  expect(await convert({ key: 1 })()).toEqual(E.right({ id: 1 }));
  expect((await convert(null)()).left.type).toBe('INVALID_SOURCE');
});

test('fromEither unwraps a Right, and reports a Left at its place', () => {
  const convert = createConverter()(({ field }) => [
    field(
      'a',
      'a',
      fromEither((given) => given),
    ),
  ]);
  const cause = new Error('secret');
  expect(convert({ a: E.right(1) })).toEqual({ a: 1 });
  expect(thrownBy(() => convert({ a: E.left('is odd') })).message).toBe('a: is odd');
  expect(thrownBy(() => convert({ a: E.left(cause) }))).toMatchObject({
    message: 'a: the function gave a Left',
    cause,
  });
  expect(thrownBy(() => convert({ a: 1 })).message).toContain('expected an Either');
  const back = fromEither(toEither(createConverter()(rules)));
  expect(pathsOf(back.safe({ counts: [0, 0] }, ctx).error)).toEqual([
    ['sizes', 0],
    ['sizes', 1],
  ]);
});

test.each([
  [null, O.none],
  [0, O.some(0)],
  ['', O.some('')],
])('option takes %j there and back', (wire, domain) => {
  expect(option().forward(wire)).toEqual(domain);
  expect(option().reverse(domain)).toBe(wire);
});

test('option converts the value inside, with the context and every issue', () => {
  const pair = createPair()(({ field }) => [field('b', 'a', option(each(above)))]);
  expect(pair({ a: [1] }, ctx)).toEqual({ b: O.some([1]) });
  expect(pair({}, ctx)).toEqual({ b: O.none });
  expect(pathsOf(pair.reverse.safe({ b: O.some([0, 0]) }, ctx).error)).toEqual([
    ['a', 0],
    ['a', 1],
  ]);
  expect(option(codec(Number, String)).reverse(O.some(1))).toBe('1');
});

test('option refuses what would not come back', () => {
  expect(() => option().reverse(O.some(null))).toThrow('would come back as None');
  expect(() => option().reverse('text')).toThrow('expected an Option');
  expect(() => option(Number)).toThrow('expected a pair');
});
