import {
  check,
  codec,
  createAsyncPair,
  createConverter,
  createPair,
  each,
  invert,
  lazy,
  nullable,
  optional,
  record,
  withDefault,
} from 'mapwright';
import { describe, expect, it } from 'vitest';
import { fail, pathsOf, rejectionOf, thrownBy } from '../support/faults.js';

const text = codec(Number, String);
const positive = check((qty) => qty > 0, 'must be positive');
const bothWays = (pair, wire, domain) => {
  expect(pair(wire)).toStrictEqual(domain);
  expect(pair.forward(wire)).toStrictEqual(domain);
  expect(pair.reverse(domain)).toStrictEqual(wire);
};

describe('createPair', () => {
  it('copies, flattens, nests and applies pairs', () => {
    const user = createPair()(({ copy, field }) => [
      copy('id'),
      field('city', 'address.city'),
      field('stats.age', 'age', text),
      field('x', 'at.0'),
      field('y', 'at.1'),
    ]);
    bothWays(
      user,
      { id: 1, address: { city: 'Oslo' }, age: '7', at: [3, 4] },
      { id: 1, city: 'Oslo', stats: { age: 7 }, x: 3, y: 4 },
    );
  });

  it('changes the casing of keys both ways', () => {
    const pair = createPair()(({ copy }) => [
      copy.snake('baseURL'),
      copy.kebab('maxAge'),
      copy.pascal('userId'),
      copy.camel('last_seen'),
    ]);
    bothWays(
      pair,
      { base_url: 1, 'max-age': 2, UserId: 3, lastSeen: 4 },
      { baseURL: 1, maxAge: 2, userId: 3, last_seen: 4 },
    );
  });

  it('does not rebuild an absent ?. parent', () => {
    const pair = createPair()(({ field }) => [
      field('city', 'ship?.to.city'),
      field('bill?.zip', 'zip', optional(text)),
    ]);
    bothWays(pair, {}, {});
    bothWays(
      pair,
      { ship: { to: { city: 'Oslo' } }, zip: '1' },
      { city: 'Oslo', bill: { zip: 1 } },
    );
  });

  it.each(['forward', 'reverse'])('has a whole one-way kit for %s', (way) => {
    const seen = [];
    const pair = createPair()((kit) => {
      const { field, copy, obj, pre, post, add, when, ignore } = kit[way];
      return [
        kit.copy('id'),
        field('label', (from) => `#${from.id}`),
        field('sum', ['id', 'id'], (a, b) => a + b),
        copy.snake('onlyHere'),
        obj(() => ({ merged: true })),
        pre(() => seen.push('pre')),
        post(() => seen.push('post')),
        add(() => ['extra']),
        ignore('other'),
        when(
          (from) => from.id > 0,
          (inner) => [inner.field('sign', 'id')],
          [field('none', 'id')],
        ),
      ];
    });
    expect(pair[way === 'forward' ? 'reverse' : 'forward']({ id: 2, only_here: 1 })).toStrictEqual({
      id: 2,
    });
    expect(seen).toEqual([]);
    expect([...pair[way]({ id: 2, only_here: 1 })]).toEqual([
      { id: 2, label: '#2', sum: 4, onlyHere: 1, merged: true, sign: 2 },
      'extra',
    ]);
    expect(seen).toEqual(['pre', 'post']);
  });

  it('refuses a one-way step, and a bare pair in the reverse kit', () => {
    const refusal = (rule) => thrownBy(() => createPair()((kit) => [rule(kit)])).message;
    expect(refusal(({ field }) => field('a', 'b', Number))).toMatch(/a goes one way only/);
    expect(refusal(({ field }) => field('a', 'b', each(Number)))).toMatch(/one way only/);
    expect(refusal(({ field }) => field('a', () => 1))).toMatch(/one way only/);
    expect(refusal(({ reverse }) => reverse.field('a', 'b', text))).toMatch(
      /\.reverse or \.forward/,
    );
    expect(refusal(({ reverse }) => reverse.field('a', 'b', each(text)))).toMatch(/bare pair/);
    expect(
      refusal(({ reverse }) => reverse.when(fail, (kit) => [kit.field('a', 'b', text)])),
    ).toMatch(/bare pair/);
  });

  it('takes a named direction, a check and a default in the reverse kit', () => {
    const pair = createPair()(({ reverse }) => [
      reverse.field('a', 'n', text.reverse),
      reverse.field('b', 'n', optional(positive)),
      reverse.field('c', 'gone', withDefault(0)),
    ]);
    expect(pair.reverse({ n: 1 })).toStrictEqual({ a: '1', b: 1, c: 0 });
  });

  it('takes options for each direction', () => {
    const rules = ({ copy }) => [copy('id')];
    const pair = createPair()(rules, {
      forward: { defaults: { id: 0 } },
      reverse: { name: 'toWire', requiredFields: ['id'] },
    });
    expect(pair({})).toEqual({ id: 0 });
    expect(thrownBy(() => pair.reverse({})).message).toBe('toWire: Missing required fields: id');
    expect(thrownBy(() => createPair()(rules, { name: 'x' })).message).toMatch(/needs a direction/);
  });

  it('gives both paths of an issue, each way, and all issues under .safe', () => {
    const line = createPair()(({ field }) => [field('qty', 'quantity', positive)]);
    const { forward, reverse, safe } = createPair()(({ field }) => [
      field('lines', 'order.items', each(line)),
    ]);
    const [wire, domain] = [
      ['order', 'items', 1, 'quantity'],
      ['lines', 1, 'qty'],
    ];
    const bad = { order: { items: [{ quantity: 1 }, { quantity: 0 }] } };
    expect(thrownBy(() => forward(bad)).issues).toMatchObject([{ path: domain, sourcePath: wire }]);
    expect(pathsOf(safe(bad).error)).toEqual([domain]);
    expect(thrownBy(() => reverse({ lines: [{ qty: 1 }, { qty: 0 }] })).issues).toMatchObject([
      { path: wire, sourcePath: domain },
    ]);
    expect(reverse.safe({ lines: [{ qty: 0 }, { qty: 0 }] }).error.issues).toHaveLength(2);
  });

  it('passes the context down both ways, and serves as a one-way step', () => {
    const money = codec(
      (cents, ctx) => cents / ctx.scale,
      (units, ctx) => units * ctx.scale,
    );
    const price = createPair()(({ field }) => [field('net', 'cents', money)]);
    expect(price.reverse({ net: 2 }, { scale: 100 })).toEqual({ cents: 200 });
    const outer = createConverter()(({ field }) => [field('price', 'cost', price)]);
    expect(outer({ cost: { cents: 200 } }, { scale: 100 })).toEqual({ price: { net: 2 } });
  });
});

