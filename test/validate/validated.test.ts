import { type } from 'arktype';
import {
  check,
  createAsyncConverter,
  createConverter,
  createPair,
  createUnion,
  each,
  lazy,
  Many,
  optional,
  schema,
  validated,
} from 'mapwright';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import * as zMini from 'zod/mini';
import { z as z3 } from 'zod/v3';
import { pathsOf, rejectionOf, thrownBy, tick } from '../support/faults.js';

const positive = check((count) => count > 0, 'must be positive');
const toLine = createConverter()(({ field }) => [field('qty', 'count', positive)]);
const toOrder = createConverter()(({ field }) => [
  field('id', 'order_id'),
  field('lines', 'items', each(toLine)),
]);
const places = (error) =>
  error.issues.map(({ path, sourcePath }) => `${path.join('.')}<${sourcePath.join('.')}`).sort();
const standard = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } });
const free = z.string().refine(async (name) => name !== 'root', 'is taken');

describe.each([
  ['Zod', z.object({ order_id: z.string(), items: z.array(z.object({ count: z.number() })) })],
  ['Valibot', v.object({ order_id: v.string(), items: v.array(v.object({ count: v.number() })) })],
  ['ArkType', type({ order_id: 'string', items: type({ count: 'number' }).array() })],
])('%s', (_name, input) => {
  const read = validated(toOrder, { input });
  const good = { order_id: 'a', items: [{ count: 1 }] };
  const bad = { order_id: 1, items: [{ count: 1 }, { count: 'x' }], token: 'secret' };

  test('valid input is converted', () => {
    expect(read(good)).toEqual({ id: 'a', lines: [{ qty: 1 }] });
    expect(read['~standard'].validate(good)).toEqual({ value: read(good) });
  });

  test('every issue has both whole paths, and none holds the input', () => {
    const { error } = read.safe(bad);
    expect(places(error)).toEqual(['id<order_id', 'lines.1.qty<items.1.count']);
    expect(error.issues.map((issue) => issue.sourcePath)).toContainEqual(['items', 1, 'count']);
    expect(error.type).toBe('VALIDATION');
    expect(JSON.stringify(error)).not.toContain('secret');
    expect(places(thrownBy(() => read(null)))).toEqual(['<']);
  });

  test('paths go on from a parent', () => {
    const parent = createConverter()(({ field }) => [
      field('a', 'x', each(read)),
      field('b', 'y', schema(input)),
    ]);
    expect(places(parent.safe({ x: [bad], y: bad }).error)).toEqual([
      'a.0.id<x.0.order_id',
      'a.0.lines.1.qty<x.0.items.1.count',
      'b.items.1.count<y.items.1.count',
      'b.order_id<y.order_id',
    ]);
  });

  test("as a Standard Schema, it reports all of the converter's issues at source paths", () => {
    expect(
      read['~standard'].validate({ order_id: 'a', items: [{ count: 0 }, { count: -1 }] }),
    ).toEqual({
      issues: [0, 1].map((index) => ({
        message: 'must be positive',
        path: ['items', index, 'count'],
      })),
    });
  });
});

test.each([
  [
    ['address', 'zip'],
    ['place', 'zip'],
  ],
  [['address'], ['place']],
  [['last'], ['name']],
  [
    ['meta', 'a'],
    ['extra', 'a'],
  ],
  [['blob', 'a'], ['size']],
  [
    ['next', 'next', 'last'],
    ['child', 'child', 'name'],
  ],
  [
    ['pay', 'type'],
    ['payment', 'type'],
  ],
  [
    ['pay', 'count'],
    ['payment', 'qty'],
  ],
  [['unread'], []],
])('an issue at %j has the target path %j', (path, target) => {
  const convert = createConverter()(({ field }) => [
    field('place.city', 'address.city'),
    field('place.zip', 'address.zip'),
    field('name', ['first', 'last'], (first, last) => first + last),
    field('extra', 'meta'),
    field('size', 'blob', (blob) => blob.a),
    field('child', 'next', optional(lazy(() => convert))),
    field('payment', 'pay', createUnion()('type', { line: toLine, order: toOrder })),
  ]);
  const input = standard(() => ({ issues: [{ message: 'no', path }] }));
  expect(pathsOf(validated(convert, { input }).safe({}).error)).toEqual([target]);
});

test("the converter gets the validator's output and the context", () => {
  const convert = createConverter()(({ field }) => [
    field('key', 'id', (id, ctx) => `${ctx.tenant}/${id}`),
  ]);
  const read = validated(convert, { input: z.object({ id: z.string().trim() }) });
  expect(read({ id: ' a ' }, { tenant: 't' })).toEqual({ key: 't/a' });
  expect(read.safe({ id: 'a' }, { tenant: 't' }).value).toEqual({ key: 't/a' });
});

test('the output validator gets the primary of a Many', () => {
  const convert = createConverter()(({ field, add }) => [field('id', 'key'), add(() => ['made'])]);
  const read = validated(convert, { output: z.object({ id: z.string().trim() }) });
  expect(read({ key: ' a' })).toBeInstanceOf(Many);
  expect([...read({ key: ' a' })]).toEqual([{ id: 'a' }, 'made']);
  expect(places(read.safe({ key: 1 }).error)).toEqual(['id<key']);
});

