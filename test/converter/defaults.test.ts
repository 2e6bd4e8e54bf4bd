import { runInNewContext } from 'node:vm';
import { createConverter, orElse, withDefault } from 'mapwright';
import { describe, expect, it } from 'vitest';
import { thrownBy } from '../support/faults.js';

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

  it('fill a copy of an instance that has fields alone, at any depth', () => {
    class Address {
      city = 'Oslo';
    }
    const address = Object.freeze(new Address());
    const out = withDefaults({ home: { address: { zip: '0001' } } })({ home: { address } });
    expect(out.home.address).toStrictEqual(Object.assign(new Address(), { zip: '0001' }));
    expect(withDefaults({ address: { city: 'none' } })({ address }).address).toBe(address);
  });

  it.each([
    ['a plain target', {}],
    ['into', { into: () => ({}) }],
  ])('refuse to fill an instance with behaviour, in %s', (_name, options) => {
    class Address {
      get city() {
        return 'Oslo';
      }
    }
    const address = new Address();
    const convert = (fallback, ...more) =>
      createConverter()(({ copy, obj }) => [copy('address'), ...more.map(obj)], {
        ...options,
        defaults: { address: fallback },
      })({ address });
    expect(convert({ city: 'none' }).address).toBe(address);
    for (const more of [[], [() => ({})]]) {
      const error = thrownBy(() => convert({ zip: '0001' }, ...more));
      expect(error.message).toMatch(/^address: a default cannot fill zip/);
    }
  });

  it('leave a built-in object alone', () => {
    const at = new Date(5);
    expect(withDefaults({ at: { year: 1 } })({ at }).at).toBe(at);
  });

  describe.each([
    ['defaults', (value) => () => withDefaults({ value })({}).value],
    ['withDefault', (value) => () => withDefault(value)(undefined)],
    ['orElse', (value) => () => orElse(value)(null)],
  ])('of a subclass, through %s,', (_name, createMaker) => {
    it.each([
      [Date, 5],
      [Map, [[1, 2]]],
      [Set, [1]],
      [Array, 'one'],
    ])('keep their class and fields, and are not shared: %o', (Base, contents) => {
      const unit = Symbol('unit');
      class Tagged extends Base {
        tags = ['a'];
        [unit] = 'kg';
      }
      const make = createMaker(new Tagged(contents));
      make().tags.push('b');
      expect(make()).toStrictEqual(new Tagged(contents));
      expect(make()[unit]).toBe('kg');
    });

    it('get private fields of their own', () => {
      class Counter extends Map {
        #step = 2;
        raise(key) {
          return this.set(key, this.get(key) + this.#step).get(key);
        }
      }
      const make = createMaker(new Counter([['a', 1]]));
      expect([make().raise('a'), make().raise('a')]).toEqual([3, 3]);
    });

    it('are shared if their constructor may have set those', () => {
      class Stamp extends Date {
        #zone;
        constructor(time, zone) {
          super(time);
          this.#zone = zone;
        }
        get zone() {
          return this.#zone;
        }
      }
      expect(createMaker(new Stamp(5, 'UTC'))().zone).toBe('UTC');
    });
  });

  it('keep the hidden keys of an instance, and refuse one whose functions would miss the copy', () => {
    const convert = withDefaults({ address: { zip: '0001' } });
    const address = Object.defineProperty(new (class Address {})(), 'id', { value: 5 });
    expect(convert({ address }).address.id).toBe(5);
    expect(convert.safe({ address: Object.assign(address, { print: () => address.zip }) }).ok).toBe(
      false,
    );
  });

  it.each([{}, { into: () => ({}) }])(
    'replace a value that they cannot fill, under ignore',
    (options) => {
      const defaults = { address: { zip: '0001' }, plan: 'free' };
      const convert = createConverter()(({ copy, obj }) => [copy('address'), obj(() => ({}))], {
        ...options,
        defaults,
        errorHandling: 'ignore',
      });
      const address = new (class Address {
        print() {}
      })();
      expect(convert({ address })).toStrictEqual(defaults);
    },
  );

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
