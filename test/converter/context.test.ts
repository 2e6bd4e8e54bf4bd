import { createConverter, each, lazy, nullable, optional, record } from 'mapwright';
import { describe, expect, it } from 'vitest';

const echo = (options) =>
  createConverter()(({ field }) => [field('ctx', (_from, ctx) => ctx)], options);

describe('the context', () => {
  it('is undefined when there is none', () => {
    expect(echo()({})).toStrictEqual({});
  });

  it('is passed on as it is', () => {
    const ctx = new Map();
    expect(echo()({}, ctx).ctx).toBe(ctx);
    expect(echo().safe({}, ctx).value.ctx).toBe(ctx);
  });

  it('reaches nested converters through every helper', () => {
    const step = optional(nullable(each(record(lazy(() => echo())))));
    const convert = createConverter()(({ field }) => [
      field('a', 'a', echo()),
      field('b', 'b', step),
      field('c', echo()),
    ]);
    const ctx = { tenant: 'acme' };
    expect(convert({ a: {}, b: [{ k: {} }] }, ctx)).toStrictEqual({
      a: { ctx },
      b: [{ k: { ctx } }],
      c: { ctx },
    });
  });

  it('is not confused with the index and the array that map passes', () => {
    expect([{}, {}].map(echo())).toStrictEqual([{}, {}]);
    expect([{}, {}].map(echo({ context: { n: 1 } }))).toStrictEqual([
      { ctx: { n: 1 } },
      { ctx: { n: 1 } },
    ]);
    expect([{}, {}].map(echo().safe)).toStrictEqual([
      { ok: true, value: {} },
      { ok: true, value: {} },
    ]);
  });
});

describe('the context option', () => {
  const context = { tenant: 'acme', locale: 'en', limit: 5 };

  it('stands in for an absent context', () => {
    expect(echo({ context })({}).ctx).toStrictEqual(context);
  });

  it('yields to the defined values of the caller', () => {
    const { ctx } = echo({ context })({}, { tenant: undefined, locale: null, limit: 0, extra: 1 });
    expect(ctx).toStrictEqual({ tenant: 'acme', locale: null, limit: 0, extra: 1 });
  });

  it('is joined afresh for each call', () => {
    const convert = createConverter()(({ field }) => [field('n', (_from, ctx) => ++ctx.n)], {
      context: { n: 0 },
    });
    const given = { n: 10 };
    expect([convert({}), convert({}), convert({}, given)]).toStrictEqual([
      { n: 1 },
      { n: 1 },
      { n: 11 },
    ]);
    expect(given).toStrictEqual({ n: 10 });
  });

  it('of a nested converter joins that of its parent, and does not leak back', () => {
    const convert = createConverter()(
      ({ field }) => [
        field('inner', 'a', echo({ context: { x: 'inner', y: 'inner' } })),
        field('y', (_, ctx) => ctx.y),
      ],
      { context: { x: 'outer' } },
    );
    expect(convert({ a: {} })).toStrictEqual({ inner: { ctx: { x: 'outer', y: 'inner' } } });
  });
});
