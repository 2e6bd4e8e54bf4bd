import {
  ConverterError,
  check,
  codec,
  createAsyncPair,
  createConverter,
  createPair,
  createUnion,
  each,
  enumMap,
  invert,
  lazy,
  nullAsUndefined,
  nullable,
  orElse,
  schema,
  sequence,
  validated,
  withContext,
  withDefault,
} from 'mapwright';
import { isoDate, jsonText } from 'mapwright/codecs';
import { fieldsOf } from 'mapwright/query';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { money } from '../update/support.js';

const mask = (text) => text.slice(-4);
const team = createPair()(({ field, reverse }) => [
  field('title', 'name'),
  reverse.field('code', 'secretCode', mask),
]);
const customer = createPair()(({ copy, field }) => [
  copy('email'),
  field('addrCity', 'address.city'),
  field('limitCents', 'limit', nullable(money)),
  field('tierCode', 'tier', enumMap()({ gold: 9, basic: 1 })),
  field('group', 'team', nullable(team)),
  field('theme', 'meta.["ui.theme"]'),
]);
const fields = fieldsOf(customer.reverse);
const present = (step, options) =>
  createConverter()(({ field }) => [field('api', 'column', step)], options);

function catchError(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  throw new Error('expected an error');
}

test('names are the target paths, through nested converters too', () => {
  expect(fields.names).toEqual([
    'email',
    'address.city',
    'limit',
    'tier',
    'team.name',
    'meta.["ui.theme"]',
  ]);
});

test('sourceOf and targetOf undo each other', () => {
  expect(fields.sourceOf('address.city')).toEqual(['addrCity']);
  expect(fields.sourceOf('team.name')).toEqual(['group', 'title']);
  expect(fields.names.map((name) => fields.targetOf(fields.sourceOf(name)))).toEqual(fields.names);
  expect(fields.targetOf('limitCents')).toBe('limit');
});

test.each(['passwordHash', 'group', 'group.title', ['group', 'secretCode'], 'constructor', [[]]])(
  'targetOf has no name for %j',
  (...path) => {
    expect(fields.targetOf(path.flat())).toBeUndefined();
  },
);

test('a caller cannot change what the next one gets', () => {
  fields.sourceOf('email').pop();
  expect(fields.sourceOf('email')).toEqual(['email']);
  expect(Object.isFrozen(fields.names)).toBe(true);
});

describe('toSource', () => {
  test.each([
    ['limit', '12.50', 1250],
    ['limit', null, null],
    ['tier', 'gold', 9],
    ['team.name', 'Core', 'Core'],
  ])('gives for %s and %j', (name, value, stored) => {
    expect(fields.toSource(name, value)).toBe(stored);
  });

  test.each([{ $ne: null }, ['a'], new Date(0), undefined, () => {}].map((value) => [value]))(
    'refuses %o',
    (value) => {
      expect(() => fields.toSource('email', value)).toThrow('email: expected a single value');
    },
  );

  test('refuses an operator that a step makes of text, and a number that is none', () => {
    const parsed = fieldsOf(present(jsonText.reverse));
    expect(parsed.toSource('api', '7')).toBe(7);
    expect(() => parsed.toSource('api', '{"$ne":null}')).toThrow('gives no single value');
    expect(() => fields.toSource('limit', 'plenty')).toThrow('gives no single value');
  });

  test('passes the context, as the converter would', () => {
    const scaled = codec(
      (value, ctx) => value * ctx.scale,
      (value, ctx) => value / ctx.scale,
    );
    const doubled = withContext(present(scaled.reverse), ({ scale }) => ({ scale: scale * 2 }));
    const { toSource } = fieldsOf(present(doubled, { context: { scale: 10 } }));
    expect([toSource('api.api', 1), toSource('api.api', 1, { scale: 3 })]).toEqual([20, 6]);
  });

  test('gives a promise for an async converter', async () => {
    const later = codec(async (text) => Number(text), String);
    const pair = createAsyncPair()(({ copy }) => [copy('a', later), copy('b')]);
    const { toSource } = fieldsOf(pair.reverse);
    expect(await Promise.all([toSource('a', '1'), toSource('b', 2).then((b) => b)])).toEqual([
      1, 2,
    ]);
    await expect(toSource('c', 1)).rejects.toThrow('is not offered');
  });
});

