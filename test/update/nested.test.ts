import {
  check,
  codec,
  createPair,
  createUnion,
  each,
  lazy,
  nullAsUndefined,
  nullable,
  optional,
  orElse,
  record,
  sequence,
  updateOf,
} from 'mapwright';
import { jsonText } from 'mapwright/codecs';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { deepFreeze, listIssues, listWirePaths, money } from './support.js';

const nest = (...step) => createPair()(({ field }) => [field('held', 'wire', ...step)]);
const change = (pair, held, wire, options) =>
  updateOf(pair, options)(deepFreeze({ held }), { wire });
const tryChange = (pair, held, wire, options) => updateOf(pair, options).safe({ held }, { wire });

const size = createPair()(({ field }) => [field('width', 'w'), field('height', 'h')], {
  forward: { defaults: { height: 1, unit: 'px' } },
});

describe('an update descends', () => {
  test.each([
    ['a nested pair', size],
    ['optional', optional(size)],
    ['nullable', nullable(size)],
    ['nullAsUndefined', nullAsUndefined(size)],
    ['lazy', lazy(() => size)],
  ])('through %s, and keeps what no rule knows', (_name, step) => {
    expect(change(nest(step), { width: 1, height: 2, dpi: 3 }, { w: 5 })).toStrictEqual({
      held: { width: 5, height: 2, dpi: 3 },
    });
  });

  test('through record, to old and new entries', () => {
    const held = { a: { width: 1, dpi: 3 }, id: { width: 2 } };
    expect(change(nest(record(size)), held, { id: { w: 5 }, c: { w: 6 } })).toStrictEqual({
      held: { a: held.a, id: { width: 5 }, c: { width: 6, height: 1, unit: 'px' } },
    });
  });

  test('through record, where null may remove an entry', () => {
    const pair = nest(record(nullAsUndefined()));
    expect(change(pair, { a: 1, b: 2 }, { a: null })).toStrictEqual({ held: { b: 2 } });
  });

  test('through a recursive pair', () => {
    const node = createPair()(({ copy, field }) => [
      field('name', 'label'),
      copy('next', optional(lazy(() => node))),
    ]);
    const stored = { name: 'a', next: { name: 'b', n: 1, next: { name: 'c', n: 2 } } };
    expect(updateOf(node)(stored, { next: { next: { label: 'd' } } })).toStrictEqual({
      next: { name: 'b', n: 1, next: { name: 'd', n: 2 } },
    });
  });

  test('through a recursive pair, as deep as a body may be', () => {
    const node = createPair()(({ copy }) => [copy('n'), copy('next', optional(lazy(() => node)))]);
    const chain = (n) => JSON.parse(`${'{"next":'.repeat(500)}{"n":${n}}${'}'.repeat(500)}`);
    expect(JSON.stringify(updateOf(node)(chain(1), chain(2)))).toBe(JSON.stringify(chain(2)));
  });

  test('but gives any other step its merged value whole', () => {
    const pair = nest(codec(JSON.stringify, jsonText));
    expect(change(pair, '{"a":1,"b":2}', { b: 3 })).toEqual({ held: '{"a":1,"b":3}' });
  });

  test.each([null, undefined])('and runs a pair whole where the stored parent is %s', (held) => {
    const input = z.object({ wire: z.object({ w: z.number().default(9) }).nullish() });
    expect(change(nest(optional(nullable(size))), held, {}, { input })).toStrictEqual({
      held: { width: 9, height: 1, unit: 'px' },
    });
  });

  test('and clears a nested object', () => {
    expect(change(nest(nullable(size)), { width: 1 }, null)).toStrictEqual({ held: null });
    expect(change(nest(nullAsUndefined(size)), { width: 1 }, null)).toStrictEqual({
      held: undefined,
    });
    expect(change(nest(orElse({})), { width: 1 }, null)).toStrictEqual({ held: {} });
  });
});

describe('dotted targets', () => {
  const place = createPair()(({ field }) => [
    field('geo?.lat', 'lat', nullAsUndefined()),
    field('geo?.lon', 'lon', nullAsUndefined()),
    field('home.city', 'city'),
    field('home.at.0', 'x'),
    field('home.at.1', 'y'),
  ]);
  const home = { city: 'Oslo', floor: 2, at: [1, 2] };
  const stored = deepFreeze({ geo: { lat: 60 }, home });
  const update = updateOf(place);

  test('keep their siblings', () => {
    expect(update(stored, { y: 3, lon: 11 })).toStrictEqual({
      geo: { lat: 60, lon: 11 },
      home: { ...home, at: [1, 3] },
    });
  });

  test('make an absent parent, and remove one with its last field', () => {
    expect(update({ geo: null, home }, { lat: 1 })).toStrictEqual({ geo: { lat: 1 } });
    expect(update(stored, { lat: null })).toStrictEqual({ geo: undefined });
  });

  test('cannot copy an instance', () => {
    class Home {}
    expect(() => update({ home: Object.assign(new Home(), home) }, { city: 'Bergen' })).toThrow(
      'home: is an instance, which an update cannot copy',
    );
  });
});

