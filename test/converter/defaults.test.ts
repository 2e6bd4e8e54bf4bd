import { runInNewContext } from 'node:vm';
import { createConverter } from 'mapwright';
import { describe, expect, it } from 'vitest';

const withDefaults = (defaults) =>
  createConverter()(({ copy }) => [copy(...Object.keys(defaults))], { defaults });

describe('defaults', () => {
  it('fill undefined', () => {
    expect(withDefaults({ paid: true, qty: 1 })({ qty: undefined })).toStrictEqual({
      paid: true,
      qty: 1,
    });
  });

  it('leave false, 0, empty text and null alone', () => {
    const from = { paid: false, qty: 0, memo: '', prefs: null };
    expect(
      withDefaults({ paid: true, qty: 1, memo: 'none', prefs: { muted: [] } })(from),
    ).toStrictEqual(from);
  });

  it('fill a key that no rule sets, and write none for an undefined default', () => {
    const convert = createConverter()(() => [], { defaults: { plan: 'free', note: undefined } });
    expect(convert({ plan: 'paid' })).toStrictEqual({ plan: 'free' });
  });

  it('never join arrays', () => {
    expect(withDefaults({ tags: ['a'] })({ tags: [] })).toStrictEqual({ tags: [] });
    expect(withDefaults({ tags: ['a', 'b'] })({ tags: ['c'] })).toStrictEqual({ tags: ['c'] });
  });

  it('share no object between results', () => {
    const defaults = { prefs: { muted: [] }, rows: [{ n: 1 }] };
    const convert = withDefaults(defaults);
    for (const out of [convert({}), convert({ prefs: {} }), convert.safe({}).value]) {
      out.prefs.muted.push('x');
      out.rows[0].n = 2;
    }
    expect(convert({})).toStrictEqual({ prefs: { muted: [] }, rows: [{ n: 1 }] });
    expect(defaults).toStrictEqual({ prefs: { muted: [] }, rows: [{ n: 1 }] });
  });

  it('copy a Date, a Map and a Set, with what they hold', () => {
    const make = () => ({ at: new Date(5), map: new Map([['k', { n: 1 }]]), set: new Set([1]) });
    const convert = withDefaults(make());
    const first = convert({});
    first.at.setTime(9);
    first.map.get('k').n = 2;
    first.set.add(2);
    expect(convert({})).toStrictEqual(make());
  });

  it('copy plain objects and arrays of another realm', () => {
    const convert = withDefaults(runInNewContext('({ prefs: { muted: [] } })'));
    convert({}).prefs.muted.push('x');
    expect(convert({}).prefs.muted).toHaveLength(0);
  });

  it('fill deeply without changing the input', () => {
    const from = { prefs: { theme: 'dark', mail: { daily: false } } };
    const out = withDefaults({ prefs: { theme: 'light', mail: { daily: true, weekly: true } } })(
      from,
    );
    expect(out).toStrictEqual({ prefs: { theme: 'dark', mail: { daily: false, weekly: true } } });
    expect(from).toStrictEqual({ prefs: { theme: 'dark', mail: { daily: false } } });
  });

  it('keep the reference to an object that lacks nothing', () => {
    const prefs = { theme: 'dark' };
    expect(withDefaults({ prefs: { theme: 'light' } })({ prefs }).prefs).toBe(prefs);
  });

  it('do not enter a class instance', () => {
    const prefs = new (class Prefs {})();
    expect(withDefaults({ prefs: { theme: 'light' } })({ prefs }).prefs).toBe(prefs);
    expect(Object.keys(prefs)).toEqual([]);
  });

  it('fill the leaves of a built parent', () => {
    const convert = createConverter()(
      ({ field }) => [field('totals.net', 'net'), field('totals.tax', 'tax')],
      {
        defaults: { totals: { net: 0, tax: 0 } },
      },
    );
    expect(convert({ net: 5 })).toStrictEqual({ totals: { net: 5, tax: 0 } });
  });
});
