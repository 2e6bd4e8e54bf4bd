import { createConverter, record } from 'mapwright';
import { afterEach, describe, expect, it } from 'vitest';
import { pathsOf, thrownBy } from '../support/faults.js';

const inherited = ['constructor', 'toString', 'valueOf', 'hasOwnProperty'];
const payload = () => JSON.parse('{"__proto__":{"flag":1},"constructor":"Acme"}');

function expectPayloadAsData(object) {
  expect(Object.getPrototypeOf(object)).toBe(Object.prototype);
  expect(object.flag).toBeUndefined();
  expect(Object.entries(object)).toEqual(expect.arrayContaining(Object.entries(payload())));
}

afterEach(() => {
  expect(Object.keys(Object.prototype)).toEqual([]);
  expect(Object.keys(Object)).toEqual([]);
});

describe('__proto__ in a rule', () => {
  it.each([
    ['a target', ({ field }) => [field('__proto__', 'a')]],
    ['a target parent', ({ field }) => [field('a.__proto__.flag', 'a')]],
    ['a quoted target', ({ field }) => [field('["__proto__"].flag', 'a')]],
    ['a source', ({ field }) => [field('a', 'a?.__proto__')]],
    ['one of several sources', ({ field }) => [field('a', ['a', '__proto__'], () => 1)]],
    ['a copied key', ({ copy }) => [copy('__proto__')]],
    ['a branch', ({ when, copy }) => [when(() => false, [copy('__proto__')])]],
  ])('is refused at definition as %s', (_, define) => {
    const error = thrownBy(() => createConverter()(define));
    expect(error.type).toBe('INVALID_FIELD');
    expect(error.message).toContain('__proto__');
  });
});

describe('__proto__ in data', () => {
  it('stays data in the result of obj', () => {
    expectPayloadAsData(createConverter()(({ obj }) => [obj(payload)])({}));
  });

  it('stays data in a deep merge', () => {
    const convert = createConverter()(({ obj }) => [
      obj((from) => ({ a: from })),
      obj(() => ({ a: payload() })),
    ]);
    expectPayloadAsData(convert({ n: 1 }).a);
  });

  it('stays data in an object that is copied to take a default', () => {
    const convert = createConverter()(({ copy }) => [copy('a')], { defaults: { a: { n: 1 } } });
    expectPayloadAsData(convert({ a: payload() }).a);
  });

  it('stays data in defaults', () => {
    expectPayloadAsData(createConverter()(() => [], { defaults: payload() })({}));
    expectPayloadAsData(createConverter()(() => [], { defaults: { a: payload() } })({}).a);
  });

  it('stays data in a record', () => {
    expectPayloadAsData(record((value) => value)(payload()));
    const convert = createConverter()(({ field }) => [
      field(
        'a',
        'a',
        record((value) => value),
      ),
    ]);
    expectPayloadAsData(convert({ a: payload() }).a);
  });

  it('does not become the prototype of a joined context', () => {
    const convert = createConverter()(({ field }) => [field('flag', (_, ctx) => ctx.flag)], {
      context: { n: 1 },
    });
    expect(convert({}, payload())).toStrictEqual({});
  });
});

describe.each(inherited)('the key %s', (key) => {
  it('is read only as an own key', () => {
    const convert = createConverter()(({ field }) => [
      field('top', key),
      field('deep', `a.${key}`),
    ]);
    expect(convert({ a: {} })).toStrictEqual({});
    expect(convert({ [key]: 1, a: { [key]: 2 } })).toStrictEqual({ top: 1, deep: 2 });
  });

  it('is built as an own parent', () => {
    const out = createConverter()(({ field }) => [field(`${key}.prototype.flag`, 'n')])({ n: 1 });
    expect(Object.entries(out)).toEqual([[key, { prototype: { flag: 1 } }]]);
  });

  it('takes a default', () => {
    const out = createConverter()(() => [], { defaults: { [key]: 'x' } })({});
    expect(Object.entries(out)).toEqual([[key, 'x']]);
  });

  it('is merged as data', () => {
    const out = createConverter()(({ obj }) => [
      obj(() => ({ [key]: { prototype: { flag: 1 } } })),
    ])({});
    expect(Object.entries(out)).toEqual([[key, { prototype: { flag: 1 } }]]);
  });

  it('is missing when required and only inherited', () => {
    const convert = createConverter()(() => [], { requiredFields: [key] });
    expect(pathsOf(thrownBy(() => convert({})))).toEqual([[key]]);
  });
});