describe('a nested instance', () => {
  class Address {
    status = 'draft';
    describe = () => this.city;
  }
  const define = (into) =>
    createPair()(({ copy, forward }) => [copy('city', 'zip'), forward.skip('status')], {
      forward: { into },
    });
  const stored = () =>
    Object.assign(new Address(), { id: 4, city: 'Oslo', zip: '1', status: 'live' });

  test('is a new one from its into, with what the old one held', () => {
    const { held } = change(nest(define(() => new Address())), stored(), { city: 'Bergen' });
    expect(held).toBeInstanceOf(Address);
    expect(held).toMatchObject({ id: 4, city: 'Bergen', zip: '1', status: 'live' });
    expect(held.describe()).toBe('Bergen');
  });

  test('is left alone if nothing in it changes', () => {
    expect(change(nest(define(() => new Address())), stored(), { city: 'Oslo', other: 1 })).toEqual(
      {},
    );
  });

  test.each([
    ['a pair with no into', nest(define(undefined))],
    ['a plain move', nest()],
  ])('is an error under %s', (_name, pair) => {
    expect(listIssues(tryChange(pair, stored(), { city: 'Bergen' }))).toEqual([
      ['held', 'wire', expect.stringContaining('nest a pair that has an into')],
    ]);
  });

  test('is never the stored one', () => {
    const held = stored();
    expect(tryChange(nest(define(() => held)), held, { city: 'Bergen' }).ok).toBe(false);
    expect(held.city).toBe('Oslo');
  });

  test('keeps private state behind accessors, and shares none with the stored one', () => {
    class Guarded {
      #zip;
      props = {};
      get zip() {
        return this.#zip;
      }
      set zip(zip) {
        this.#zip = zip;
      }
      get city() {
        return this.props.city;
      }
      set city(city) {
        this.props.city = city;
      }
    }
    const old = Object.assign(new Guarded(), { city: 'Oslo', zip: '1' });
    const { held } = updateOf(nest(define(() => new Guarded())))(
      { held: old },
      { wire: { city: 'Bergen' } },
    );
    expect([held.city, held.zip, old.city]).toEqual(['Bergen', '1', 'Oslo']);
  });

  describe('whose constructor takes the source', () => {
    class Price {
      id = Math.random();
      constructor(cents) {
        this.cents = cents;
        this.isFree = cents === 0;
      }
    }
    const price = createPair()(
      ({ copy, forward, reverse }) => [
        copy('note'),
        forward.skip('id', 'cents', 'isFree'),
        reverse.field('amount', 'cents', money.reverse),
      ],
      { forward: { into: (wire) => new Price(money(wire.amount)) } },
    );
    const old = new Price(100.4);

    test('takes what follows from the change, and keeps the rest', () => {
      expect({ ...change(nest(price), old, { amount: '0.00' }).held }).toEqual({
        id: old.id,
        cents: 0,
        isFree: true,
      });
      expect({ ...change(nest(price), old, { note: 'a' }).held }).toEqual({ ...old, note: 'a' });
    });

    test('gives plain changes at the top', () => {
      expect(updateOf(price)(old, { amount: '0.00' })).toStrictEqual({ cents: 0, isFree: true });
    });
  });
});

