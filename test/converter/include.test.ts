import {
  check,
  codec,
  createAsyncConverter,
  createConverter,
  createPair,
  createUnion,
  lazy,
  nullable,
  patchOf,
  validated,
} from 'mapwright';
import { explain } from 'mapwright/inspect';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';

const define = createConverter();
const base = define(({ copy, field }) => [
  copy('id'),
  field('name', 'full_name'),
  field('home.city', 'city'),
]);
const row = { id: 1, full_name: 'root', city: 'Oslo', score: 9 };
const including = (converter, options?, except?) =>
  define(({ include }) => [include(converter, except && { except })], options);

describe('include', () => {
  test('becomes the rules written out', () => {
    const short = define(({ include, copy }) => [include(base), copy('score')]);
    const long = define(({ copy, field }) => [
      copy('id'),
      field('name', 'full_name'),
      field('home.city', 'city'),
      copy('score'),
    ]);
    expect(short(row)).toStrictEqual({ id: 1, name: 'root', home: { city: 'Oslo' }, score: 9 });
    expect(explain(short, { format: 'code' })).toBe(explain(long, { format: 'code' }));
    expect(patchOf(short)({ full_name: 'x' })).toStrictEqual({ name: 'x' });
    expect(base(row)).not.toHaveProperty('score');
  });

  test('collects the issues of both under .safe, and takes a converter into an async one', async () => {
    const isPositive = check((n) => n > 0, 'must be positive');
    const inner = define(({ copy }) => [copy('a', isPositive)]);
    const outer = createAsyncConverter()(({ include, copy }) => [
      include(inner),
      copy('b', isPositive),
    ]);
    expect((await outer.safe({ a: 0, b: 0 })).error.issues).toMatchObject([
      { path: ['a'] },
      { path: ['b'] },
    ]);
  });

  test('brings hooks along, each in its turn', () => {
    const calls = [];
    const hooks =
      (name) =>
      ({ pre, post, add }) => [
        pre(() => calls.push(`pre ${name}`)),
        post(() => calls.push(`post ${name}`)),
        add(() => [name]),
      ];
    const outer = define((kit) => [kit.include(define(hooks('inner'))), ...hooks('outer')(kit)]);
    expect(outer({}).additional).toEqual(['inner', 'outer']);
    expect(calls).toEqual(['pre inner', 'pre outer', 'post inner', 'post outer']);
  });

  test('brings defaults and required fields along, and changes neither converter', () => {
    const inner = define(({ copy }) => [copy('id', 'prefs')], {
      defaults: { role: 'guest', prefs: { a: 1, b: 1 } },
      requiredFields: ['id'],
    });
    const outer = define(({ include, copy }) => [include(inner), copy('n')], {
      defaults: { prefs: { b: 2 } },
      requiredFields: ['n', 'id'],
    });
    expect(outer({ id: 1, n: 1 })).toStrictEqual({
      id: 1,
      n: 1,
      role: 'guest',
      prefs: { a: 1, b: 2 },
    });
    expect(outer.safe({}).error.issues.map(({ path }) => path)).toEqual([['id'], ['n']]);
    expect(inner({ id: 1 }).prefs).toStrictEqual({ a: 1, b: 1 });
  });

  test("brings the context along, under its own and the caller's", () => {
    const withDefaults = (key, context) =>
      define(({ field }) => [field(key, (_from, ctx) => ({ ...ctx }))], { context });
    const one = withDefaults('x', { a: 1, b: 1, c: 1 });
    const other = withDefaults('y', { b: 2 });
    expect(including(one)({}).x).toEqual({ a: 1, b: 1, c: 1 });
    const both = (options) => define(({ include }) => [include(one), include(other)], options);
    expect(both({ context: { b: 3 } })({}, { c: 4 }).x).toEqual({ a: 1, b: 3, c: 4 });
    expect(both).toThrow('differ in the context key b');
  });

  test('brings rethrow and the logger along', () => {
    const logger = { error: vi.fn() };
    const raise = (value) => {
      throw value;
    };
    const inner = define(({ copy }) => [copy('a', raise)], {
      errorHandling: 'warn',
      logger,
      rethrow: (error) => error === 'inner',
    });
    const outer = including(inner, {
      errorHandling: 'warn',
      rethrow: (error) => error === 'outer',
    });
    expect(() => outer.safe({ a: 'inner' })).toThrow('inner');
    expect(() => outer({ a: 'outer' })).toThrow('outer');
    expect(outer({ a: 'other' })).toStrictEqual({});
    expect(logger.error).toHaveBeenCalledTimes(1);
  });

  test('brings preserveReferences along', () => {
    const inner = define(({ copy }) => [copy(['a', 'b'], nullable(base))], {
      preserveReferences: true,
    });
    const { a, b } = including(inner)({ a: row, b: row });
    expect(a).toBe(b);
  });

  test("keeps an included obj from setting the new converter's keys", () => {
    const inner = define(({ obj }) => [obj((from) => from)]);
    const outer = define(({ include, field }) => [include(inner), field('role', () => 'member')]);
    expect(outer({ id: 1, role: 'admin' })).toStrictEqual({ id: 1, role: 'member' });
  });

  test('fills the instance of the new into', () => {
    class Base {}
    class Admin extends Base {}
    const inner = define(({ copy, skip }) => [copy('id'), skip('key')], { into: () => new Base() });
    expect(including(inner, { into: () => new Admin() }, ['key'])(row)).toStrictEqual(
      Object.assign(new Admin(), { id: 1 }),
    );
  });

  describe('except', () => {
    const inner = define(
      ({ copy, field, when, skip }) => [
        copy('id', 'email'),
        field('home.city', 'city'),
        when((from) => from.id > 0, [copy('score')], [field('score', () => 0)]),
        skip('nick'),
      ],
      { defaults: { email: 'none', role: 'guest' }, requiredFields: ['email'] },
    );

    test('drops keys with their defaults, wherever their rules stand', () => {
      expect(including(inner, {}, ['email', 'home', 'score', 'role'])(row)).toStrictEqual({
        id: 1,
      });
      expect(inner(row)).toHaveProperty('email', 'none');
    });

    test('makes room for another rule', () => {
      const outer = define(({ include, field }) => [
        include(inner, { except: ['email', 'nick'] }),
        field('email', () => undefined),
        field('nick', 'full_name'),
      ]);
      expect(outer(row)).toStrictEqual({
        id: 1,
        home: { city: 'Oslo' },
        score: 9,
        nick: 'root',
        role: 'guest',
      });
    });

    test('is never undone by rest, nor is a default or a skip', () => {
      const shape = { id: 0, email: 0, role: 0, nick: 0, city: 0 };
      const outer = define(({ include, copy }) => [
        copy.rest(shape),
        include(inner, { except: ['email', 'home', 'score'] }),
      ]);
      expect(outer({ ...row, email: 'a', role: 'admin', nick: 'b' })).toStrictEqual({
        city: 'Oslo',
        id: 1,
        role: 'guest',
      });
    });
  });

  test('does not count what the included rules read or ignore for rest', () => {
    const inner = define(({ field, ignore }) => [field('name', 'full_name'), ignore('score')]);
    const outer = define(({ include, copy }) => [
      include(inner),
      copy.rest({ full_name: 0, score: 0 }),
    ]);
    expect(outer(row)).toStrictEqual({ name: 'root', full_name: 'root', score: 9 });
  });

  const withObj = define(({ obj, when }) => [when(() => true, [obj(() => ({}))])]);
  const withInto = define(({ skip }) => [skip('id')], { into: () => ({ id: 1 }) });

  test.each([
    [() => including(base, { errorHandling: 'warn' }), 'has another errorHandling'],
    [() => including(define(() => [], { errorHandling: 'ignore' })), 'has another errorHandling'],
    [() => including(define(() => [], { mergeStrategy: (to) => to })), 'has another mergeStrategy'],
    [() => including(base, { mergeStrategy: (to) => to }), 'has another mergeStrategy'],
    [() => including(withObj, {}, ['id']), 'except cannot take a key from the included obj rule'],
    [
      () =>
        including(
          define(({ post }) => [post(() => {})]),
          {},
          ['id'],
        ),
      'the included post rule',
    ],
    [
      () =>
        including(
          define(({ add }) => [add((_from, _ctx, to) => [to.id])]),
          {},
          ['id'],
        ),
      'the included add rule',
    ],
    [() => including(withInto), 'give this one an into of its own'],
    [() => including(withInto, { into: () => ({}) }), 'leaves id to its into'],
    [() => including(validated(base, { input: z.any() })), 'include would lose the validators'],
    [() => including(createAsyncConverter()(() => [])), 'is async: use createAsyncConverter'],
    [() => including((from) => from), 'include needs rules to work from'],
    [() => including(lazy(() => base)), 'include needs rules to work from'],
    [() => including(createUnion()('kind', { a: base })), 'include needs rules to work from'],
    [() => including(createConverter(() => {})), 'include needs rules to work from'],
    [() => including(patchOf(base)), 'include takes no patch'],
    [() => including(undefined), 'expected a function as the argument of include'],
    [() => including(base, {}, 'id'), 'expected a list of keys as except'],
    [
      () => define(({ include }) => [include(base, { omit: ['id'] })]),
      'include has no option omit',
    ],
    [
      () => define(({ include, when }) => [when(() => true, [], [include(base)])]),
      'a when cannot hold include',
    ],
    [
      () => define(({ include, copy }) => [copy('home'), include(base)]),
      'an included rule and another both set home.city',
    ],
    [() => define(({ include }) => [include(base), include(base)]), 'both set id'],
    [
      () => define(({ include, copy }) => [include(withObj), copy.rest({ id: 0 })]),
      'rest cannot tell which keys an included obj rule sets',
    ],
  ])('refuses %s', (definition, message) => {
    expect(definition).toThrow(
      expect.objectContaining({ type: 'INVALID_FIELD', message: expect.stringContaining(message) }),
    );
  });
});

