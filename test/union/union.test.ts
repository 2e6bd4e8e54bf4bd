import {
  check,
  codec,
  createConverter,
  createPair,
  createUnion,
  each,
  enumMap,
  lazy,
} from 'mapwright';
import { isMatching, match, P } from 'ts-pattern';
import { describe, expect, it } from 'vitest';
import { fail, pathsOf, rejectionOf, thrownBy } from '../support/faults.js';

const circle = createPair()(({ field }) => [
  field(
    'radius',
    'r',
    check((r) => r > 0, 'must be positive'),
  ),
]);
const square = codec(
  ({ s }) => ({ side: s }),
  ({ side }) => ({ s: side }),
);
const shape = createUnion()(
  ['t', 'shape'],
  [
    [7, 'circle', circle],
    [8, 'square', square],
  ],
);

describe('createUnion', () => {
  it('sends each member to its branch, with the context and never an index', () => {
    const union = createUnion()('type', {
      card: (card, ctx) => [card.last4, ctx],
      round: circle,
      7: () => 'seven',
      true: () => 'yes',
    });
    expect(union({ type: 'card', last4: '42' }, { id: 1 })).toEqual(['42', { id: 1 }]);
    expect(
      [{ type: 'card', last4: '42' }, { type: 'round', r: 1 }, { type: 7 }, { type: true }].map(
        union,
      ),
    ).toEqual([['42', undefined], { radius: 1 }, 'seven', 'yes']);
  });

  it('writes both tags, and gives a number back as a number', () => {
    const wire = [
      { t: 7, r: 2 },
      { t: 8, s: 1 },
    ];
    const domain = [
      { shape: 'circle', radius: 2 },
      { shape: 'square', side: 1 },
    ];
    expect(each(shape)(wire)).toStrictEqual(domain);
    expect(each(shape).reverse(domain)).toStrictEqual(wire);
    expect(circle({ t: 7, r: 2 })).toStrictEqual({ radius: 2 });
  });

  it.each([9, '7', 'constructor', 'secret', undefined])(
    'refuses the tag %s at the tag, listing the known ones',
    (t) => {
      const error = thrownBy(() => each(shape)([{ t }]));
      expect(error.issues).toMatchObject([{ path: [0, 'shape'], sourcePath: [0, 't'] }]);
      expect(error.message).toMatch(/7.*8/);
      expect(error.message).not.toMatch(/secret/);
      expect(thrownBy(() => shape.reverse({ shape: t })).message).toMatch(/circle.*square/);
    },
  );

  it('reports a bad source and the issues of a branch', () => {
    expect(thrownBy(() => shape(null)).type).toBe('INVALID_SOURCE');
    expect(pathsOf(shape.reverse.safe({ shape: 'circle', radius: 0 }).error)).toEqual([['r']]);
    expect(thrownBy(() => createUnion()('t', { a: fail })({ t: 'a' })).cause.message).toBe(
      'broken rule',
    );
  });

  it('takes lazy branches and unions as branches', () => {
    const group = createPair()(({ field }) => [field('parts', 'p', each(lazy(() => node)))]);
    const node = createUnion()(
      ['k', 'kind'],
      [
        [0, 'group', lazy(() => group)],
        [1, 'leaf', shape],
      ],
    );
    const wire = { k: 0, p: [{ k: 1, t: 7, r: 2 }] };
    const domain = { kind: 'group', parts: [{ kind: 'leaf', shape: 'circle', radius: 2 }] };
    expect(node(wire)).toStrictEqual(domain);
    expect(node.reverse(domain)).toStrictEqual(wire);
  });

  it('always gives a promise if a branch is async', async () => {
    const union = createUnion()('t', { slow: async () => 1, quick: () => 2 });
    await expect(union({ t: 'quick' })).resolves.toBe(2);
    expect(pathsOf(await rejectionOf(union({ t: 'other' })))).toEqual([['t']]);
  });

  it('refuses a malformed definition', () => {
    const refusal = (...given) => thrownBy(() => createUnion()(...given)).message;
    expect(
      refusal(
        ['a', 'b'],
        [
          [1, 'x', circle],
          [2, 'x', circle],
        ],
      ),
    ).toMatch(/two branches for the tag x/);
    expect(refusal(['a', 'b'], [[1, 'x', circle.forward]])).toMatch(/pair/);
    expect(refusal(['a'], [])).toMatch(/two tag keys/);
    expect(refusal('a', { x: 1 })).toMatch(/the branch x/);
  });
});

describe('enumMap', () => {
  it('maps both ways, and keeps the types of entries', () => {
    const status = enumMap()({ A: 'active', B: 'blocked' });
    expect([status('A'), status.reverse('blocked')]).toEqual(['active', 'B']);
    const level = enumMap()([
      [0, 'off'],
      [true, 'on'],
      [null, 'unset'],
    ]);
    expect(each(level).reverse(['off', 'on', 'unset'])).toStrictEqual([0, true, null]);
    expect(level.safe('0').ok).toBe(false);
    expect(thrownBy(() => status('toString')).message).toMatch(/A.*B/);
    expect(thrownBy(() => status.reverse('A')).message).toMatch(/active.*blocked/);
  });

  it('refuses a table with no way back', () => {
    expect(thrownBy(() => enumMap()({ A: 'x', B: 'x' })).message).toMatch(/x twice/);
    expect(thrownBy(() => enumMap()([[1]])).message).toMatch(/\[wire, domain\]/);
  });
});

describe('ts-pattern', () => {
  it('guards a when rule, with a context or without', () => {
    const convert = createConverter()(({ when }) => [
      when(
        isMatching({ email: P.string }),
        ({ field }) => [field('to', 'email')],
        ({ field }) => [field('to', 'phone')],
      ),
    ]);
    expect([convert({ email: 'a' }), convert({ phone: '1' }, { id: 1 })]).toEqual([
      { to: 'a' },
      { to: '1' },
    ]);
  });

  it('needs an arrow round a handler, or the payload becomes the context', () => {
    const toCard = createConverter()(({ field }) => [field('tenant', (_card, ctx) => ctx.tenant)], {
      context: { tenant: 'ours' },
    });
    const payload = { type: 'card', tenant: 'theirs' };
    const handle = (handler) => match(payload).with({ type: 'card' }, handler).exhaustive();
    expect([handle((x) => toCard(x)), handle(toCard)]).toEqual([
      { tenant: 'ours' },
      { tenant: 'theirs' },
    ]);
  });
});