test('a pair is validated forward', () => {
  const pair = createPair()(({ field }) => [field('id', 'key')]);
  expect(places(validated(pair, { input: z.object({ key: z.string() }) }).safe({}).error)).toEqual([
    'id<key',
  ]);
});

test('a validator that throws or gives no reason still fails', () => {
  const cause = new RangeError('secret');
  const broken = standard(() => {
    throw cause;
  });
  expect(thrownBy(() => schema(broken)(1))).toMatchObject({
    message: 'the validator threw RangeError',
    cause,
  });
  expect(thrownBy(() => schema(standard(() => ({ issues: [] })))(1)).message).toBe(
    'the validator refused the value',
  );
});

test.each([undefined, {}, { inputs: z.string() }, { input: undefined }, { output: {} }])(
  'malformed validators are refused at definition (%#)',
  (validators) => {
    expect(thrownBy(() => validated(toOrder, validators)).type).toBe('INVALID_FIELD');
  },
);

describe('a validator that answers with a promise', () => {
  const step = schema(free);
  const rules = ({ field }) => [
    field('b', 'b', optional(lazy(() => step))),
    field('a', 'a', optional(step)),
    field('c', 'c', optional(each(step))),
  ];
  const sync = createConverter()(rules);
  const awaited = createAsyncConverter()(rules);
  const clear = /answered with a promise, but the converter is synchronous/;

  test.each([{ a: 'x' }, { b: 'x' }, { c: ['x'] }])(
    'fails where nothing awaits it: %j',
    async (from) => {
      expect(thrownBy(() => sync(from)).message).toMatch(clear);
      expect(await awaited(from)).toEqual(from);
      const outer = createAsyncConverter()(({ field }) => [field('inner', 'inner', sync)]);
      expect((await rejectionOf(outer({ inner: from }))).message).toMatch(clear);
    },
  );

  test('is awaited at each place in an async converter', async () => {
    const { error } = await awaited.safe({ a: 'root', b: 'root', c: ['x', 'root'] });
    expect(pathsOf(error)).toEqual([['b'], ['a'], ['c', 1]]);
  });

  test.each(['input', 'output'])('as the %s, follows the converter', async (side) => {
    const validators = { [side]: z.object({ a: free }) };
    const copyA = ({ copy }) => [copy('a')];
    const read = validated(createAsyncConverter()(copyA), validators);
    expect(await read({ a: 'x' })).toEqual({ a: 'x' });
    expect((await rejectionOf(read({ a: 'root' }))).message).toBe('a: is taken');
    expect(await read['~standard'].validate({ a: 'root' })).toEqual({
      issues: [{ message: 'is taken', path: ['a'] }],
    });
    const hasty = validated(createConverter()(copyA), validators);
    expect(thrownBy(() => hasty({ a: 'x' })).message).toMatch(clear);
    expect(() => hasty['~standard'].validate({ a: 'x' })).toThrow(clear);
  });

  test('leaves no unhandled rejection', async () => {
    const unhandled = vi.fn();
    process.on('unhandledRejection', unhandled);
    const rejects = standard(() => Promise.reject(new Error('down')));
    expect(thrownBy(() => schema(rejects)(1)).message).toMatch(clear);
    expect(validated(toOrder, { input: rejects }).safe({}).ok).toBe(false);
    await tick();
    process.off('unhandledRejection', unhandled);
    expect(unhandled).not.toHaveBeenCalled();
  });
});

describe.each([
  ['Zod 4', (fn) => z.object({ a: z.string().transform(fn) })],
  ['Zod Mini', (fn) => zMini.object({ a: zMini.pipe(zMini.string(), zMini.transform(fn)) })],
  ['Zod 3', (fn) => z3.object({ a: z3.string().transform(fn) })],
  ['Valibot', (fn) => v.object({ a: v.pipe(v.string(), v.transform(fn)) })],
])('a transform of %s', (library, createSchema) => {
  const cause = new RangeError('no such day');
  const throwing = createSchema(() => {
    throw cause;
  });
  const copyA = ({ copy }) => [copy('a')];

  test('that throws gives an issue, and leaves no unhandled rejection', async () => {
    const unhandled = vi.fn();
    process.on('unhandledRejection', unhandled);
    const read = validated(createConverter()(copyA), { input: throwing });
    expect(read.safe({ a: 'x' }).error.issues).toMatchObject([
      { type: 'VALIDATION', message: 'the input validator threw RangeError', cause },
    ]);
    const nested = createConverter()(({ field }) => [field('to', 'from', schema(throwing))]);
    expect(thrownBy(() => nested({ from: { a: 'x' } })).issues).toMatchObject([
      { type: 'VALIDATION', message: 'the validator threw RangeError', path: ['to'], cause },
    ]);
    await tick();
    process.off('unhandledRejection', unhandled);
    expect(unhandled).not.toHaveBeenCalled();
  });

  test('that throws is covered by rethrow', () => {
    const convert = createConverter()(copyA, { rethrow: (error) => error === cause });
    expect(() => validated(convert, { input: throwing }).safe({ a: 'x' })).toThrow(cause);
  });

  // Valibot has other functions for async schemas.
  if (library === 'Valibot') return;

  test('that is async gets the advice, at each call', () => {
    const step = schema(createSchema(async (text) => text));
    for (const error of [step.safe({ a: 'x' }).error, step.safe({ a: 'y' }).error]) {
      expect(error.type).toBe('INVALID_FIELD');
      expect(error.message).toContain('use createAsyncConverter');
    }
  });
});
