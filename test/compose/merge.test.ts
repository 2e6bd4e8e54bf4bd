import * as m from 'mapwright';
import { expect, test, vi } from 'vitest';
import { fail, pathsOf, rejectionOf, thrownBy, tick } from '../support/faults.js';

const byName = { ...m };

const positive = m.check((n) => n > 0, 'must be positive');
const checked = (key, create = m.createConverter) =>
  create()(({ field }) => [field(key, key, positive)]);

test('gives each part the same input and context', () => {
  const [input, ctx, part] = [{ id: 1 }, { rate: 2 }, vi.fn(() => ({}))];
  m.merge(part, part)(input, ctx);
  expect(part.mock.calls).toEqual([
    [input, ctx],
    [input, ctx],
  ]);
  expect(part.mock.calls[1][0]).toBe(input);
});

test('joins shallowly, and the later part wins', () => {
  const joined = m.merge(
    () => ({ a: 1, deep: { x: 1 }, gone: 1 }),
    () => ({ deep: { y: 2 }, gone: undefined }),
  )(0);
  expect(joined).toStrictEqual({ a: 1, deep: { y: 2 }, gone: undefined });
});

test('changes neither the input nor what a part gives', () => {
  const input = Object.freeze({ id: 1 });
  const run = m.merge(
    (from) => from,
    () => ({ more: 2 }),
  );
  expect(run(input)).toEqual({ id: 1, more: 2 });
  expect(run(input)).not.toBe(run(input));
});

test('keeps a __proto__ key as data', () => {
  const joined = m.merge((json) => JSON.parse(json))('{"__proto__":{"admin":true}}');
  expect(Object.keys(joined)).toEqual(['__proto__']);
  expect(joined.admin).toBeUndefined();
});

test('awaits its parts in order', async () => {
  const log = [];
  const slow = async () => {
    await tick();
    log.push('slow');
    return { a: 1, b: 1 };
  };
  await expect(m.merge(slow, () => ({ b: log.push('quick') }))(0)).resolves.toEqual({ a: 1, b: 2 });
  await expect(
    m.merge(
      () => Promise.resolve({ a: 1 }),
      () => ({ b: 2 }),
    )(0),
  ).resolves.toEqual({ a: 1, b: 2 });
});

test('with an async part, rejects rather than throws', async () => {
  await expect(m.merge(fail, async () => ({}))(0)).rejects.toThrow('broken rule');
});

test.each([[null], [undefined], ['secret'], [7], [[1]], [new Map([['a', 1]])]])(
  'refuses %s from a part',
  async (result) => {
    const errors = [
      thrownBy(() =>
        m.merge(
          () => ({}),
          () => result,
        )(0),
      ),
      await rejectionOf(
        m.merge(
          () => ({}),
          async () => result,
        )(0),
      ),
    ];
    for (const { type, message } of errors) {
      expect(type).toBe('OBJECT_CONVERSION');
      expect(message).toMatch(/part 2 of merge/);
      expect(message).not.toContain('secret');
    }
  },
);

test('refuses to lose what a converter adds', () => {
  const audited = m.createConverter()(({ copy, add }) => [
    copy('id'),
    add(() => [{ audit: true }]),
  ]);
  expect(() => m.merge(audited)({ id: 1 })).toThrow(/getPrimary/);
  expect(m.merge(m.sequence(audited, m.getPrimary))({ id: 1 })).toEqual({ id: 1 });
});

test.each(['createConverter', 'createAsyncConverter'])(
  '.safe of a %s above collects the issues of every part',
  async (name) => {
    const parts = m.merge(checked('a', byName[name]), checked('b'), checked('c', byName[name]));
    const outer = byName[name]()(({ field }) => [field('in', 'in', parts)]);
    const input = { in: { a: 0, b: 1, c: 0 } };
    expect(pathsOf((await outer.safe(input)).error)).toEqual([
      ['in', 'a'],
      ['in', 'c'],
    ]);
    expect(pathsOf(await rejectionOf((async () => outer(input))()))).toEqual([['in', 'a']]);
  },
);

test('serves as the callback of map', () => {
  const importLines = m.sequence(
    m.filter('a'),
    m.map(m.merge(checked('a'), (row, ctx) => ({ net: row.a * ctx.price }))),
    m.chunk(2),
  );
  expect([...importLines([{ a: 1 }, { a: 0 }, { a: 2 }], { price: 5 })]).toEqual([
    [
      { a: 1, net: 5 },
      { a: 2, net: 10 },
    ],
  ]);
});
