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

describe('an instance that the context option fills', () => {
  class Session {
    #token = 'secret';
    calls = 0;
    #locale;
    get locale() {
      return this.#locale;
    }
    set locale(locale) {
      this.#locale = locale;
    }
    get label() {
      return `in ${this.zone}`;
    }
    get token() {
      return this.#token;
    }
    sign(text) {
      return `${text} ${this.#token}`;
    }
  }

  it('keeps its private fields, through nested converters too', () => {
    const inner = createConverter()(
      ({ field }) => [
        field('seen', (_from, ctx) => [ctx.sign(ctx.locale), ctx.token, ctx.label, ++ctx.calls]),
      ],
      { context: { zone: 'UTC' } },
    );
    const convert = createConverter()(({ obj }) => [obj(inner)], { context: { locale: 'en' } });
    const session = new Session();
    expect(convert({}, session)).toEqual({ seen: ['en secret', 'secret', 'in UTC', 1] });
    expect([{ ...session }, session.locale]).toEqual([{ calls: 0 }, undefined]);
  });

  it('is of its class, and lists the filled keys', () => {
    const { ctx } = echo({ context: { locale: 'en' } })({}, Object.freeze(new Session()));
    expect([ctx instanceof Session, ctx.constructor, { ...ctx }]).toEqual([
      true,
      Session,
      { calls: 0, locale: 'en' },
    ]);
  });

  it('may be a Map', () => {
    const { ctx } = echo({ context: { locale: 'en' } })({}, new Map([['a', 1]]));
    expect([ctx.get('a'), ctx.size, ctx.locale]).toEqual([1, 1, 'en']);
  });

  it('shows a filled key to its methods, if it has nothing private', () => {
    class Settings {
      describe() {
        return this.locale;
      }
    }
    expect(echo({ context: { locale: 'en' } })({}, new Settings()).ctx.describe()).toBe('en');
  });
});
