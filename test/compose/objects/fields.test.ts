import {
  changeKeys,
  createConverter,
  filterKeys,
  filterValues,
  get,
  getters,
  map,
  mapFields,
  mapKeys,
  mapValues,
  omit,
  pick,
  pipe,
  properties,
  rename,
  replaceValues,
  sequence,
  toArray,
} from 'mapwright';
import { describe, expect, it } from 'vitest';

const user = Object.freeze({ id: 7, name: 'Ada', note: null });

class Entity {
  id = 7;
  _dirty = false;
  onSave = () => {};
  get label() {
    return `#${this.id}`;
  }
  getKind() {
    return 'entity';
  }
}
class Account extends Entity {
  #open = true;
  isOpen() {
    return this.#open;
  }
  getKind() {
    return 'account';
  }
  getRow(index) {
    return index;
  }
  getaway() {
    return 1;
  }
}

it.each([
  ['get', get('name'), 'Ada'],
  ['get behind ?.', get('note?.text'), undefined],
  ['pick', pick('id', 'note', 'absent', 'constructor'), { id: 7, note: null }],
  ['omit', omit('name'), { id: 7, note: null }],
  [
    'rename, as a swap',
    rename({ id: 'name', name: 'id', absent: 'note' }),
    { name: 7, id: 'Ada', note: null },
  ],
  ['filterKeys', filterKeys((key) => key.startsWith('n')), { name: 'Ada', note: null }],
  [
    'filterValues',
    filterValues((value, _ctx, key) => value !== null && key !== 'id'),
    { name: 'Ada' },
  ],
  ['mapKeys', mapKeys((key, ctx) => ctx.mark + key), { $id: 7, $name: 'Ada', $note: null }],
  [
    'mapValues',
    mapValues((value, ctx, key) => ctx.mark + key + value),
    { id: '$id7', name: '$nameAda', note: '$notenull' },
  ],
  [
    'mapFields',
    mapFields((value, _ctx, key) =>
      key === 'id'
        ? [
            ['a', value],
            ['b', 1],
          ]
        : [],
    ),
    { a: 7, b: 1 },
  ],
])('%s gives its result', (_name, transform, expected) => {
  expect(transform(user, { mark: '$' })).toStrictEqual(expected);
});

it('get names a missing parent', () => {
  expect(() => get('note.text')(user)).toThrow('the parent note is missing');
});

describe.each([
  ['pick', pick('__proto__', 'constructor')],
  ['omit', omit('a')],
  ['rename', rename({ a: 'b' })],
  ['filterKeys', filterKeys(() => true)],
  ['filterValues', filterValues(() => true)],
  ['mapKeys', mapKeys((key) => key)],
  ['mapValues', mapValues((value) => value)],
  ['mapFields', mapFields((value, _ctx, key) => [[key, value]])],
  ['changeKeys', changeKeys('camel')],
  ['replaceValues', replaceValues(() => false, String)],
])('%s', (name, transform) => {
  it('keeps __proto__ as data', () => {
    const text = '{"__proto__":{"flag":1},"constructor":"Acme"}';
    const result = transform(JSON.parse(text));
    expect(JSON.stringify(result)).toBe(text);
    expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
  });

  it.each([null, undefined, 'text', 1, new Map(), new Date(0)])('refuses %o', (input) => {
    expect(() => transform(input)).toThrow(expect.objectContaining({ type: 'INVALID_SOURCE' }));
    expect(() => transform(input)).toThrow(name);
  });
});

it.each([rename({ id: 'name' }), mapKeys(() => 'name'), mapFields((value) => [['name', value]])])(
  'names both keys that become one (%#)',
  (transform) => {
    expect(() => transform(user)).toThrow('the keys "id" and "name" both become "name"');
  },
);

it.each([filterKeys, filterValues, mapKeys, mapValues, mapFields])(
  '%o puts the path on an error',
  (make) => {
    const cause = new RangeError('secret');
    const transform = make(() => {
      throw cause;
    });
    const convert = createConverter()(({ field }) => [field('user', 'user', transform)]);
    expect(convert.safe({ user }).error.issues).toMatchObject([{ path: ['user', 'id'], cause }]);
    expect(() => make('id')).toThrow('expected a function');
    expect(() => make(async () => true)).toThrow('is async');
  },
);

it('refuses what is no key or no entry', () => {
  expect(() => mapKeys(() => undefined)(user)).toThrow('id: expected a string as the new key');
  expect(() => mapFields(() => ({}))(user)).toThrow('id: expected a list');
  expect(() => mapFields(() => ['ab', 1])(user)).toThrow('id: each entry');
  expect(() => pick(['id'])).toThrow('a key of pick');
});

it('works as a part and as a callback', () => {
  expect(
    sequence(
      pick('id'),
      mapValues((value, ctx) => value * ctx.rate),
    )(user, { rate: 2 }),
  ).toEqual({ id: 14 });
  expect(pipe([user], map(pick('id')), toArray())).toEqual([{ id: 7 }]);
  expect([{ a: 1 }].map(mapValues((_value, ctx) => ctx))).toEqual([{ a: undefined }]);
});

describe('an instance', () => {
  it('gives its fields and accessors to properties and pick', () => {
    expect(properties()(new Account())).toStrictEqual({ id: 7, label: '#7' });
    expect(pick('label')(new Account())).toStrictEqual({ label: '#7' });
  });

  it('gives its accessors and methods to getters', () => {
    expect(getters()(new Account())).toStrictEqual({ kind: 'account', label: '#7' });
    expect(getters(['is'])(new Account())).toStrictEqual({ open: true, label: '#7' });
    expect(() => getters(['get', 'is'])({ getA: () => 1, isA: () => 2 })).toThrow(
      '"getA" and "isA"',
    );
  });

  it('is refused where a copy would lose its members', () => {
    expect(() => omit('id')(new Account())).toThrow('use properties() first');
    expect(
      omit('a')(
        new (class {
          a = 1;
          b = 2;
        })(),
      ),
    ).toStrictEqual({ b: 2 });
  });
});
