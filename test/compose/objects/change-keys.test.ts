import { runInNewContext } from 'node:vm';
import { changeKeys } from 'mapwright';
import { describe, expect, it } from 'vitest';
import {
  caches,
  MAX_CACHED_KEYS,
  MAX_CACHED_LENGTH,
} from '../../../src/compose/objects/key-styler.js';
import { createLayoutCache, renameKeys } from '../../../src/compose/objects/layout-cache.js';
import { keysTable } from '../../support/keys-table.js';

const camel = changeKeys('camel');

describe.each(Object.keys(keysTable))('to %s', (style) => {
  it.each(Object.entries(keysTable[style]))('%s becomes %s', (key, name) => {
    expect(changeKeys(style)({ [key]: [{ [key]: 1 }] })).toEqual({ [name]: [{ [name]: 1 }] });
  });
});

it('changes only the first letter for upperFirst and lowerFirst', () => {
  expect(changeKeys('upperFirst')({ user_id: 1, '': 2 })).toEqual({ User_id: 1, '': 2 });
  expect(changeKeys('lowerFirst')({ UserID: 1 })).toEqual({ userID: 1 });
});

it('names both keys that become one, and their place', () => {
  expect(() => camel({ tax_id: 1, taxId: 2 })).toThrow(
    'the keys "tax_id" and "taxId" both become "taxId"',
  );
  expect(() => camel({ all_rows: [{ taxId: undefined, tax_id: 2 }] })).toThrow(
    'all_rows.0.tax_id: the keys "taxId"',
  );
  expect(() => changeKeys('camel', { overrides: { a: 'b' } })({ a: 1, b: 2 })).toThrow(
    '"a" and "b"',
  );
});

it.each([
  Buffer.from('a'),
  new Date(0),
  new Map([['a_b', 1]]),
  new (class {
    a_b = 1;
    toJSON() {}
  })(),
])('leaves %o untouched', (value) => {
  expect(camel({ the_value: value }).theValue).toBe(value);
});

it('enters objects of another realm, and those with no prototype', () => {
  const bare = Object.assign(Object.create(null), { c_d: null });
  expect(camel([runInNewContext('({ a_b: [1] })'), bare])).toEqual([{ aB: [1] }, { cD: null }]);
});

it('changes the key of an excepted path, and not its contents', () => {
  const by_lang = { en_GB: { short_name: 'x' } };
  const result = changeKeys('camel', { except: ['line_items.by_lang'] })({
    line_items: [{ by_lang }],
    by_lang,
  });
  expect(result.lineItems[0].byLang).toBe(by_lang);
  expect(result.byLang).toEqual({ enGb: { shortName: 'x' } });
});

it('applies overrides at any depth, and inherits none', () => {
  const change = changeKeys('camel', { overrides: { sku_id: 'SKU' } });
  expect(change({ a_b: { sku_id: 1 }, toString: 2 })).toEqual({ aB: { SKU: 1 }, toString: 2 });
});

it('stops at the first objects when not deep', () => {
  expect(changeKeys('camel', { deep: false })([{ a_b: { c_d: 1 } }])).toEqual([{ aB: { c_d: 1 } }]);
});

it('keeps its cache within bounds', () => {
  for (let index = 0; index < MAX_CACHED_KEYS + 50; index++) camel({ [`key_${index}`]: 1 });
  const long = 'a'.repeat(MAX_CACHED_LENGTH);
  expect(camel({ [`${long}_b`]: 1 })).toEqual({ [`${long}B`]: 1 });
  expect(caches.camel.size).toBeLessThanOrEqual(MAX_CACHED_KEYS);
  expect(caches.camel.has(`${long}_b`)).toBe(false);
});

it.each([
  ['title', undefined, 'the style of changeKeys is unknown'],
  ['camel', null, 'an object as the options'],
  ['camel', { deep: 1 }, 'a boolean as deep'],
  ['camel', { except: 'a' }, 'an array of paths'],
  ['camel', { except: ['a..b'] }, 'is malformed'],
  ['camel', { exclude: [] }, 'has no option "exclude"'],
  ['camel', { overrides: { a: 1 } }, 'the new name of "a"'],
])('refuses %s with %j when it is made', (style, options, message) => {
  expect(() => changeKeys(style, options)).toThrow(message);
});

it('keeps its layouts within bounds', () => {
  const known = createLayoutCache();
  for (let index = 0; index < MAX_CACHED_KEYS; index++)
    renameKeys(['id', `key_${index}`], known, String, []);
  expect(
    [...known.byLastKey.values()].flat().flatMap(({ keys }) => keys).length,
  ).toBeLessThanOrEqual(MAX_CACHED_KEYS);
});

it('tells apart layouts that end in one key', () => {
  const rows = [{ a_a: 1, z: 0 }, { b_b: 2, z: 0 }, { z: 0 }, {}, { a_a: 3, z: 0 }];
  expect(camel(rows)).toEqual([{ aA: 1, z: 0 }, { bB: 2, z: 0 }, { z: 0 }, {}, { aA: 3, z: 0 }]);
});

it('refuses an object that loses a key while it is read', () => {
  const shifting = {
    get a() {
      return Reflect.deleteProperty(this, 'b');
    },
    b: 1,
    c: 2,
  };
  expect(() => camel(shifting)).toThrow('a getter removed a key');
});

it('names except for a nested instance that is one value, and keeps it then', () => {
  class Long {
    lowBits = 1;
    toNumber() {
      return this.lowBits;
    }
  }
  const order = { lineItems: [{ itemId: new Long() }] };
  expect(() => changeKeys('snake')(order)).toThrow(/^lineItems\.0\.itemId: .* in except/);
  const { line_items } = changeKeys('snake', { except: ['lineItems.itemId'] })(order);
  expect(line_items[0].item_id).toBe(order.lineItems[0].itemId);
});