describe('createAsyncPair', () => {
  const slow = codec(
    async (wire) => Number(wire),
    async (domain) => (domain < 0 ? fail() : String(domain)),
  );
  const rules = ({ field }) => [field('ids', 'id_list', each(slow))];

  it('awaits both ways, and rejects with the path', async () => {
    const pair = createAsyncPair()(rules);
    await expect(pair({ id_list: ['1'] })).resolves.toEqual({ ids: [1] });
    await expect(pair.reverse({ ids: [1] })).resolves.toEqual({ id_list: ['1'] });
    expect(pathsOf(await rejectionOf(pair.reverse({ ids: [1, -1] })))).toEqual([['id_list', 1]]);
    await expect(pair.reverse.safe(null)).resolves.toMatchObject({ ok: false });
  });

  it('is needed for an async step', () => {
    expect(thrownBy(() => createPair()(rules)).message).toMatch(/is async/);
  });
});

describe('codec and invert', () => {
  it('swap, and leave the given functions alone', () => {
    const half = (n) => n / 2;
    const pair = codec(half, (n) => n * 2);
    bothWays(invert(pair), 1, 2);
    bothWays(invert(invert(pair)), 2, 1);
    expect(Object.keys(half)).toEqual([]);
    expect(codec(half, fail).reverse.safe(1).ok).toBe(false);
  });

  it('join two converters', () => {
    const rename = (to, from) => createConverter()(({ field }) => [field(to, from)]);
    bothWays(codec(rename('b', 'a'), rename('a', 'b')), { a: 1 }, { b: 1 });
  });

  it('refuse anything else', () => {
    expect(thrownBy(() => codec(Number)).message).toMatch(/reverse direction/);
    expect(thrownBy(() => invert(Number)).message).toMatch(/expected a pair/);
  });
});

describe('helpers', () => {
  it('give pairs for pairs only', () => {
    bothWays(each(text), ['1'], [1]);
    bothWays(record(text), { a: '1' }, { a: 1 });
    bothWays(each(optional(nullable(text))), ['1', null, undefined], [1, null, undefined]);
    for (const helper of [each, record, optional, nullable]) {
      expect(helper(Number).reverse).toBeUndefined();
    }
  });

  it('recurse through lazy', () => {
    const tree = createPair()(({ field }) => [field('kids', 'children', each(lazy(() => tree)))]);
    bothWays(tree, { children: [{ children: [] }] }, { kids: [{ kids: [] }] });
    const loop = { kids: [] };
    loop.kids.push(loop);
    expect(thrownBy(() => tree.reverse(loop)).message).toMatch(/cycle/);
    expect(thrownBy(() => lazy(() => Number).reverse(1)).message).toMatch(/no reverse/);
  });

  it('fill a default forward only, and check both ways', () => {
    const plan = withDefault('free');
    expect([plan(undefined), plan.reverse(undefined), plan.reverse('free')]).toEqual([
      'free',
      undefined,
      'free',
    ]);
    bothWays(positive, 1, 1);
    expect([positive.forward.safe(0).ok, positive.reverse.safe(0).ok]).toEqual([false, false]);
  });
});
