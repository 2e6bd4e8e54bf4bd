import {
  ConverterError,
  ConverterErrorType,
  check,
  createConverter,
  each,
  isConverterError,
} from 'mapwright';
import { describe, expect, it } from 'vitest';
import { fail, pathsOf, thrownBy } from '../support/faults.js';

const throwing = (thrown) => () => {
  throw thrown;
};
const toOrder = (step, options) => {
  const toLine = createConverter()(({ field }) => [field('qty', 'quantity', step)]);
  return createConverter()(({ field }) => [field('lines', 'line_items', each(toLine))], options);
};
const order = { line_items: [1, 1, 1, -1].map((quantity) => ({ quantity })) };

describe('ConverterError', () => {
  it('holds what it was given', () => {
    const [source, originalError] = [{ token: 'x' }, new Error('inner')];
    const error = new ConverterError('bad', ConverterErrorType.VALIDATION, {
      source,
      fieldName: 'a',
      originalError,
    });
    expect(error).toBeInstanceOf(Error);
    expect(error).toMatchObject({
      name: 'ConverterError',
      message: 'bad',
      type: 'VALIDATION',
      fieldName: 'a',
    });
    expect(error.source).toBe(source);
    expect(error.originalError).toBe(originalError);
    expect(error.cause).toBe(originalError);
    expect(error.issues).toMatchObject([{ type: 'VALIDATION', message: 'bad' }]);
    expect(Object.keys(error)).not.toContain('source');
  });

  it('has seven types', () => {
    const types =
      'INVALID_SOURCE INVALID_FIELD FIELD_CONVERSION OBJECT_CONVERSION PRE_HOOK POST_HOOK VALIDATION';
    expect({ ...ConverterErrorType }).toEqual(
      Object.fromEntries(types.split(' ').map((type) => [type, type])),
    );
  });

  it('is told from other values by isConverterError and instanceof', () => {
    expect(isConverterError(new ConverterError('bad', 'VALIDATION'))).toBe(true);
    for (const other of [
      new Error('x'),
      { name: 'ConverterError', type: 'VALIDATION', issues: [] },
      null,
      'text',
    ]) {
      expect([isConverterError(other), other instanceof ConverterError]).toEqual([false, false]);
    }
  });

  it('is no instance of its own subclass', () => {
    class Special extends ConverterError {}
    expect(new Special('bad', 'VALIDATION')).toBeInstanceOf(ConverterError);
    expect(new ConverterError('bad', 'VALIDATION')).not.toBeInstanceOf(Special);
  });
});

describe('a source that is no object', () => {
  const toUser = createConverter()(({ copy }) => [copy('id')]);

  it.each([null, undefined, 5, 'text', true, 1n, Symbol('s')])('%o is INVALID_SOURCE', (from) => {
    expect(thrownBy(() => toUser(from)).issues).toMatchObject([
      { type: 'INVALID_SOURCE', path: [], sourcePath: [] },
    ]);
  });

  it('is reported at its path when nested', () => {
    const convert = createConverter()(({ field }) => [field('users', 'user_list', each(toUser))]);
    expect(thrownBy(() => convert({ user_list: [{}, null] })).issues).toMatchObject([
      { type: 'INVALID_SOURCE', path: ['users', 1], sourcePath: ['user_list', 1] },
    ]);
  });
});

