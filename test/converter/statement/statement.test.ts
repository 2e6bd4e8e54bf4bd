import { ConverterError, createConverter, getPrimary, Many, noopLogger } from 'mapwright';
import { expect, test, vi } from 'vitest';

const tick = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms));
const spyLogger = () => ({ debug: vi.fn(), info: vi.fn(), warn: vi.fn(), error: vi.fn() });
const fail = () => {
  throw new Error('boom');
};

test('a call gives a promise of the declared fields alone', async () => {
  const result = createConverter((field) => field('id', (from) => from.user_id))({
    user_id: 0,
    secret: 1,
  });
  expect(result).toBeInstanceOf(Promise);
  expect(await result).toStrictEqual({ id: 0 });
});

test('async callbacks run in phases, and see the source, the context and the target so far', async () => {
  const convert = createConverter(
    (field, obj, pre, post) => {
      post(async (ctx, from, to) => {
        await tick();
        to.trail += ` post${ctx.a}${from.n}`;
      });
      obj(async (from, ctx, to) => ({ trail: `${to.trail} obj${ctx.b}${from.n}` }));
      field('trail', async (from, ctx, to) => `${to.trail} field${ctx.a}${from.n}`);
      pre(async (ctx, from, to) => {
        await tick();
        to.trail = `pre${ctx.b}${from.n}`;
      });
    },
    { context: { a: 'A', b: 'x' } },
  );
  expect(await convert({ n: 1 }, { b: 'B' })).toEqual({ trail: 'preB1 fieldA1 objB1 postA1' });
});

test('the definition is given the defaults and the context', () => {
  const definition = vi.fn();
  createConverter(definition, { defaults: { a: 1 }, context: { b: 2 } });
  expect(definition.mock.calls[0].slice(5)).toEqual([{ a: 1 }, { b: 2 }]);
});

test('obj calls function values unless told not to', async () => {
  const sum = async (from, ctx, to) => from.n + ctx.n + to.n;
  const run = (flag) =>
    createConverter((_field, obj) => obj(() => ({ sum }), flag), { defaults: { n: 4 } })(
      { n: 1 },
      { n: 2 },
    );
  expect(await run(undefined)).toEqual({ n: 4, sum: 7 });
  expect(await run(false)).toEqual({ n: 4, sum });
});

test('mergeStrategy joins an obj result', async () => {
  const mergeStrategy = (target, source) => ({ ...source, ...target });
  const convert = createConverter((_field, obj) => obj(() => ({ a: 2, b: 2 })), {
    defaults: { a: 1 },
    mergeStrategy,
  });
  expect(await convert({})).toEqual({ a: 1, b: 2 });
});

test('the result is a Many only if something was added, and defaults fill added objects', async () => {
  const convert = createConverter(
    (_field, _obj, _pre, post) =>
      post((_ctx, from, _to, add) => from.audit && expect(add({ id: 2 })).toHaveLength(1)),
    { defaults: { id: 1, live: true } },
  );
  expect(await convert({})).toStrictEqual({ id: 1, live: true });
  expect(await convert({ audit: true })).toStrictEqual(
    new Many({ id: 1, live: true }, { id: 2, live: true }),
  );
});

const failures = [
  ['FIELD_CONVERSION', /boom/, (field) => field('a', fail), {}],
  ['OBJECT_CONVERSION', /boom/, (_field, obj) => obj(fail), {}],
  ['OBJECT_CONVERSION', /boom/, (_field, obj) => obj(() => ({ a: fail })), {}],
  ['PRE_HOOK', /guard.*boom/, (_field, _obj, pre) => pre(async () => fail(), 'guard'), {}],
  ['POST_HOOK', /fail.*boom/, (_field, _obj, _pre, post) => post(fail), {}],
  [
    'VALIDATION',
    /^Missing required fields: b$/,
    (field) => field('b', () => undefined, { required: true }),
    {},
  ],
  ['INVALID_SOURCE', /object/, () => {}, null],
  ['INVALID_SOURCE', /object/, () => {}, 'text'],
];

test.each(failures)('%s (%s) follows the strategy', async (type, message, definition, from) => {
  const error = await createConverter(definition)(from).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ConverterError);
  expect(error.type).toBe(type);
  expect(error.message).toMatch(message);
  for (const errorHandling of ['warn', 'ignore']) {
    const logger = spyLogger();
    expect(
      await createConverter(definition, { errorHandling, logger, defaults: { a: 1 } })(from),
    ).toEqual({ a: 1 });
    expect(logger.error).toHaveBeenCalledTimes(errorHandling === 'warn' ? 1 : 0);
  }
});

test('missing requiredFields are listed', async () => {
  const convert = createConverter((field) => field('a', () => null), {
    requiredFields: ['a', 'b'],
  });
  await expect(convert({})).rejects.toHaveProperty('message', 'Missing required fields: a, b');
});

test('a bad statement is refused at definition', () => {
  for (const definition of [
    (field) => field('', fail),
    (_f, obj) => obj(1),
    (_f, _o, pre) => pre(null),
  ]) {
    expect(() => createConverter(definition)).toThrow(ConverterError);
  }
});

test('a logger hears of definition and progress', async () => {
  const logger = spyLogger();
  const convert = createConverter((_field, _obj, pre) => pre(() => {}, 'guard'), { logger });
  expect(logger.debug).toHaveBeenCalled();
  expect(logger.info).toHaveBeenCalledTimes(1);
  await convert({});
  expect(logger.debug).toHaveBeenCalledWith(expect.stringContaining('guard'));
  expect(logger.info).toHaveBeenCalledTimes(2);
});

test('results share no object with the defaults or each other', async () => {
  const defaults = { meta: { tags: [] } };
  const convert = createConverter(
    (_field, _obj, pre) =>
      pre((_ctx, _from, to, add) => [to.meta.tags.push(1), add({})[0].meta.tags.push(2)]),
    { defaults, errorHandling: 'warn', logger: noopLogger },
  );
  (await convert(null)).meta.tags.push(3);
  await convert({});
  expect([...(await convert({}))]).toEqual([{ meta: { tags: [1] } }, { meta: { tags: [2] } }]);
  expect(defaults).toEqual({ meta: { tags: [] } });
});

test.each([
  (field) => field('tags', (from) => from.tags),
  (_field, obj) => obj((from) => ({ tags: from.tags })),
])('an array replaces the default array', async (definition) => {
  const convert = createConverter(definition, { defaults: { tags: ['default'] } });
  expect(await convert({ tags: ['own'] })).toEqual({ tags: ['own'] });
  expect(getPrimary(await convert({}))).toEqual({ tags: ['default'] });
});

const addLater = async (from, add) => {
  await tick(from.ms);
  add({ ms: from.ms });
};

test.each([
  ['a hook', (_field, _obj, _pre, post) => post((_ctx, from, _to, add) => addLater(from, add))],
  ['the definition', (field, _obj, _pre, _post, add) => field('a', (from) => addLater(from, add))],
  ['a rest parameter', (...kit) => kit[0]('a', (from) => addLater(from, kit[4]))],
  [
    'a default parameter',
    (field, _obj, _pre, _post, add = fail) => field('a', (from) => addLater(from, add)),
  ],
])('add from %s belongs to its own call', async (_name, definition) => {
  const convert = createConverter(definition);
  const results = await Promise.all([9, 1, 5].map((ms) => convert({ ms })));
  expect(results.map((result) => result.additional)).toEqual([
    [{ ms: 9 }],
    [{ ms: 1 }],
    [{ ms: 5 }],
  ]);
});
