// What holds, and what changes, when a user's own function stands between two converters.
import { check, createAsyncConverter, createConverter, lazy, optional } from 'mapwright';
import { describe, expect, it } from 'vitest';
import { pathsOf, rejectionOf, thrownBy, tick } from '../support/faults.js';

const outage = new Error('the database is down');
const rethrow = (error) => error === outage;
const find = () => {
  throw outage;
};
const around = (step, options) =>
  createConverter()(({ field }) => [field('out', 'in', step)], options);
const aroundAsync = (step, options) =>
  createAsyncConverter()(({ field }) => [field('out', 'in', step)], options);
const afterWaiting = (step) => async (value) => {
  await tick();
  return step(value);
};
const source = { in: { in: 1 } };

describe('a converter behind a function', () => {
  const positive = check((count) => count > 0, 'must be positive');
  const toSize = createConverter()(({ field }) => [
    field('width', 'w', positive),
    field('height', 'h', positive),
  ]);

  it('gives its first issue to .safe, with the whole path', () => {
    const { error } = around((size) => toSize(size)).safe({ in: { w: 0, h: 0 } });
    expect(error.issues).toMatchObject([{ path: ['out', 'width'], sourcePath: ['in', 'w'] }]);
  });

  it('keeps its own errorHandling under .safe', () => {
    const lenient = around(positive, { errorHandling: 'ignore' });
    expect(around((value) => lenient(value)).safe({ in: { in: 0 } })).toEqual({
      ok: true,
      value: { out: {} },
    });
  });

  it('is outside preserveReferences', () => {
    const convert = createConverter()(
      ({ field }) => [field('a', 'size', toSize), field('b', 'size', (size) => toSize(size))],
      { preserveReferences: true },
    );
    const { a, b } = convert({ size: { w: 1, h: 1 } });
    expect(a).toEqual(b);
    expect(a).not.toBe(b);
  });

  it('is searched for cycles if the function calls a lazy step, or its .safe', () => {
    const next = lazy(() => toNode);
    const toNode = around(optional((node) => next.safe(node).error?.message));
    const node = {};
    node.in = { in: node };
    expect(() => toNode(node)).not.toThrow();
    const strictNext = lazy(() => toStrict);
    const toStrict = around((inner) => strictNext(inner));
    expect(thrownBy(() => toStrict(node)).message).toContain('cycle');
  });
});

describe('rethrow behind a function', () => {
  it('passes up after the function has waited', async () => {
    const parent = aroundAsync(afterWaiting(around(find, { rethrow })), {
      errorHandling: 'ignore',
    });
    await expect(parent(source)).rejects.toBe(outage);
    await expect(parent.safe(source)).rejects.toBe(outage);
  });

  it('reaches down after the function has waited', async () => {
    await expect(aroundAsync(afterWaiting(around(find)), { rethrow })(source)).rejects.toBe(outage);
  });

  it('leaves a function that catches the error to go on', () => {
    const inner = around(find, { rethrow });
    const orNothing = (value) => {
      try {
        return inner(value);
      } catch {
        return 'nothing';
      }
    };
    expect(around(orNothing).safe(source)).toEqual({ ok: true, value: { out: 'nothing' } });
  });

  it.each([
    ['plain', (step) => step],
    ['recursive', (step) => lazy(() => step)],
  ])('shows a function the error that a %s converter throws anywhere', (_name, wrap) => {
    const inner = wrap(around(find));
    const convert = around((value) => thrownBy(() => inner(value)).cause, { rethrow });
    expect(convert(source).out).toBe(outage);
  });

  it('reaches a lenient converter behind two functions, and behind a getter', () => {
    const lenient = around(find, { errorHandling: 'ignore' });
    const middle = lazy(() => around(() => lenient({})));
    expect(() => around((value) => middle(value), { rethrow })(source)).toThrow(outage);
    const withGetter = Object.defineProperty({}, 'in', { get: () => lenient({}) });
    expect(() => around(String, { rethrow })(withGetter)).toThrow(outage);
  });

  it('passes up from a mergeStrategy', () => {
    const inner = around(find, { rethrow });
    const empty = createConverter()(() => []);
    const options = { errorHandling: 'ignore', mergeStrategy: () => inner({}) };
    expect(() => createConverter()(({ obj }) => [obj(empty)], options)({})).toThrow(outage);
  });

  it('leaves the result of .safe to the function that asked for it', () => {
    const isFound = (value) => around(find).safe(value).ok;
    expect(around(isFound, { rethrow })(source)).toEqual({ out: false });
  });

  it('leaves no mark on the error for a later call', async () => {
    await expect(aroundAsync(afterWaiting(find), { rethrow })(source)).rejects.toBe(outage);
    const error = await rejectionOf(aroundAsync(afterWaiting(find))(source));
    expect([pathsOf(error), error.cause]).toEqual([[['out']], outage]);
  });
});
