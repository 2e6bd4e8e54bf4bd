import * as m from 'mapwright';
import { describe, expect, test, vi } from 'vitest';
import { collect, range, sources } from '../iterate/counted.js';
import { fail, pathsOf, rejectionOf, spyLogger, thrownBy } from '../support/faults.js';

const byName = { ...m };

const append = (letter) => (text) => text + letter;
const positive = m.check((n) => n > 0, 'must be positive');

describe('sequence', () => {
  test('feeds each result to the next part, undefined included', () => {
    expect(m.sequence(append('a'), append('b'))('>')).toBe('>ab');
    expect(m.sequence(() => undefined, String)(1)).toBe('undefined');
  });

  test('gives every part the context, and nothing more', () => {
    const [ctx, part] = [{ rate: 2 }, vi.fn((value) => value)];
    const priced = m.createConverter()(({ field }) => [
      field('net', (n, { rate }) => n.qty * rate),
    ]);
    expect(m.sequence(part, m.sequence(m.map(priced), m.sum('net')), part)([{ qty: 3 }], ctx)).toBe(
      6,
    );
    expect(part.mock.calls).toEqual([
      [[{ qty: 3 }], ctx],
      [6, ctx],
    ]);
  });

  test('ignores the index of Array.prototype.map', () => {
    expect([1, 2].map(m.sequence((_value, ctx) => ctx))).toEqual([undefined, undefined]);
  });

  test('awaits a promise or a thenable, and keeps the context after it', async () => {
    // biome-ignore lint/suspicious/noThenProperty: a thenable is the point
    const thenable = (text) => ({ then: (resolve) => resolve(`${text}b`) });
    const run = m.sequence(
      (text) => Promise.resolve(`${text}a`),
      thenable,
      (text, ctx) => text + ctx.end,
    );
    await expect(run('>', { end: '.' })).resolves.toBe('>ab.');
  });

  test('with an async part, rejects rather than throws, also before that part', async () => {
    await expect(m.sequence(fail, async () => 1)(0)).rejects.toThrow('broken rule');
    await expect(
      m.sequence(
        fail,
        m.sequence(async () => 1),
      )(0),
    ).rejects.toThrow('broken rule');
  });

  test('runs no part after a failure', () => {
    const after = vi.fn();
    expect(() => m.sequence(fail, after)(0)).toThrow('broken rule');
    expect(after).not.toHaveBeenCalled();
  });

  test('runs adjacent steps item by item', () => {
    const log = [];
    const note = (name) => m.tap((n) => log.push(name + n));
    m.sequence(note('a'), m.sequence(note('b'), note('c')), m.count())([1, 2]);
    expect(log).toEqual(['a1', 'b1', 'c1', 'a2', 'b2', 'c2']);
  });

  test('takes a generator function between steps', () => {
    function* twice(items) {
      for (const item of items) yield* [item, item];
    }
    expect(m.sequence(m.drop(1), twice, m.take(3), m.toArray())(range(9))).toEqual([1, 1, 2]);
  });

  test('gives the same result however often it is called, over any source', async () => {
    const run = m.sequence(m.distinct(), m.drop(1), m.take(3), m.chunk(2));
    for (let round = 0; round < 60; round++)
      expect([...run([5, 5, 6, 7, 8, 9])]).toEqual([[6, 7], [8]]);
    for (const sourceOf of Object.values(sources))
      expect(await collect(run(sourceOf(range(9))))).toEqual([[1, 2], [3]]);
  });

  test('may call itself from a callback', () => {
    const size = m.sequence(
      m.map((item) => (Array.isArray(item) ? size(item) : 1)),
      m.sum(),
    );
    expect(size(range(300).map(() => [0, [0, 0]]))).toBe(900);
  });

  test('as a field step, gives paths from the outermost object', () => {
    const toOrder = m.createConverter()(({ field }) => [
      field('qtys', 'list', m.sequence(m.map(positive), m.toArray())),
    ]);
    expect(thrownBy(() => toOrder({ list: [1, 0] })).issues).toMatchObject([
      { path: ['qtys', 1], sourcePath: ['list', 1] },
    ]);
  });
});