describe('a union', () => {
  const card = createPair()(({ copy, field }) => [field('digits', 'last4'), copy('label')]);
  const bank = createPair()(({ copy }) => [copy('iban', 'label')]);
  const payment = createUnion()(
    ['type', 'kind'],
    [
      ['card', 'Card', card],
      ['bank', 'Bank', bank],
    ],
  );
  const label = z.string().optional();
  const wire = z.discriminatedUnion('type', [
    z.strictObject({ type: z.literal('card'), last4: z.string(), label }),
    z.strictObject({ type: z.literal('bank'), iban: z.string(), label }),
  ]);
  const options = { input: z.object({ wire }) };
  const held = { kind: 'Card', digits: '4242', label: 'Work', token: 't' };

  test('is merged while its tag stays', () => {
    expect(change(nest(payment), held, { type: 'card', last4: '1' }, options)).toStrictEqual({
      held: { ...held, digits: '1' },
    });
  });

  test('keeps nothing of the old member', () => {
    expect(change(nest(payment), held, { type: 'bank', iban: 'NO1' }, options)).toStrictEqual({
      held: { kind: 'Bank', iban: 'NO1' },
    });
    expect(listWirePaths(tryChange(nest(payment), held, { type: 'bank' }, options))).toEqual([
      'wire.iban',
    ]);
  });

  test('keeps nothing of it where another rule reads the union too', () => {
    const pair = createPair()(({ include, forward }) => [
      include(nest(payment)),
      forward.field('method', 'wire.type'),
    ]);
    expect(change(pair, held, { type: 'bank', iban: 'NO1' })).toStrictEqual({
      held: { kind: 'Bank', iban: 'NO1' },
      method: 'bank',
    });
  });

  test('goes by the validated tag', () => {
    const input = z.object({ wire: z.looseObject({ type: z.string().toLowerCase() }) });
    expect(change(nest(payment), held, { type: 'CARD', last4: '1' }, { input })).toStrictEqual({
      held: { ...held, digits: '1' },
    });
  });

  test('refuses an unknown tag', () => {
    expect(listWirePaths(tryChange(nest(payment), held, { type: 'cash' }))).toEqual(['wire.type']);
    expect(listWirePaths(updateOf(payment).safe(held, { type: 'cash' }))).toEqual(['type']);
    expect(listWirePaths(updateOf(payment, { input: wire }).safe(held, { type: 'x' }))).toEqual([
      'type',
    ]);
  });

  test('may be the resource itself', () => {
    const update = updateOf(payment, { input: wire });
    expect(update(held, { last4: '1' })).toStrictEqual({ digits: '1' });
    expect(update(held, { type: 'bank', iban: 'NO1' })).toStrictEqual({
      kind: 'Bank',
      iban: 'NO1',
      digits: undefined,
      label: undefined,
    });
  });

  test('keeps the keys in except, which may be its tag', () => {
    const body = { type: 'bank', iban: 'NO1' };
    expect(updateOf(payment, { input: wire, except: ['label'] })(held, body)).toStrictEqual({
      kind: 'Bank',
      iban: 'NO1',
      digits: undefined,
    });
    expect(listIssues(updateOf(payment, { except: ['kind'] }).safe(held, body))).toEqual([
      ['kind', 'type', 'cannot be changed'],
    ]);
  });
});

describe('a nested object whose id changes', () => {
  const team = createPair()(({ copy }) => [copy('id', 'name')]);
  const held = { id: 1, name: 'Core', budget: 5 };
  const dotted = createPair()(({ field }) => [
    field('held.id', 'wire.id'),
    field('held.name', 'wire.name'),
  ]);
  const alsoRead = createPair()(({ include, forward }) => [
    include(nest(team)),
    forward.field('label', 'wire.label'),
  ]);

  describe.each([
    ['a nested pair', nest(team)],
    ['a nullable one', nest(nullable(team))],
    ['one that another rule reads', alsoRead],
    ['a plain move', nest()],
    ['dotted targets', dotted],
    [
      'a codec',
      nest(
        codec(
          (value) => ({ ...value }),
          (value) => ({ ...value }),
        ),
      ),
    ],
  ])('under %s', (_name, pair) => {
    test('inherits nothing', () => {
      expect(change(pair, held, { id: 2 })).toStrictEqual({ held: { id: 2 } });
      expect(change(pair, held, { id: 2, name: 'Core' })).toStrictEqual({
        held: { id: 2, name: 'Core' },
      });
    });

    test('is validated without the old one', () => {
      const input = z.object({ wire: z.object({ id: z.number(), name: z.string() }) });
      expect(listWirePaths(tryChange(pair, held, { id: 2 }, { input }))).toEqual(['wire.name']);
    });

    test('is the same object if the id only looks different', () => {
      const input = z.object({ wire: z.object({ id: z.coerce.number(), name: z.string() }) });
      for (const id of [1, '1', '01']) {
        expect(change(pair, held, { id, name: 'Edge' }, { input })).toStrictEqual({
          held: { ...held, name: 'Edge' },
        });
      }
    });
  });

  test('goes by the domain id, whatever the wire calls it', () => {
    const keyed = createPair()(({ copy, field }) => [
      field('_id', 'key', codec(Number, String)),
      field('code', 'id'),
      copy('name'),
    ]);
    const old = { _id: 1, code: 'a', name: 'Core' };
    expect(change(nest(keyed), old, { key: '2' })).toStrictEqual({ held: { _id: 2 } });
    expect(change(nest(keyed), old, { key: '01', id: 'b' })).toStrictEqual({
      held: { ...old, code: 'b' },
    });
  });

  test('is never the old one under a new name, even if only reverse shows the id', () => {
    const shown = createPair()(({ copy, reverse }) => [copy('name'), reverse.copy('id')]);
    expect(change(nest(shown), held, { id: 2, name: 'Edge' })).toStrictEqual({
      held: { name: 'Edge' },
    });
  });

  test('must be given whole where a function hides the id', () => {
    const joined = createPair()(({ forward, reverse }) => [
      forward.field('held', ['key', 'name'], (id, name) => ({ id, name })),
      reverse.field('key', 'held.id'),
      reverse.field('name', 'held.name'),
    ]);
    const renamed = nest(
      codec(
        ({ key, name }) => ({ id: key, name }),
        ({ id, name }) => ({ key: id, name }),
      ),
    );
    expect(() => updateOf(joined)({ held }, { key: 2 })).toThrow(
      'is another object: give all of it',
    );
    expect(() => change(renamed, held, { key: 2 })).toThrow('is another object: give all of it');
    expect(change(renamed, held, { key: 2, name: 'Core' })).toEqual({
      held: { id: 2, name: 'Core' },
    });
  });

  test('is not the resource itself', () => {
    expect(updateOf(team)(held, { id: 2 })).toStrictEqual({ id: 2 });
  });
});

