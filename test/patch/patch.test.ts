import {
  applyPatch,
  codec,
  createAsyncPair,
  createConverter,
  createPair,
  createUnion,
  each,
  lazy,
  nullable,
  optional,
  patchOf,
  withDefault,
} from 'mapwright';
import { describe, expect, it } from 'vitest';
import { fail, pathsOf, thrownBy } from '../support/faults.js';

const patch = (rules, options) => patchOf(createConverter()(rules, options));
const place = createPair()(({ copy, field }) => [
  field('city', 'town'),
  copy('zip'),
  field('land', 'land', withDefault('NO')),
]);

describe('patchOf', () => {
  it('keeps null as a value', () => {
    const body = patch(({ copy }) => [copy('city', 'zip', 'note')])({ zip: '0151', note: null });
    expect(applyPatch({ city: 'Oslo', zip: '0150', note: 'x' }, body)).toStrictEqual({
      city: 'Oslo',
      zip: '0151',
      note: null,
    });
  });

  it('runs no default, hook, bare function or conditional rule', () => {
    const convert = patch(
      ({ copy, field, obj, pre, post, add, when }) => [
        copy('seats'),
        field('plan', 'plan', withDefault('free')),
        field('a.b', 'b', fail),
        field('label', fail),
        obj(fail),
        pre(fail),
        post(fail),
        add(fail),
        when(fail, [field('twin', 'seats')]),
      ],
      { defaults: { tier: 1 }, requiredFields: ['tier'] },
    );
    expect(convert({ seats: 3 })).toStrictEqual({ seats: 3 });
    expect(convert({ plan: undefined })).toStrictEqual({ plan: undefined });
  });

  it('refuses null for a required field, which may still be left out', () => {
    const rules = ({ copy }) => [copy('id', 'note')];
    const convert = patch(rules, { requiredFields: ['id'] });
    expect(convert({ note: null })).toStrictEqual({ note: null });
    expect(thrownBy(() => convert({ id: null })).issues).toMatchObject([
      { type: 'VALIDATION', path: ['id'] },
    ]);
    expect(convert.safe({ id: null }).ok).toBe(false);

    const outer = patch(({ field }) => [
      field('user', 'user', createConverter()(rules, { requiredFields: ['id'] })),
    ]);
    expect(thrownBy(() => outer({ user: { id: null } })).issues).toMatchObject([
      { path: ['user', 'id'] },
    ]);

    const lenient = patch(rules, { requiredFields: ['id'], errorHandling: 'ignore' });
    expect(lenient({ id: null, note: 'x' })).toStrictEqual({ note: 'x' });
  });

  it('sends null and undefined through the step, both ways', () => {
    const absent = codec(
      (wire) => wire ?? undefined,
      (domain) => domain ?? null,
    );
    const pair = patchOf(createPair()(({ field }) => [field('note', 'memo', absent)]));
    expect(pair({ memo: null })).toStrictEqual({ note: undefined });
    expect(pair.reverse({ note: undefined })).toStrictEqual({ memo: null });
    expect(pair.reverse({})).toStrictEqual({});
  });

  it('makes nested converters patches, behind lazy too', () => {
    const pair = patchOf(
      createPair()(({ field }) => [
        field('home', 'h', place),
        field(
          'work',
          'w',
          lazy(() => place),
        ),
      ]),
    );
    const [wire, domain] = [
      { h: { town: 'Oslo' }, w: { zip: '1' } },
      { home: { city: 'Oslo' }, work: { zip: '1' } },
    ];
    expect(pair(wire)).toStrictEqual(domain);
    expect(pair.reverse(domain)).toStrictEqual(wire);
    expect(applyPatch({ home: { zip: '2' } }, pair(wire)).home).toEqual({ city: 'Oslo', zip: '2' });
  });

  const [town, city] = [{ town: 'Oslo' }, { city: 'Oslo', land: 'NO' }];
  it.each([
    ['optional', ['a', 'b', optional(place)], { b: town }, { a: city }],
    ['nullable', ['a', 'b', nullable(place)], { b: town }, { a: city }],
    ['each', ['a', 'b', each(place)], { b: [town] }, { a: [city] }],
    ['a ?. source', ['a', 'p?.b', place], { p: { b: town } }, { a: city }],
    ['a ?. target', ['a?.c', 'b', place], { b: town }, { a: { c: city } }],
    ['an item as source', ['a', 'b.0', place], { b: [town] }, { a: city }],
    ['an item as target', ['a.0', 'b', place], { b: town }, { a: [city] }],
    ['a copied item', ['a', 'b.0'], { b: [town] }, { a: town }],
    [
      'a union',
      ['a', 'b', createUnion()('t', { x: (same) => same })],
      { b: { t: 'x' } },
      { a: { t: 'x' } },
    ],
  ])('keeps the value whole under %s', (name, rule, body, expected) => {
    const stored = name === 'a ?. target' ? { a: { c: { zip: 'old' } } } : { a: { zip: 'old' } };
    expect(applyPatch(stored, patch(({ field }) => [field(...rule)])(body))).toStrictEqual(
      expected,
    );
  });

  it('does not change how the body itself applies', () => {
    const body = { a: { x: 1 } };
    patch(({ field }) => [field('a', 'a', (same) => same)])(body);
    expect(applyPatch({ a: { y: 2 } }, body)).toEqual({ a: { x: 1, y: 2 } });
  });

  it.each(['forward', 'reverse'])(
    'merges an object that is copied or has a default, in %s',
    (way) => {
      const pair = patchOf(
        createPair()(({ copy, field }) => [copy('a'), field('b', 'b', withDefault({}))]),
      );
      const body = pair[way]({ a: { x: 1 }, b: { x: 1 } });
      expect(applyPatch({ a: { y: 2 }, b: { y: 2 } }, body)).toEqual({
        a: { x: 1, y: 2 },
        b: { x: 1, y: 2 },
      });
    },
  );

  it('needs all the sources of a rule, or none', () => {
    const convert = patch(({ field }) => [field('name', ['first', 'last'], (a, b) => `${a} ${b}`)]);
    expect([convert({}), convert({ first: 'A', last: 'B' })]).toStrictEqual([{}, { name: 'A B' }]);
    expect(thrownBy(() => convert({ first: 'A' })).issues).toMatchObject([
      { path: ['name'], sourcePath: ['last'], message: 'must be patched together with first' },
    ]);
  });

  it('fills an array whole, or not at all', () => {
    const convert = patch(({ field }) => [field('at?.0', 'x'), field('at?.1', 'y')]);
    expect(convert({ x: 1, y: 2 })).toStrictEqual({ at: [1, 2] });
    expect(convert({ x: 1, y: undefined })).toStrictEqual({ at: [1] });
    expect(convert({ x: undefined, y: undefined })).toStrictEqual({ at: undefined });
    expect(thrownBy(() => convert({ x: 1 })).message).toMatch(/together with x/);
    const mixed = patch(({ field }) => [field('at.0', 'x'), field('at.1', () => 0)]);
    expect(mixed({})).toStrictEqual({});
    expect(thrownBy(() => mixed({ x: 1 })).message).toMatch(/^at\.0 \(from x\): cannot be patched/);
  });

  it('removes a ?. parent with all its leaves, and no sooner', () => {
    const pair = patchOf(
      createPair()(({ field }) => [field('city', 'ship?.city'), field('zip', 'ship?.zip')]),
    );
    expect(pair({ ship: null })).toStrictEqual({ city: undefined, zip: undefined });
    expect(pair.reverse({ city: undefined, zip: undefined })).toStrictEqual({ ship: undefined });
    expect(pair.reverse({ city: undefined })).toStrictEqual({ ship: { city: undefined } });
    const labelled = patch(({ field }) => [
      field('ship?.city', 'city'),
      field('ship?.label', () => 'x'),
    ]);
    expect(labelled({ city: undefined })).toStrictEqual({ ship: { city: undefined } });
  });

  it('keeps the context, the strategy and .safe', () => {
    const rules = ({ field }) => [
      field('a', 'x', fail),
      field('b', 'y', fail),
      field('c', 'z', (_z, ctx) => ctx.id),
    ];
    expect(pathsOf(patch(rules).safe({ x: 1, y: 1 }).error)).toEqual([['a'], ['b']]);
    expect(
      patch(rules, { errorHandling: 'ignore', context: { id: 7 } })({ x: 1, z: 1 }),
    ).toStrictEqual({ c: 7 });
    expect(thrownBy(() => patch(rules)(null)).type).toBe('INVALID_SOURCE');
  });

  it('awaits an async pair', async () => {
    const slow = codec(
      async () => undefined,
      async (n) => `${n}`,
    );
    const pair = patchOf(createAsyncPair()(({ field }) => [field('a', 'b', slow)]));
    await expect(pair({ b: 1 })).resolves.toStrictEqual({ a: undefined });
    await expect(pair.reverse({ a: 1 })).resolves.toStrictEqual({ b: '1' });
  });

  it('gives a patch converter back, and refuses what has no paths', () => {
    expect(patchOf(patchOf(place))({ town: 'Oslo' })).toStrictEqual({ city: 'Oslo' });
    for (const step of [Number, each(place), createConverter((field) => field('a', () => 1))]) {
      expect(thrownBy(() => patchOf(step)).message).toMatch(/needs rules/);
    }
  });
});

