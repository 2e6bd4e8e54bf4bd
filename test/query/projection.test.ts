import {
  ConverterError,
  createAsyncConverter,
  createConverter,
  createPair,
  createUnion,
  each,
  lazy,
  nullAsUndefined,
  nullable,
  record,
  validated,
  withContext,
  withDefault,
} from 'mapwright';
import { fieldsOf, projectionOf } from 'mapwright/query';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { listWirePaths, money } from '../update/support.js';

const team = createPair()(({ copy, field }) => [copy('id'), field('title', 'name')]);
const line = createPair()(({ field }) => [field('count', 'qty'), field('cents', 'price', money)]);
const order = createPair()(({ copy, field, reverse }) => [
  copy('email'),
  field('addrCity', 'address.city'),
  field('addrZip', 'address.zip'),
  field('group', 'team', nullable(team)),
  field('items', 'lines', each(line)),
  field('prefs.ui.theme', 'theme'),
  reverse.field('name', ['first', 'last'], (first, last) => `${first} ${last}`),
  reverse.field('kind', [], () => 'order'),
  reverse.skip('password'),
]);
const row = {
  email: 'a@b',
  addrCity: 'Oslo',
  addrZip: '0150',
  group: { id: 1, title: 'Core' },
  items: [{ count: 2, cents: 150 }],
  prefs: { ui: { theme: 'dark' } },
  first: 'Ada',
  last: 'King',
};
const project = projectionOf(order.reverse);
const nest = (step, options) =>
  createConverter()(({ field }) => [field('api', 'column', step)], options);

test.each([
  [['email'], { email: true }, { email: 'a@b' }],
  [['address.city'], { addrCity: true }, { address: { city: 'Oslo' } }],
  [
    ['address', 'address.zip'],
    { addrCity: true, addrZip: true },
    { address: { city: 'Oslo', zip: '0150' } },
  ],
  [['team.name'], { group: { title: true } }, { team: { name: 'Core' } }],
  [['team'], { group: { id: true, title: true } }, { team: { id: 1, name: 'Core' } }],
  [['lines.price'], { items: { cents: true } }, { lines: [{ price: '1.50' }] }],
  [['theme'], { prefs: { ui: { theme: true } } }, { theme: 'dark' }],
  [['name', 'kind'], { first: true, last: true }, { name: 'Ada King', kind: 'order' }],
])('%j selects what it needs, and gives nothing else', (names, select, result) => {
  expect(project(names).select).toStrictEqual(select);
  expect(project(names).convert(row)).toStrictEqual(result);
});

test('no names stand for all fields', () => {
  expect(project().convert(row)).toStrictEqual(order.reverse(row));
  expect(Object.keys(project().select)).toEqual(Object.keys(row));
});

test('null passes, and a step that was not asked for does not run', () => {
  const step = vi.fn();
  const view = createConverter()(({ copy }) => [
    copy('a', nullable(team.reverse)),
    copy('b', step),
  ]);
  expect(projectionOf(view)(['a.name']).convert({ a: null })).toStrictEqual({ a: null });
  expect(step).not.toHaveBeenCalled();
});

test.each([
  ['nullAsUndefined', nullAsUndefined(team.reverse), null, {}],
  ['the way back of nullAsUndefined', nullAsUndefined(team).reverse, undefined, { api: null }],
  ['lazy', lazy(() => team).reverse, { title: 'a' }, { api: { name: 'a' } }],
  ['lists of lists', each(each(team.reverse)), [[{ title: 'a' }]], { api: [[{ name: 'a' }]] }],
])('it goes through %s', (_name, step, column, result) => {
  const { select, convert } = projectionOf(nest(step))(['api.name']);
  expect(select).toEqual({ column: { title: true } });
  expect(convert({ column })).toStrictEqual(result);
});

test('it keeps the context, concurrency and .safe', async () => {
  const pending = { now: 0, most: 0 };
  const wait = async (value, ctx) => {
    pending.most = Math.max(pending.most, ++pending.now);
    await Promise.resolve();
    pending.now--;
    if (value < 0) throw new ConverterError('is negative', 'VALIDATION');
    return value * ctx.scale;
  };
  const item = createAsyncConverter()(({ copy }) => [copy(['a', 'b'], wait)]);
  const scaled = withContext(item, ({ by }) => ({ scale: by }));
  const view = createAsyncConverter()(({ copy }) => [
    copy('items', each(scaled, { concurrency: 2 })),
  ]);
  const { convert } = projectionOf(view)(['items.a']);
  expect(await convert({ items: [{ a: 1 }, { a: 2 }] }, { by: 10 })).toEqual({
    items: [{ a: 10 }, { a: 20 }],
  });
  expect(pending.most).toBe(2);
  expect(listWirePaths(await convert.safe({ items: [{ a: -1 }, { a: -2 }] }, { by: 1 }))).toEqual([
    'items.0.a',
    'items.1.a',
  ]);
});