describe('include in a pair', () => {
  const definePair = createPair();
  const upper = codec(
    (text) => text.toUpperCase(),
    (text) => text.toLowerCase(),
  );
  const user = definePair(
    ({ copy, field, forward, reverse }) => [
      copy('id'),
      field('name', 'full_name'),
      field('home.city', 'address.city'),
      field('home.zip', 'address.zip'),
      field('country', 'address.country'),
      forward.field('cents', 'price', (text) => Number(text) * 100),
      reverse.field('price', (from) => `${from.cents / 100}`),
      forward.field('label', ['id', 'full_name'], (id, name) => `${id} ${name}`),
    ],
    {
      reverse: {
        defaults: { full_name: 'none', address: { city: 'none', country: 'NO' } },
        requiredFields: ['full_name'],
      },
    },
  );
  const wire = {
    id: 1,
    full_name: 'root',
    address: { city: 'Oslo', zip: '01', country: 'SE' },
    price: '2',
  };
  const domain = user(wire);
  const without = (...except) => definePair(({ include }) => [include(user, { except })]);

  test('goes both ways, beside rules of either direction', () => {
    const pair = definePair(({ include, copy, reverse }) => [
      include(user),
      copy('at'),
      reverse.field('etag', () => 'a'),
    ]);
    expect(pair({ ...wire, at: 0 })).toStrictEqual({ ...domain, at: 0 });
    expect(pair.reverse({ ...domain, at: 0 })).toStrictEqual({ ...wire, at: 0, etag: 'a' });
  });

  test('leaves out the rules of a domain key both ways, with their defaults', () => {
    const pair = without('name', 'home', 'cents');
    expect(pair(wire)).toStrictEqual({ id: 1, country: 'SE', label: '1 root' });
    expect(pair.reverse(domain)).toStrictEqual({ id: 1, address: { country: 'SE' } });
    expect(without('label').reverse(domain)).toStrictEqual(wire);
  });

  test('takes another rule for such a key, and rest leaves it out', () => {
    const pair = definePair(({ include, field, copy }) => [
      include(user, { except: ['name', 'cents'] }),
      field('name', 'full_name', upper),
      copy.rest({ cents: 0, price: 0, at: 0 }),
    ]);
    expect(pair({ ...wire, at: 0, cents: 5 })).toStrictEqual({
      id: 1,
      home: domain.home,
      country: 'SE',
      label: '1 root',
      name: 'ROOT',
      at: 0,
    });
    expect(pair.reverse({ ...domain, name: 'A', price: 5 })).toStrictEqual({
      id: 1,
      address: wire.address,
      full_name: 'a',
    });
  });

  test.each([
    [
      'a second wire key',
      ({ copy, reverse }) => [copy('name'), reverse.field('slug', 'name')],
      'also leaves out slug',
    ],
    [
      'a key that a function computes',
      ({ forward, reverse }) => [forward.field('name', () => ''), reverse.field('full', 'name')],
      'also leaves out full',
    ],
    [
      'a namesake that is another key',
      ({ field }) => [field('name', 'full'), field('login', 'name')],
      'also leaves out full',
    ],
    [
      'a namesake that stays',
      ({ forward, field }) => [forward.field('name', () => ''), field('login', 'name')],
      'does not leave out name',
    ],
  ])('refuses a loss that the compiler cannot see: %s', (_name, rules, message) => {
    const included = definePair(rules);
    expect(() => definePair(({ include }) => [include(included, { except: ['name'] })])).toThrow(
      message,
    );
  });

  test('takes each direction by itself', () => {
    const turned = definePair(({ forward, reverse }) => [
      forward.include(user.reverse, { except: ['price'] }),
      reverse.include(user.forward),
    ]);
    expect(turned(domain)).not.toHaveProperty('price');
    expect(turned.reverse(wire)).toStrictEqual(domain);
  });

  test.each([
    [({ include }) => [include(base)], 'goes one way only'],
    [({ include }) => [include(upper)], 'include needs rules to work from'],
    [
      ({ forward, reverse }) => [
        forward.include(define(({ obj }) => [obj(() => ({}))])),
        reverse.copy.rest({ id: 0 }),
      ],
      'rest cannot tell which keys an included obj rule sets',
    ],
    [({ reverse }) => [reverse.include(user)], 'reverse.include does not take a bare pair'],
    [
      ({ forward }) => [
        forward.when(
          () => true,
          (kit) => [kit.include(base)],
        ),
      ],
      'a when cannot hold include',
    ],
    [
      ({ include, field }) => [include(user, { except: ['name'] }), field('name', 'price')],
      'both set price',
    ],
    [
      ({ include, field }) => [
        include(user, { except: ['home'] }),
        field('home.city', 'address.city'),
      ],
      'except also leaves out address.zip',
    ],
  ])('refuses %s', (rules, message) => {
    expect(() => definePair(rules)).toThrow(message);
  });
});