describe('applyPatch', () => {
  it('merges objects, replaces the rest, removes undefined, and changes neither input', () => {
    const target = { a: { x: 1, y: 2 }, list: [1, 2], at: new Date(0), gone: 1 };
    const body = {
      a: { y: undefined, z: 3 },
      list: [3],
      at: new Date(1),
      gone: undefined,
      none: { x: undefined },
    };
    const before = structuredClone([target, body]);
    expect(applyPatch(target, body)).toStrictEqual({
      a: { x: 1, z: 3 },
      list: [3],
      at: new Date(1),
    });
    expect([target, body]).toStrictEqual(before);
  });

  it('keeps __proto__ as data', () => {
    const result = applyPatch({}, JSON.parse('{"__proto__":{"admin":true}}'));
    expect([result.admin, {}.admin, Object.keys(result)]).toEqual([
      undefined,
      undefined,
      ['__proto__'],
    ]);
  });

  it('refuses instances, other kinds and cycles', () => {
    const loop = {};
    loop.self = loop;
    expect(pathsOf(thrownBy(() => applyPatch({ at: new Date() }, { at: { x: 1 } })))).toEqual([
      ['at'],
    ]);
    expect(thrownBy(() => applyPatch({}, null)).type).toBe('INVALID_SOURCE');
    expect(thrownBy(() => applyPatch([], {})).type).toBe('INVALID_SOURCE');
    expect(thrownBy(() => applyPatch({}, loop)).message).toMatch(/cycle/);
  });
});
