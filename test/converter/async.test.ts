import {
  check,
  createAsyncConverter,
  createConverter,
  each,
  lazy,
  nullable,
  optional,
  record,
} from 'mapwright';
import { describe, expect, it } from 'vitest';
import { fail, pathsOf, rejectionOf, spyLogger, tick } from '../support/faults.js';

const later = (value) => tick().then(() => value);
const reject = () => tick().then(fail);
const traced = (seen) => async (value) => {
  seen.push(`start ${value}`);
  await tick();
  seen.push(`end ${value}`);
  return value;
};

describe('an async converter', () => {
  it('always returns a promise', async () => {
    const convert = createAsyncConverter()(({ copy }) => [copy('a')]);
    expect(convert({})).toBeInstanceOf(Promise);
    expect(convert.safe({})).toBeInstanceOf(Promise);
    expect(await convert({ a: 1 })).toStrictEqual({ a: 1 });
    expect((await rejectionOf(convert(null))).type).toBe('INVALID_SOURCE');
  });

  it('awaits every kind of rule', async () => {
    const convert = createAsyncConverter()(({ field, obj, post, add, when }) => [
      field('a', () => later(1)),
      field('b.c', 'n', later),
      field('d', ['n', 'n'], (x, y) => later(x + y)),
      field('absent', () => later(undefined)),
      when(() => later(false), [field('e', () => 'yes')], [field('e', () => 'no')]),
      obj(() => later({ f: 5 })),
      post(async (_from, _ctx, to) => Object.assign(to, await later({ g: 6 }))),
      add(() => later(['extra'])),
    ]);
    expect([...(await convert({ n: 2 }))]).toStrictEqual([
      { a: 1, b: { c: 2 }, d: 4, e: 'no', f: 5, g: 6 },
      'extra',
    ]);
  });

  it('awaits rules, and the items of each and record, one at a time in order', async () => {
    const seen = [];
    const step = traced(seen);
    const convert = createAsyncConverter()(({ field, pre }) => [
      pre(() => step(0)),
      field('a', 'a', step),
      field('list', 'list', each(step)),
      field('byKey', 'byKey', record(step)),
    ]);
    const from = { a: 1, list: [2, 3], byKey: { x: 4, y: 5 } };
    expect(await convert(from)).toStrictEqual(from);
    expect(seen).toEqual([0, 1, 2, 3, 4, 5].flatMap((n) => [`start ${n}`, `end ${n}`]));
  });

  it('awaits through stacked helpers, and nests both kinds of converter', async () => {
    const slow = createAsyncConverter()(({ field }) => [
      field('by', (_from, ctx) => later(ctx.user)),
    ]);
    const quick = createConverter()(({ copy }) => [copy('id')]);
    const convert = createAsyncConverter()(({ field }) => [
      field('a', 'a', optional(each(nullable(record(lazy(() => slow)))))),
      field('b', 'b', each(quick)),
    ]);
    expect(await convert({ a: [null, { k: {} }], b: [{ id: 1 }] }, { user: 'u' })).toStrictEqual({
      a: [null, { k: { by: 'u' } }],
      b: [{ id: 1 }],
    });
  });

  it('never takes the promise of an async check for a pass', async () => {
    const convert = createAsyncConverter()(({ field }) => [
      field('a', 'a', check(later, 'is taken')),
    ]);
    expect((await rejectionOf(convert({ a: '' }))).issues).toMatchObject([
      { type: 'VALIDATION', path: ['a'] },
    ]);
  });

  it('keeps the added objects and the contexts of overlapping calls apart', async () => {
    const convert = createAsyncConverter()(
      ({ field, add }) => [
        field('id', 'id', later),
        add((_from, ctx, to) => later([{ audit: to.id, by: ctx.user }])),
      ],
      { context: { user: 'nobody' } },
    );
    const results = await Promise.all([convert({ id: 1 }, { user: 'a' }), convert({ id: 2 })]);
    expect(results.map((many) => [...many])).toStrictEqual([
      [{ id: 1 }, { audit: 1, by: 'a' }],
      [{ id: 2 }, { audit: 2, by: 'nobody' }],
    ]);
  });

  it.each([
    ['pre', 'PRE_HOOK'],
    ['obj', 'OBJECT_CONVERSION'],
    ['post', 'POST_HOOK'],
    ['add', 'POST_HOOK'],
  ])('reports a rejection in %s as %s', async (stage, type) => {
    expect(
      (await rejectionOf(createAsyncConverter()((kit) => [kit[stage](reject)])({}))).type,
    ).toBe(type);
  });

  describe('with rejecting items', () => {
    const toRow = createAsyncConverter()(({ field }) => [
      field('n', 'raw', (n) => (n ? later(n) : reject())),
    ]);
    const rules = ({ field, copy }) => [field('rows', 'list', each(toRow)), copy('id')];
    const from = { id: 1, list: [{ raw: 1 }, { raw: 0 }, { raw: 0 }] };

    it('rejects with the whole path of the first', async () => {
      const error = await rejectionOf(createAsyncConverter()(rules)(from));
      expect(error.issues).toMatchObject([
        { path: ['rows', 1, 'n'], sourcePath: ['list', 1, 'raw'] },
      ]);
      expect(error.cause.message).toBe('broken rule');
    });

    it('drops the field under warn', async () => {
      const logger = spyLogger();
      expect(
        await createAsyncConverter()(rules, { errorHandling: 'warn', logger })(from),
      ).toStrictEqual({ id: 1 });
      expect(logger.error).toHaveBeenCalledTimes(1);
    });

    it('collects them under safe, apart from overlapping calls', async () => {
      const convert = createAsyncConverter()(rules);
      const [failed, passed, thrown] = await Promise.all([
        convert.safe(from),
        convert.safe({ list: [{ raw: 1 }] }),
        rejectionOf(convert(from)),
      ]);
      expect(pathsOf(failed.error)).toEqual([
        ['rows', 1, 'n'],
        ['rows', 2, 'n'],
      ]);
      expect(passed).toStrictEqual({ ok: true, value: { rows: [{ n: 1 }] } });
      expect(thrown.issues).toHaveLength(1);
    });
  });
});

describe('helpers alone with an async step', () => {
  it('each and record await their items in order', async () => {
    const seen = [];
    expect(await each(traced(seen))([1, 2])).toStrictEqual([1, 2]);
    expect(await record(traced(seen))({ a: 3, b: 4 })).toStrictEqual({ a: 3, b: 4 });
    expect(seen).toEqual([1, 2, 3, 4].flatMap((n) => [`start ${n}`, `end ${n}`]));
  });
});