describe('a key is taken whole', () => {
  const node = createConverter()(({ copy }) => [copy('id'), copy('below', each(lazy(() => node)))]);

  test('if it is recursive', () => {
    const { select, convert } = projectionOf(node)(['below']);
    expect(select).toEqual({ below: true });
    expect(convert({ below: [{ id: 1, below: [], secret: 1 }] })).toEqual({
      below: [{ id: 1, below: [] }],
    });
    expect(() => projectionOf(node)(['below.id'])).toThrow('is not offered');
  });

  test.each([
    ['a dictionary', record(team.reverse)],
    ['a union', createUnion()(['t', 't'], [['a', 'a', team]]).reverse],
    ['a function', (value) => value],
  ])('if its step is %s', (_name, step) => {
    expect(projectionOf(nest(step))(['api']).select).toEqual({ column: true });
  });

  test('if one field needs it so, or reads an item of it', () => {
    const view = createConverter()(({ field }) => [
      field('a', 'prefs.a'),
      field('all', 'prefs'),
      field('first', 'tags.0'),
    ]);
    expect(projectionOf(view)().select).toEqual({ prefs: true, tags: true });
  });
});

describe('options', () => {
  test('defaults and required fields count only for the fields that are asked for', () => {
    const view = createConverter()(({ copy, field }) => [copy('a', 'b'), field('at.x', 'x')], {
      defaults: { a: 0, kind: 'k', at: { x: 0, y: 0 } },
      requiredFields: ['b'],
    });
    const sparse = projectionOf(view, { sparse: true });
    expect(sparse(['a', 'at.x']).convert({})).toStrictEqual({ a: 0, at: { x: 0 } });
    expect(sparse(['kind', 'at.y']).convert({})).toStrictEqual({ kind: 'k', at: { y: 0 } });
    expect(() => sparse(['b']).convert({})).toThrow('Missing required fields: b');
  });

  test('an into with no parameter gives an instance with only those fields', () => {
    class Dto {
      id = 0;
      status = 'draft';
    }
    const view = createConverter()(({ copy }) => [copy('id', 'status')], { into: () => new Dto() });
    const dto = projectionOf(view)(['id']).convert({ id: 7 });
    expect([dto instanceof Dto, { ...dto }]).toStrictEqual([true, { id: 7 }]);
  });
});

describe('a row that lacks a selected key', () => {
  test.each([
    [['email'], {}, 'email'],
    [['name'], { first: 'Ada' }, 'last'],
    [['team.name'], {}, 'group'],
    [['team.name'], { group: { id: 1 } }, 'group.title'],
    [['lines.qty'], { items: [{ count: 1 }, {}] }, 'items.1.count'],
    [['theme'], { prefs: { ui: {} } }, 'prefs.ui.theme'],
  ])('is an error for %j and %j', (names, given, path) => {
    const { convert } = project(names);
    expect(() => convert(given)).toThrow('is selected, but the row lacks it');
    expect(listWirePaths(convert.safe(given))[0]).toBe(path);
  });

  test('is one even if a default would fill it', () => {
    expect(projectionOf(nest(withDefault('a')))().convert.safe({}).ok).toBe(false);
  });

  test('is one under ignore too, where other faults still drop their field', () => {
    const { convert } = projectionOf(nest(line.reverse, { errorHandling: 'ignore' }))(['api.qty']);
    expect(() => convert({ column: {} })).toThrow('column.count: is selected');
    expect(convert({ column: 7 })).toEqual({});
  });

  test('is an entity whose field was not loaded, but no plain object that holds undefined', () => {
    class Entity {
      email = undefined;
    }
    expect(project(['email']).convert.safe(new Entity()).ok).toBe(false);
    expect(project(['email']).convert({ email: undefined })).toStrictEqual({});
  });

  test('leaves its field out if rows are sparse, unless a helper fills it', () => {
    const { convert } = projectionOf(order.reverse, { sparse: true })();
    expect(convert({ first: 'Ada', items: [{ count: 1 }] })).toStrictEqual({
      address: {},
      lines: [{ qty: 1 }],
      kind: 'order',
    });
    expect(projectionOf(nest(withDefault('a')), { sparse: true })().convert({})).toEqual({
      api: 'a',
    });
  });
});