describe('match', () => {
  const line = createPair()(({ copy, field }) => [field('id', 'key'), copy('sku', 'qty')]);
  const order = nest(each(line));
  const item = z.object({
    key: z.number().optional(),
    sku: z.string(),
    qty: z.number().default(1),
  });
  const options = { input: z.object({ wire: z.array(item) }), match: { wire: 'key' } };
  const held = [
    { id: 1, sku: 'pen', qty: 2, cost: 5 },
    { id: 2, sku: 'ink', qty: 3, cost: 6 },
  ];

  test('updates, adds, drops and orders the items as the list says', () => {
    const wire = [{ sku: 'pad' }, { key: 2, qty: 9 }, { key: 7, sku: 'cap' }];
    expect(change(order, held, wire, options)).toStrictEqual({
      held: [
        { sku: 'pad', qty: 1 },
        { ...held[1], qty: 9 },
        { id: 7, sku: 'cap', qty: 1 },
      ],
    });
  });

  test.each([
    [[{ key: 1 }, { key: 2, qty: 3 }], {}],
    [[{ key: 2 }, { key: 1 }], { held: [held[1], held[0]] }],
    [[{ key: 1 }], { held: [held[0]] }],
    [[], { held: [] }],
  ])('gives for %j', (wire, changes) => {
    expect(change(order, held, wire, options)).toStrictEqual(changes);
  });

  test('without it, a list is replaced', () => {
    expect(change(order, held, [{ key: 1, qty: 9 }])).toStrictEqual({ held: [{ id: 1, qty: 9 }] });
  });

  test.each([
    [held, [{ key: 1 }, { key: 1 }], 'wire.1.key', 'is the key of an earlier item too'],
    [null, [{ key: 1 }, { key: 1 }], 'wire.1.key', 'is the key of an earlier item too'],
    [[held[0], held[0]], [{ key: 1 }], 'wire.0.key', 'is the key of several stored items'],
    [
      held,
      [{ key: { $ne: 0 } }],
      'wire.0.key',
      expect.stringContaining('must be text or a number'),
    ],
  ])('refuses a key that is no key: %#', (stored, wire, path, message) => {
    const result = tryChange(nest(nullable(each(line))), stored, wire, { match: options.match });
    expect(listIssues(result).map((issue) => issue.slice(1))).toEqual([[path, message]]);
  });

  test("reports an issue at the body's position", () => {
    expect(listWirePaths(tryChange(order, held, [{ key: 2, qty: 'a' }, {}], options))).toEqual([
      'wire.0.qty',
      'wire.1.sku',
    ]);
  });

  test('goes by the validated key', () => {
    const input = z.object({ wire: z.array(z.looseObject({ sku: z.string().toLowerCase() })) });
    const bySku = { input, match: { wire: 'sku' } };
    expect(change(order, held, [{ sku: 'INK', qty: 1 }], bySku)).toEqual({
      held: [{ ...held[1], qty: 1 }],
    });
    expect(tryChange(order, held, [{ sku: 'INK' }, { sku: 'Ink' }], bySku).ok).toBe(false);
  });

  test.each([
    ['sorts', (items) => items.toSorted((one, other) => one.key - other.key)],
    ['filters', (items) => items.slice(0, 1)],
  ])('refuses a schema that %s the list', (_name, transform) => {
    const input = z.object({ wire: z.array(item).transform(transform) });
    const wire = [{ key: 2, qty: 9 }, { key: 1 }];
    expect(() => change(order, held, wire, { ...options, input })).toThrow(/must keep/);
  });

  test('works for moved lists, and for lists in lists', () => {
    const stored = [{ id: 1, parts: [{ no: 1, size: 1, cost: 2 }] }];
    const match = { wire: 'id', 'wire.parts': 'no' };
    expect(change(nest(), stored, [{ id: 1, parts: [{ no: 1, size: 3 }] }], { match })).toEqual({
      held: [{ id: 1, parts: [{ no: 1, size: 3, cost: 2 }] }],
    });
  });

  test('is refused where it would do nothing, or pair the wrong items', () => {
    const sorted = createPair()(({ forward, reverse }) => [
      forward.field('held', 'wire', each(line)),
      reverse.field('wire', 'held', (lines) => lines.toReversed().map(line.reverse)),
    ]);
    expect(() => updateOf(order, { match: { held: 'key' } })).toThrow('no forward rule reads it');
    expect(() => updateOf(sorted, options)).toThrow('reverse must write it item by item');
    expect(() => updateOf(order, { match: { wire: true } })).toThrow('a key as the match of wire');
  });
});