describe('a rule that throws', () => {
  it.each([
    ['a function rule', 'FIELD_CONVERSION', ['a'], ({ field }, rule) => field('a', rule)],
    [
      'a third argument',
      'FIELD_CONVERSION',
      ['a', 'b'],
      ({ field }, rule) => field('a.b', 'x', rule),
    ],
    [
      'several sources',
      'FIELD_CONVERSION',
      ['a'],
      ({ field }, rule) => field('a', ['x', 'y'], rule),
    ],
    ['obj', 'OBJECT_CONVERSION', [], ({ obj }, rule) => obj(rule)],
    ['pre', 'PRE_HOOK', [], ({ pre }, rule) => pre(rule)],
    ['post', 'POST_HOOK', [], ({ post }, rule) => post(rule)],
    ['add', 'POST_HOOK', [], ({ add }, rule) => add(rule)],
  ])('in %s is %s', (_, type, path, make) => {
    const [cause, from] = [new TypeError('inner'), { x: 1 }];
    const error = thrownBy(() => createConverter()((kit) => [make(kit, throwing(cause))])(from));
    expect(error.type).toBe(type);
    expect(error.issues).toMatchObject([{ type, path, cause }]);
    expect(error.cause).toBe(cause);
    expect(error.originalError).toBe(cause);
    expect(error.source).toBe(from);
  });

  it.each([['text'], [undefined], [null], [0], [Object.create(null)], [Symbol('s')]])(
    'may throw %o',
    (thrown) => {
      const convert = createConverter()(({ field }) => [field('a', throwing(thrown))]);
      expect(thrownBy(() => convert({})).issues[0].cause).toBe(thrown);
      expect(pathsOf(convert.safe({}).error)).toEqual([['a']]);
    },
  );

  it('includes a getter of the source', () => {
    const from = Object.defineProperty({}, 'a', { get: fail });
    expect(pathsOf(thrownBy(() => createConverter()(({ copy }) => [copy('a')])(from)))).toEqual([
      ['a'],
    ]);
  });

  it('includes a mergeStrategy', () => {
    const convert = createConverter()(({ obj }) => [obj(() => ({ a: 1 }))], {
      mergeStrategy: fail,
    });
    expect(thrownBy(() => convert({})).type).toBe('OBJECT_CONVERSION');
  });

  it('is reported with the whole path, and the thrown value as cause', () => {
    const cause = new RangeError('not a number');
    const toRow = createConverter()(({ field }) => [
      field('n', 'n', (n) => (n === 'x' ? throwing(cause)() : +n)),
    ]);
    const toCart = createConverter()(({ field }) => [field('rows', 'rows', each(toRow))]);
    const convert = createConverter()(({ field }) => [field('carts', 'carts', each(toCart))]);
    const error = thrownBy(() => convert({ carts: [{ rows: [{ n: '1' }, { n: 'x' }] }] }));
    const path = ['carts', 0, 'rows', 1, 'n'];
    expect(error.issues).toEqual([
      { type: 'FIELD_CONVERSION', message: expect.any(String), path, sourcePath: path, cause },
    ]);
    expect(error.cause).toBe(cause);
    expect(error.fieldName).toBe('carts.0.rows.1.n');
  });

  it('keeps the path through a function that calls a converter', () => {
    const inner = toOrder(fail);
    const convert = createConverter()(({ field }) => [field('order', 'raw', (raw) => inner(raw))]);
    expect(thrownBy(() => convert({ raw: order })).issues).toMatchObject([
      { path: ['order', 'lines', 0, 'qty'], sourcePath: ['raw', 'line_items', 0, 'quantity'] },
    ]);
  });

  it('leaves a thrown ConverterError unchanged, so that it can be thrown again', () => {
    const shared = new ConverterError('out of stock', 'VALIDATION');
    const convert = toOrder(throwing(shared));
    for (const _ of [1, 2]) {
      expect(pathsOf(thrownBy(() => convert(order)))).toEqual([['lines', 0, 'qty']]);
    }
    expect([shared.message, pathsOf(shared)]).toEqual(['out of stock', [[]]]);
  });
});

describe('a message', () => {
  it('gives the name, both places and the reason', () => {
    const convert = toOrder(
      check((n) => n > 0, 'must be positive'),
      { name: 'toOrder' },
    );
    const error = thrownBy(() => convert(order));
    expect(error.message).toBe(
      'toOrder: lines.3.qty (from line_items.3.quantity): must be positive',
    );
    expect(error.type).toBe('VALIDATION');
    expect(error.issues[0].message).toBe('must be positive');
  });

  it('includes that of a thrown ConverterError', () => {
    const error = thrownBy(() =>
      toOrder(throwing(new ConverterError('out of stock', 'VALIDATION')))(order),
    );
    expect(error.message).toBe('lines.0.qty (from line_items.0.quantity): out of stock');
  });

  it.each([
    ['a foreign error', ({ field }) => [field('a', 'token', BigInt)]],
    ['thrown text', ({ field }) => [field('a', 'token', (token) => throwing(token)())]],
    [
      'a failed check',
      ({ field }) => [
        field(
          'a',
          'token',
          check(() => false, 'refused'),
        ),
      ],
    ],
    ['a value that is no array', ({ field }) => [field('a', 'token', each(String))]],
    ['a value that is no object', ({ field }) => [field('a', 'token', toOrder(String))]],
    ['a missing parent', ({ field }) => [field('a', 'token.x.y')]],
  ])('never holds the value, for %s', (_, define) => {
    const error = thrownBy(() => createConverter()(define)({ token: 'hunter2' }));
    expect(
      [error.message, error.stack, ...error.issues.map((issue) => issue.message)].join(),
    ).not.toContain('hunter2');
  });

  it('keeps the source out of a serialised error', () => {
    const error = thrownBy(() => toOrder(fail)({ ...order, token: 'hunter2' }));
    expect(JSON.stringify(error) + JSON.stringify({ ...error })).not.toContain('hunter2');
  });
});
