import {
  applyPatch,
  assignPatch,
  createAsyncConverter,
  createConverter,
  lazy,
  nullable,
  orElse,
  patchOf,
  sequence,
  validated,
  withContext,
  withDefault,
} from 'mapwright';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { pathsOf, thrownBy } from '../support/faults.js';

class Place {}

const define = createConverter();
const placeWith = (more, options) => define((kit) => [kit.copy('city'), ...more(kit)], options);
const none = () => [];
const land = ({ copy }) => [copy('land')];
const atHome = (step, create = createConverter) =>
  patchOf(create()(({ copy }) => [copy('home', step)]));
const body = { home: { city: 'Oslo' } };

const defaulting = {
  withDefault: placeWith(({ copy }) => [copy('land', withDefault('NO'))]),
  orElse: placeWith(({ copy }) => [copy('land', orElse('NO'))]),
  defaults: placeWith(land, { defaults: { land: 'NO' }, requiredFields: ['land'] }),
};
const needing = {
  'a default in a sequence': placeWith(({ copy }) => [
    copy('land', sequence(orElse('NO'), String)),
  ]),
  requiredFields: placeWith(land, { requiredFields: ['land'] }),
};
const adding = {
  'a function rule': placeWith(({ field }) => [field('label', () => 'x')]),
  obj: placeWith(({ obj }) => [obj(() => ({ label: 'x' }))]),
  post: placeWith(({ post }) => [post(() => {})]),
  when: placeWith(({ when, copy }) => [when(() => true, [copy('land')])]),
  into: placeWith(none, { into: () => new Place() }),
};

describe.each([applyPatch, assignPatch])('%o, with no stored parent', (apply) => {
  const refusedAt = (stored, patch) => pathsOf(thrownBy(() => apply(stored, patch)));

  it.each(Object.entries({ ...needing, ...adding }))(
    'refuses a part that misses %s',
    (_, place) => {
      const patch = atHome(place)(body);
      expect(patch).toStrictEqual(body);
      expect(refusedAt({ home: null }, patch)).toEqual([['home']]);
      expect(refusedAt({}, { ...patch })).toEqual([['home']]);
      expect(apply({ home: { zip: '1' } }, patch).home).toStrictEqual({ city: 'Oslo', zip: '1' });
    },
  );

  it.each(Object.entries({ ...defaulting, ...needing }))(
    'takes a part that has no need of %s',
    (_name, place) => {
      const full = { home: { city: 'Oslo', land: 'SE' } };
      expect(apply({ home: null }, atHome(place)(full))).toStrictEqual(full);
    },
  );

  it.each(Object.entries(defaulting))('fills in %s, but not over a stored object', (_, place) => {
    const patch = atHome(lazy(() => place))(body);
    expect(patch).toStrictEqual(body);
    expect(apply({ home: null }, { ...patch }).home).toStrictEqual({ city: 'Oslo', land: 'NO' });
    expect(apply({ home: {} }, patch)).toStrictEqual(body);
  });

  it('fills in deep defaults as the converter does, with fresh copies', () => {
    const place = placeWith(({ field }) => [field('geo.tags', 'tags', withDefault([]))], {
      defaults: { geo: { tags: ['late'], lat: 0 } },
    });
    const patch = atHome(place)(body);
    const { home } = apply({}, patch);
    expect(home).toStrictEqual(place(body.home));
    expect(home.geo.tags).not.toBe(apply({}, patch).home.geo.tags);
  });

  it('takes a part that only lacks a copied field', () => {
    expect(apply({}, atHome(placeWith(land))(body))).toStrictEqual(body);
  });

  it('refuses one however it was made', async () => {
    const place = adding.into;
    const output = z.object({ home: z.object({ city: z.string() }).readonly() }).readonly();
    const patches = [
      atHome(lazy(() => place))(body),
      atHome(withContext(place, () => ({})))(body),
      atHome(patchOf(place))(body),
      atHome(place).safe(body).value,
      await atHome(place, createAsyncConverter)(body),
      validated(atHome(place), { output })(body),
    ];
    for (const patch of patches) expect(refusedAt({}, patch)).toEqual([['home']]);
  });

  it('refuses one inside a complete part', () => {
    const patch = atHome(define(({ copy }) => [copy('home', adding.into)]))({ home: body });
    expect(refusedAt({}, patch)).toEqual([['home', 'home']]);
  });

  it('does nothing for a part that only removes', () => {
    const patch = atHome(adding.into)({ home: { city: undefined } });
    expect(apply({ home: null }, patch)).toStrictEqual({ home: null });
  });

  it("gives the converter's result with the fix that the error names", () => {
    expect(() => apply({}, atHome(adding.into)(body))).toThrow('optional or nullable');
    expect(apply({}, atHome(nullable(adding.into))(body)).home).toBeInstanceOf(Place);
  });
});