describe('a matched list', () => {
  const item = createPair()(({ copy }) => [copy('id', 'qty')]);
  const holding = (key, step) => createPair()(({ copy }) => [copy(key, step)]);

  test('is entered through a sequence that only fills an absent value', () => {
    const pair = holding('lines', sequence(orElse(null), nullable(each(item))));
    const update = updateOf(pair, { match: { lines: 'id' } });
    expect(
      update({ lines: [{ id: 1, qty: 1, shelf: 'A' }] }, { lines: [{ id: 1, qty: 2 }] }),
    ).toEqual({
      lines: [{ id: 1, qty: 2, shelf: 'A' }],
    });
  });

  test('is refused behind a step that would make every item anew', () => {
    const checked = (step) => sequence(check(Boolean, 'is missing'), step);
    const inner = holding('lines', checked(each(item)));
    const outer = holding('cart', checked(holding('lines', each(item))));
    expect(() => updateOf(inner, { match: { lines: 'id' } })).toThrow('gives its value whole');
    expect(() => updateOf(outer, { match: { 'cart.lines': 'id' } })).toThrow(
      'gives its value whole',
    );
  });

  test('may repeat no key, though its stored parent is null', () => {
    const pair = holding('cart', nullable(holding('lines', each(item))));
    const update = updateOf(pair, { match: { 'cart.lines': 'id' } });
    const result = update.safe({ cart: null }, { cart: { lines: [{ id: 1 }, { id: 1 }] } });
    expect(result.error.issues[0].sourcePath).toEqual(['cart', 'lines', 1, 'id']);
  });

  test('has its rules checked, though an unmatched list shares its step', () => {
    const list = each(
      createPair()(({ copy, forward }) => [copy('id'), forward.field('x', (from) => from.id)]),
    );
    const pair = createPair()(({ copy }) => [copy('a', list), copy('b', list)]);
    expect(() => updateOf(pair, { match: { b: 'id' } })).toThrow('the rule for b.x');
  });
});

test('another id inherits no source that another rule reads too', () => {
  const pair = createPair()(({ field, forward }) => [
    field('team.id', 'team_id'),
    field('team.name', 'team_name'),
    forward.field('search', 'team_name', (name) => name.toLowerCase()),
  ]);
  const row = { team: { id: 1, name: 'One' }, search: 'one' };
  expect(updateOf(pair).safe(row, { team_id: 2 }).error.issues[0].sourcePath).toEqual([
    'team_name',
  ]);
  expect(updateOf(pair)(row, { team_id: 2, team_name: 'Two' })).toStrictEqual({
    team: { id: 2, name: 'Two' },
    search: 'two',
  });
});

test('null removes an entry of a dictionary whose step makes it undefined', () => {
  const pair = createPair()(({ copy }) => [copy('labels', record(nullAsUndefined()))]);
  expect(updateOf(pair)({ labels: { a: '1', b: '2' } }, { labels: { a: null } })).toStrictEqual({
    labels: { b: '2' },
  });
});