describe('a sequence of pairs', () => {
  const text = m.codec(Number, String);
  const cents = m.codec(
    (n) => n / 100,
    (n) => n * 100,
  );
  const money = m.sequence(text, positive, cents);

  test('is a pair that runs backwards in reverse', () => {
    expect([money('250'), money.forward('250'), money.reverse(2.5)]).toEqual([2.5, 2.5, '250']);
    expect(m.invert(money)(2.5)).toBe('250');
    expect(m.each(m.sequence(money, cents)).reverse([1])).toEqual(['10000']);
  });

  test('is no pair if one part goes one way', () => {
    const oneWay = m.sequence(text, Math.abs);
    expect(oneWay.reverse).toBeUndefined();
    expect(() => m.createPair()(({ field }) => [field('a', 'b', oneWay)])).toThrow(/pair/);
  });

  test('serves in createPair', () => {
    const line = m.createPair()(({ field }) => [field('net', 'net_cents', money)]);
    expect([line({ net_cents: '250' }), line.reverse({ net: 2.5 })]).toEqual([
      { net: 2.5 },
      { net_cents: '250' },
    ]);
    expect(pathsOf(thrownBy(() => line.reverse({ net: 0 })))).toEqual([['net_cents']]);
  });

  test('awaits an async pair both ways', async () => {
    const slow = m.sequence(
      text,
      m.codec(
        async (n) => n + 1,
        async (n) => n - 1,
      ),
    );
    await expect(slow('1')).resolves.toBe(2);
    await expect(slow.reverse(2)).resolves.toBe('1');
    expect(await slow.safe('1')).toEqual({ ok: true, value: 2 });
  });

  test('collects every issue of a part under .safe, both ways', () => {
    const size = m.createPair()(({ field }) => [
      field('w', 'width', positive),
      field('h', 'height', positive),
    ]);
    const stored = m.sequence(
      m.codec(
        (json) => JSON.parse(json),
        (value) => JSON.stringify(value),
      ),
      size,
    );
    expect(stored.safe('{"width":1,"height":2}')).toEqual({ ok: true, value: { w: 1, h: 2 } });
    expect(pathsOf(stored.safe('{"width":0,"height":0}').error)).toEqual([['w'], ['h']]);
    expect(pathsOf(stored.reverse.safe({ w: 0, h: 0 }).error)).toEqual([['width'], ['height']]);
    expect(stored.safe('{').error.cause).toBeInstanceOf(SyntaxError);
  });
});

describe('.safe of a converter above', () => {
  const rules = ({ field }) => [field('a', 'a', positive), field('b', 'b', positive)];
  const above = (step, create = m.createConverter) =>
    create()(({ field }) => [field('in', 'in', step)]);
  const input = { in: { a: 0, b: 0 } };

  test('collects through a sequence, runs no later part and logs nothing', () => {
    const [logger, after] = [spyLogger(), vi.fn()];
    const inner = m.createConverter()(rules, { errorHandling: 'warn', logger });
    expect(pathsOf(above(m.sequence((value) => value, inner, after)).safe(input).error)).toEqual([
      ['in', 'a'],
      ['in', 'b'],
    ]);
    expect(after).not.toHaveBeenCalled();
    expect(logger.error).not.toHaveBeenCalled();
  });

  test('collects after an await', async () => {
    const outer = above(
      m.sequence(async (value) => value, m.createConverter()(rules)),
      m.createAsyncConverter,
    );
    expect(pathsOf((await outer.safe(input)).error)).toEqual([
      ['in', 'a'],
      ['in', 'b'],
    ]);
    expect(pathsOf(await rejectionOf(outer(input)))).toEqual([['in', 'a']]);
  });
});

describe('a lazy part', () => {
  test.each(['sequence', 'merge'])('of a %s is built at first use, once', (name) => {
    const build = vi.fn(() => (n, ctx) => ({ n: n * ctx.by }));
    const run = byName[name](m.lazy(build));
    expect(build).not.toHaveBeenCalled();
    expect([run(1, { by: 2 }), run(2, { by: 2 })]).toEqual([{ n: 2 }, { n: 4 }]);
    expect(build).toHaveBeenCalledOnce();
  });

  test('may be a step, a reducer or a callback', async () => {
    const run = m.sequence(
      m.lazy(() => m.drop(1)),
      m.map(m.lazy(() => (n) => n * 2)),
      m.lazy(() => m.sum()),
    );
    for (const sourceOf of Object.values(sources)) expect(await run(sourceOf([1, 2, 3]))).toBe(10);
  });

  test('may be async, or a pair', async () => {
    await expect(
      m.sequence(
        m.lazy(() => async (n) => n + 1),
        String,
      )(1),
    ).resolves.toBe('2');
    expect(
      m
        .sequence(
          m.lazy(() => m.codec(Number, String)),
          positive,
        )
        .reverse(2),
    ).toBe('2');
  });

  test('may stand twice over the same object', () => {
    const same = m.lazy(() => (value) => value);
    expect(m.sequence(same, same)({ a: 1 })).toEqual({ a: 1 });
  });

  test('lets a converter recur, and a cycle in the data is an error', () => {
    const toNode = m.createConverter()(({ copy, field }) => [
      copy('id'),
      field(
        'next',
        'next',
        m.optional(
          m.sequence(
            (node) => node,
            m.lazy(() => toNode),
          ),
        ),
      ),
    ]);
    expect(toNode({ id: 1, next: { id: 2 } })).toEqual({ id: 1, next: { id: 2 } });
    const loop = { id: 1 };
    loop.next = loop;
    expect(thrownBy(() => toNode(loop)).message).toMatch(/cycl|circular/i);
  });
});

test.each([
  ['sequence', m.sequence],
  ['merge', m.merge],
  ['pipe', (...parts) => m.pipe([], ...parts)],
])('%s refuses no parts, and names a part that is no function', (name, compose) => {
  expect(() => compose()).toThrow(`${name} needs at least one part`);
  expect(() => compose(String, undefined)).toThrow(`part 2 of ${name}`);
});
