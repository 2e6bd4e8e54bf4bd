import {
  ConverterError,
  check,
  createConverter,
  each,
  lazy,
  nullable,
  optional,
  record,
} from 'mapwright';
import { describe, expect, it, vi } from 'vitest';
import { fail, pathsOf, spyLogger, thrownBy } from '../support/faults.js';

const positive = check((n) => n > 0, 'must be positive');
const lineRules = ({ field }) => [
  field('qty', 'quantity', positive),
  field('price', 'price', positive),
];
const [good, bad] = [
  { quantity: 1, price: 2 },
  { quantity: 0, price: 0 },
];

describe.each(['throw', 'warn', 'ignore'])('safe under %s', (errorHandling) => {
  const define = (rules, options) => createConverter()(rules, { errorHandling, ...options });

  it('gives the value, and uses no this', () => {
    const { safe } = define(lineRules);
    expect(safe(good)).toStrictEqual({ ok: true, value: { qty: 1, price: 2 } });
  });

  it('gives one error with every issue', () => {
    const result = define(lineRules).safe(bad);
    expect(result).toStrictEqual({ ok: false, error: expect.any(ConverterError) });
    expect(pathsOf(result.error)).toEqual([['qty'], ['price']]);
    expect(result.error).toMatchObject({ type: 'VALIDATION', fieldName: 'qty' });
  });

  it('collects issues at every depth, and logs none', () => {
    const logger = spyLogger();
    const toLine = define(lineRules, { logger });
    const convert = define(
      ({ field }) => [
        field('lines', 'items', each(toLine)),
        field('byKey', 'by_key', optional(nullable(record(lazy(() => toLine))))),
        field('self', toLine),
      ],
      { logger },
    );
    const { error } = convert.safe({
      ...bad,
      items: [bad, good, null],
      by_key: { a: good, b: bad },
    });
    expect(
      error.issues.map(({ path, sourcePath }) => [path.join('.'), sourcePath.join('.')]),
    ).toEqual([
      ['lines.0.qty', 'items.0.quantity'],
      ['lines.0.price', 'items.0.price'],
      ['lines.2', 'items.2'],
      ['byKey.b.qty', 'by_key.b.quantity'],
      ['byKey.b.price', 'by_key.b.price'],
      ['self.qty', 'quantity'],
      ['self.price', 'price'],
    ]);
    expect(logger.error).not.toHaveBeenCalled();
  });

  it('collects the issues of a converter given to obj', () => {
    const convert = define(({ obj }) => [obj(define(lineRules))]);
    expect(pathsOf(convert.safe(bad).error)).toEqual([['qty'], ['price']]);
  });

  it('collects each issue under one parent, and those of pre and obj', () => {
    const convert = define(({ field, pre, obj }) => [
      obj(fail),
      field('a.x', fail),
      field('a.y', fail),
      pre(fail),
    ]);
    expect(convert.safe({}).error.issues).toMatchObject([
      { type: 'PRE_HOOK' },
      { path: ['a', 'x'] },
      { path: ['a', 'y'] },
      { type: 'OBJECT_CONVERSION' },
    ]);
  });

  it.each(['pre', 'obj', 'post'])('runs no post or add after an issue in %s', (stage) => {
    const later = vi.fn(() => []);
    expect(define((kit) => [kit[stage](fail), kit.post(later), kit.add(later)]).safe({}).ok).toBe(
      false,
    );
    expect(later).not.toHaveBeenCalled();
  });

  it('runs no post or add after an issue in a nested converter', () => {
    const later = vi.fn(() => []);
    const convert = define(({ field, post, add }) => [
      field('a', 'a', define(lineRules)),
      post(later),
      add(later),
    ]);
    expect(convert.safe({ a: bad }).ok).toBe(false);
    expect(later).not.toHaveBeenCalled();
  });

  it('returns a bad source and missing fields instead of throwing', () => {
    const convert = define(() => [], { requiredFields: ['a', 'b'] });
    expect(convert.safe(null).error.type).toBe('INVALID_SOURCE');
    expect(pathsOf(convert.safe({}).error)).toEqual([['a'], ['b']]);
    expect(convert.safe({}).error.message).toContain('Missing required fields: a, b');
  });
});

describe('safe', () => {
  const toLine = createConverter()(lineRules);

  it('leaves no trace in later calls', () => {
    toLine.safe(bad);
    expect(toLine.safe(good).ok).toBe(true);
    expect(pathsOf(thrownBy(() => toLine(bad)))).toEqual([['qty']]);
  });

  it('does not collect an issue that a rule has handled itself', () => {
    const convert = createConverter()(({ field }) => [
      field('valid', (from) => toLine.safe(from).ok),
    ]);
    expect(convert.safe(bad)).toStrictEqual({ ok: true, value: { valid: false } });
  });

  it('holds more issues than fit in an argument list, under a short message', () => {
    const convert = createConverter()(({ field }) => [field('list', 'list', each(positive))]);
    const { error } = convert.safe({ list: new Array(150_000).fill(0) });
    expect(error.issues.length).toBe(150_000);
    expect(error.message.length).toBeLessThan(10_000);
  });
});
