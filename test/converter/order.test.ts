import { createAsyncConverter, createConverter } from 'mapwright';
import { describe, expect, it, vi } from 'vitest';
import { pathsOf, thrownBy } from '../support/faults.js';

describe.each([
  ['synchronous', createConverter],
  ['async', createAsyncConverter],
])('the order of a %s converter', (_, create) => {
  it.each(['call', 'safe'])(
    'is pre, fields, obj, defaults, post, add, each once (%s)',
    async (how) => {
      const seen = [];
      const note = (label, result) => (_from, _ctx, to) => {
        seen.push(to ? `${label} ${Object.keys(to).sort()}` : label);
        return result;
      };
      const convert = create()(
        ({ field, obj, pre, post, add }) => [
          add(note('add 1', [])),
          post(note('post 1')),
          obj(note('obj 1', { c: 3 })),
          field('a', note('field 1', 1)),
          pre(note('pre 1')),
          add(note('add 2', [])),
          post(note('post 2')),
          obj(note('obj 2', {})),
          field('b', 'b', note('field 2', 2)),
          pre(note('pre 2')),
        ],
        { defaults: { d: 4 } },
      );
      await (how === 'safe' ? convert.safe({}) : convert({}));
      expect(seen).toEqual([
        ...['pre 1', 'pre 2', 'field 1', 'field 2', 'obj 1 a,b', 'obj 2 a,b,c'],
        ...['post 1 a,b,c,d', 'post 2 a,b,c,d', 'add 1 a,b,c,d', 'add 2 a,b,c,d'],
      ]);
    },
  );
});

describe('fields', () => {
  it('run in the order written, whatever their targets', () => {
    const seen = [];
    const targets = ['a.x', 'b', 'a.y', '2', '1'];
    createConverter()(({ field }) =>
      targets.map((target) => field(target, () => seen.push(target))),
    )({});
    expect(seen).toEqual(targets);
  });

  it.each(['throw', 'ignore'])('are not run again to locate an issue under %s', (errorHandling) => {
    const good = vi.fn(() => 1);
    const bad = vi.fn(() => {
      throw new Error('no');
    });
    const convert = createConverter()(({ field }) => [field('a', good), field('b', bad)], {
      errorHandling,
    });
    if (errorHandling === 'throw') thrownBy(() => convert({}));
    else convert({});
    convert.safe({});
    expect([good.mock.calls.length, bad.mock.calls.length]).toEqual([2, 2]);
  });
});

describe('hooks', () => {
  it('get the source and the context, and post gets the result itself', () => {
    const [before, after] = [vi.fn(() => ({ lost: 1 })), vi.fn(() => ({ lost: 2 }))];
    const out = createConverter()(({ copy, pre, post }) => [copy('a'), pre(before), post(after)])(
      { a: 1 },
      { c: 1 },
    );
    expect(out).toStrictEqual({ a: 1 });
    expect(before.mock.calls).toStrictEqual([[{ a: 1 }, { c: 1 }]]);
    expect(after.mock.calls).toStrictEqual([[{ a: 1 }, { c: 1 }, out]]);
    expect(after.mock.calls[0][2]).toBe(out);
  });
});

describe('requiredFields', () => {
  const define = ({ copy }) => [copy('a', 'b', 'c')];

  it('fails on null and undefined, with one issue a field', () => {
    const error = thrownBy(() =>
      createConverter()(define, { requiredFields: ['a', 'b', 'c'] })({ a: null, c: 1 }),
    );
    expect(error.type).toBe('VALIDATION');
    expect(error.message).toContain('Missing required fields: a, b');
    expect(pathsOf(error)).toEqual([['a'], ['b']]);
  });

  it('accepts 0, empty text and false', () => {
    const from = { a: 0, b: '', c: false };
    expect(createConverter()(define, { requiredFields: ['a', 'b', 'c'] })(from)).toStrictEqual(
      from,
    );
  });

  it('is checked after defaults and post', () => {
    const convert = createConverter()(
      ({ post }) => [post((from, _ctx, to) => Object.assign(to, from))],
      {
        defaults: { a: 1 },
        requiredFields: ['a', 'b'],
      },
    );
    expect(convert({ b: 2 })).toStrictEqual({ a: 1, b: 2 });
    expect(pathsOf(thrownBy(() => convert({ a: null, b: 2 })))).toEqual([['a']]);
  });

  it('is checked before add', () => {
    const extra = vi.fn(() => []);
    const convert = createConverter()(({ add }) => [add(extra)], { requiredFields: ['a'] });
    thrownBy(() => convert({}));
    expect(convert.safe({}).ok).toBe(false);
    expect(extra).not.toHaveBeenCalled();
  });
});
