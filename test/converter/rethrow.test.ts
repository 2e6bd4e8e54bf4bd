import { check, createAsyncConverter, createConverter, createPair, each, patchOf } from 'mapwright';
import { describe, expect, it } from 'vitest';
import { fail, pathsOf, spyLogger, thrownBy } from '../support/faults.js';

class NotFound extends Error {}

const missing = new NotFound('no such team');
const rethrow = (error) => error instanceof NotFound;
const find = () => {
  throw missing;
};

function caught(call) {
  try {
    return { returned: call() };
  } catch (error) {
    return error;
  }
}

const callbacks = {
  step: ({ field }) => [field('a', 'a', find)],
  function: ({ field }) => [field('a', find)],
  item: ({ field }) => [field('a', 'a', each(find))],
  check: ({ field }) => [field('a', 'a', check(find, 'is unknown'))],
  obj: ({ obj }) => [obj(find)],
  pre: ({ pre }) => [pre(find)],
  post: ({ post }) => [post(find)],
  add: ({ add }) => [add(find)],
  when: ({ when, copy }) => [when(find, [copy('a')])],
};

describe.each(Object.keys(callbacks))('an accepted error from a %s', (kind) => {
  it.each(['throw', 'warn', 'ignore'])('is rethrown as it is under %s', async (errorHandling) => {
    const logger = spyLogger();
    const options = { rethrow, errorHandling, logger };
    const convert = createConverter()(callbacks[kind], options);
    expect(caught(() => convert({ a: [1] }))).toBe(missing);
    expect(caught(() => convert.safe({ a: [1] }))).toBe(missing);
    await expect(createAsyncConverter()(callbacks[kind], options).safe({ a: [1] })).rejects.toBe(
      missing,
    );
    expect(logger.error).not.toHaveBeenCalled();
  });
});

describe('rethrow', () => {
  const createParent = (step, options) =>
    createConverter()(({ field }) => [field('inner', 'inner', step)], options);
  const source = { inner: { a: 1 } };

  it('leaves other errors as issues', () => {
    const convert = createConverter()(({ field }) => [field('a', fail)], { rethrow });
    expect(pathsOf(thrownBy(() => convert({})))).toEqual([['a']]);
  });

  it('covers into and a setter', () => {
    const target = Object.defineProperty({}, 'a', { set: find });
    for (const into of [find, () => target]) {
      expect(
        caught(() => createConverter()(({ copy }) => [copy('a')], { into, rethrow })({ a: 1 })),
      ).toBe(missing);
    }
  });

  it('covers nested converters, lenient ones and those behind a function', () => {
    const strict = createConverter()(callbacks.step);
    const lenient = createConverter()(callbacks.step, { errorHandling: 'ignore' });
    for (const step of [strict, lenient, (value) => strict(value)]) {
      expect(caught(() => createParent(step, { rethrow })(source))).toBe(missing);
    }
  });

  it('passes every parent', () => {
    const inner = createConverter()(callbacks.step, { rethrow });
    for (const step of [inner, (value) => inner(value)]) {
      const outer = createParent(createParent(step, { errorHandling: 'ignore' }));
      expect(caught(() => outer({ inner: source }))).toBe(missing);
      expect(caught(() => outer.safe({ inner: source }))).toBe(missing);
    }
  });

  it('does not mark the error for later calls', () => {
    caught(() => createConverter()(callbacks.step, { rethrow })({ a: 1 }));
    expect(thrownBy(() => createConverter()(callbacks.step)({ a: 1 })).cause).toBe(missing);
  });

  it('never takes our own refusals', () => {
    const convert = createConverter()(({ field }) => [field('a', 'x.y')], { rethrow: () => true });
    expect(pathsOf(convert.safe({}).error)).toEqual([['a']]);
  });

  it('is kept by a pair and a patch', () => {
    const pair = createPair()(({ forward }) => [forward.field('a', 'a', find)], {
      forward: { rethrow },
    });
    expect(caught(() => pair({ a: 1 }))).toBe(missing);
    expect(caught(() => patchOf(pair.forward)({ a: 1 }))).toBe(missing);
  });
});