describe('an error shows nothing of the stored side', () => {
  test.each([
    ['an unknown name', () => fields.sourceOf('phone')],
    ['a masked field', () => fields.sourceOf('team.code')],
    ['a parent', () => fields.sourceOf('address')],
    ['a name of the prototype', () => fields.toSource('__proto__', 1)],
    ['a name that is no text', () => fields.sourceOf(['email'])],
    ['a value that a step refuses', () => fields.toSource('tier', 'tin')],
  ])('for %s', (_name, call) => {
    const error = catchError(call);
    expect(error).toBeInstanceOf(ConverterError);
    expect(error.type).toBe('VALIDATION');
    expect(error.message + JSON.stringify(error)).not.toMatch(/addrCity|Cents|Code|group|title|9/);
  });

  test('a hidden field and an unknown one look alike', () => {
    const reason = (name) => catchError(() => fields.sourceOf(name)).issues[0].message;
    expect(reason('team.code')).toBe(reason('nothing'));
  });
});

describe('a field is offered', () => {
  const day = new Date('2020-01-02T00:00:00Z');
  test.each([
    ['a direction of a codec', money.reverse, '1.00', 100],
    ['an inverted pair', invert(money), '1.00', 100],
    ['a helper around a direction', nullable(isoDate.reverse), '2020-01-02', day],
    ['a one-way nullAsUndefined', nullAsUndefined(money.reverse), null, null],
    ['the way back of a default', withDefault('a').reverse, 'b', 'b'],
    ['a sequence of pairs', sequence(orElse(null), nullable(isoDate)).reverse, '2020-01-02', day],
    ['a sequence of directions', sequence(money.reverse, jsonText.reverse), '"1.00"', 100],
    ['a check', check((n) => n > 0, 'must be positive'), 1, 1],
    [
      'a codec of schemas',
      codec(schema(z.coerce.number()), schema(z.coerce.string())).reverse,
      '1',
      1,
    ],
    ['lazy', lazy(() => money).reverse, '1.00', 100],
  ])('through %s', (_name, step, value, stored) => {
    expect(fieldsOf(present(step)).toSource('api', value)).toEqual(stored);
  });

  test('if it is included, or its parent has the default null', () => {
    const wider = createConverter()(({ include }) => [include(customer.reverse)], {
      defaults: { address: null },
    });
    expect(fieldsOf(wider).names).toEqual(fields.names);
  });
});

describe('a field is not offered', () => {
  const shared = nullable(mask);
  codec(String, shared);

  test.each([
    ['a function', mask],
    ['a helper around one', nullable(mask)],
    ['one that is also in some codec', shared],
    ['a lazy one', lazy(() => mask)],
    ['a sequence with one', sequence(money.reverse, mask)],
    ['withDefault', withDefault('a')],
    ['orElse', orElse('a')],
    ['a pair that fills on this way', sequence(orElse(null), nullable(isoDate))],
    ['a table with a fallback', enumMap()({ a: 1 }, { fallback: 0 })],
    ['a schema', schema(z.string())],
    ['a list of objects', each(team).reverse],
    ['a union', createUnion()(['t', 't'], [['a', 'a', team]]).reverse],
  ])('behind %s', (_name, step) => {
    expect(fieldsOf(present(step)).names).toEqual([]);
  });

  test('if it has no one source, has a default, or stands under a when', () => {
    const view = createConverter()(
      ({ copy, field, when, skip }) => [
        copy('id', 'plan'),
        field('label', (row) => row.id),
        field('name', ['first', 'last'], (first, last) => first + last),
        field('first', ['first'], mask),
        when(() => true, [copy('salary'), copy('both')], [copy('both')]),
        field('team', 'group', team.reverse),
        skip('password'),
      ],
      { defaults: { plan: 'free', team: { name: 'none' } } },
    );
    expect(fieldsOf(view).names).toEqual(['id']);
  });

  test('under a recursive key', () => {
    const node = createConverter()(({ copy }) => [
      copy('id'),
      copy('up', nullable(lazy(() => node))),
    ]);
    const endless = () => createConverter()(({ copy }) => [copy('id'), copy('up', lazy(endless))]);
    expect([fieldsOf(node).names, fieldsOf(endless()).names]).toEqual([['id'], ['id']]);
  });
});

describe('fieldsOf refuses', () => {
  const hiders = {
    'the post rule': createConverter()(({ when, post }) => [when(() => true, [post(() => {})])]),
    'the mergeStrategy': createConverter()(() => [], { mergeStrategy: (target) => target }),
    'the output validator': validated(team.reverse, { output: z.object({}) }),
  };

  test.each(Object.entries(hiders))('%s, at any depth', (what, converter) => {
    expect(() => fieldsOf(converter)).toThrow(`which fields ${what} hides`);
    expect(() => fieldsOf(present(present(each(lazy(() => converter)))))).toThrow(
      `${what} in api.api hides`,
    );
  });

  test.each([
    [customer, 'write .reverse or .forward'],
    [mask, 'needs rules to work from'],
    [undefined, 'circular import'],
  ])('what is not one direction with rules: %#', (given, message) => {
    expect(() => fieldsOf(given)).toThrow(message);
  });
});