describe('names', () => {
  test.each([
    [[]],
    [['addrCity']],
    [['password']],
    [['email.length']],
    [['']],
    [['__proto__']],
    [[1]],
    ['email'],
    [null],
  ])('%j is refused, with nothing of the stored side', (names) => {
    expect(() => project(names)).toThrow(ConverterError);
    expect(() => project(names)).not.toThrow(/addrZip|group|items/);
  });

  test('in any order give the same projection, which no caller can change', () => {
    const projection = project(['email', 'team']);
    expect(project(['team', 'email', 'team'])).toBe(projection);
    expect([projection, projection.select, projection.select.group].every(Object.isFrozen)).toBe(
      true,
    );
  });

  test('that were used long ago are forgotten, and those in use are kept', () => {
    const keys = [...'abcdefgh'];
    const wide = projectionOf(createConverter()(({ copy }) => [copy(...keys)]));
    const [old, inUse] = [wide(['a']), wide(['b'])];
    for (let set = 3; set < 256; set++) {
      wide(keys.filter((_key, index) => set & (1 << index)));
      expect(wide(['b'])).toBe(inUse);
    }
    expect(wide(['a'])).not.toBe(old);
  });
});

describe('projectionOf refuses', () => {
  const define = (makeRule, options) => createConverter()((kit) => [makeRule(kit)], options);
  const copyA = ({ copy }) => copy('a');

  test.each([
    ['the rule for b', define(({ field }) => field('b', (source) => source.a))],
    ['the obj rule', define(({ obj }) => obj(() => ({})))],
    ['the when rule', define(({ when }) => when(() => true, []))],
    ['the pre rule', define(({ pre }) => pre(() => {}))],
    ['the post rule', define(({ post }) => post(() => {}))],
    ['the add rule', define(({ add }) => add(() => []))],
    ['into', define(copyA, { into: (source) => ({ ...source }) })],
    ['into', define(copyA, { into: (...given) => ({ ...given[0] }) })],
  ])('%s, at any depth', (what, converter) => {
    expect(() => projectionOf(converter)).toThrow(`projectionOf cannot tell what ${what} reads`);
    expect(() => projectionOf(nest(record(lazy(() => converter))))).toThrow(`${what} in api reads`);
  });

  test.each([
    [() => projectionOf(order), 'write .reverse or .forward'],
    [() => projectionOf(validated(team.reverse, { input: z.any() })), 'the validator'],
    [() => projectionOf(team.reverse, { spares: true }), 'has no option spares'],
    [() => projectionOf(team.reverse, { sparse: 'no' }), 'a boolean as sparse'],
  ])('%s', (make, message) => {
    expect(make).toThrow(message);
  });
});

test('a default of null stands for a parent only if no field in it has a value, named or not', () => {
  const view = createConverter()(
    ({ copy, field }) => [
      copy('id'),
      field('address?.city', 'city', nullAsUndefined()),
      field('address?.geo?.lat', 'lat', nullAsUndefined()),
      field('address?.zip', 'zip', nullAsUndefined()),
    ],
    { defaults: { address: null } },
  );
  const { select, convert } = projectionOf(view)(['address.zip']);
  const blank = { city: null, lat: null, zip: null };

  expect(select).toEqual({ city: true, lat: true, zip: true });
  expect(convert({ city: 'Oslo', lat: 60, zip: '1' })).toStrictEqual({ address: { zip: '1' } });
  expect(convert({ ...blank, lat: 60 })).toStrictEqual({ address: {} });
  expect(convert(blank)).toStrictEqual({ address: null });
  expect(projectionOf(view)(['id']).select).toEqual({ id: true });
});

test('in a sparse row, a rule of several sources may lack those whose parameters have a default', () => {
  const join = (first, middle = '') => `${first} ${middle}`.trim();
  const view = createConverter()(({ field }) => [field('name', ['first', 'middle'], join)]);
  const { convert } = projectionOf(view, { sparse: true })();
  expect(convert({ first: 'A' })).toStrictEqual({ name: 'A' });
  expect(convert({ middle: 'B' })).toStrictEqual({});
});

test('a length is no stored key: its owner is selected, and it cannot be sorted by', () => {
  const view = createConverter()(({ copy, field }) => [copy('id'), field('size', 'title.length')]);
  const { select, convert } = projectionOf(view)(['size']);
  expect([select, convert({ title: 'abc' })]).toStrictEqual([{ title: true }, { size: 3 }]);
  expect(fieldsOf(view).names).toEqual(['id']);
});
