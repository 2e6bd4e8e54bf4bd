import {
  applyPatch,
  check,
  createAsyncConverter,
  createConverter,
  createPair,
  createUnion,
  each,
  lazy,
  nullable,
  optional,
  patchOf,
  validated,
  withContext,
} from 'mapwright';
import { explain } from 'mapwright/inspect';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';

const define = createConverter();
const toUser = define(({ copy, when }) => [
  copy('name'),
  when((_from, ctx) => ctx.detailed, [copy('email')]),
]);
const hide = () => ({ detailed: false });
const user = { name: 'root', email: 'root@example.com' };

describe('withContext', () => {
  test('changes the context of its step alone, wherever it stands', () => {
    const toPost = define(({ copy }) => [
      copy('a', withContext(toUser, hide)),
      copy('b', toUser),
      copy('c', nullable(withContext(toUser, hide))),
      copy('d', each(withContext(toUser, hide))),
      copy('e', withContext(each(toUser), hide)),
      copy(
        'f',
        withContext(
          check((_user, ctx) => !ctx.detailed, 'is detailed'),
          hide,
        ),
      ),
    ]);
    const shown = { name: 'root' };
    expect(
      toPost({ a: user, b: user, c: user, d: [user], e: [user], f: user }, { detailed: true }),
    ).toStrictEqual({
      a: shown,
      b: user,
      c: shown,
      d: [shown],
      e: [shown],
      f: user,
    });
  });

  test("makes the context from its parent's, which only an object can be", () => {
    const step = withContext(
      (value, ctx, extra, run) => [value, ctx, extra, run],
      (outer) => ({ outer }),
    );
    expect(each(step)(['a'], { n: 1 })).toEqual([['a', { outer: { n: 1 } }, 0, undefined]]);
    expect(step('a', 7)[1]).toEqual({ outer: undefined });
  });

  test('passes .safe and rethrow through, with paths', async () => {
    const isNamed = check((name) => name !== '', 'is empty');
    const inner = createAsyncConverter()(({ copy }) => [copy(['a', 'b'], isNamed)]);
    const outer = createAsyncConverter()(({ field }) => [
      field('x', 'y', withContext(inner, hide)),
    ]);
    expect((await outer.safe({ y: { a: '', b: '' } })).error.issues).toMatchObject([
      { path: ['x', 'a'], sourcePath: ['y', 'a'] },
      { path: ['x', 'b'] },
    ]);
    expect(() => define(({ copy }) => [copy('x', withContext(inner, hide))])).toThrow('is async');

    const outage = new Error('outage');
    const failing = define(
      ({ pre }) => [
        pre(() => {
          throw outage;
        }),
      ],
      { rethrow: (error) => error === outage },
    );
    const lenient = define(({ copy }) => [copy('x', withContext(failing, hide))], {
      errorHandling: 'ignore',
    });
    expect(() => lenient({ x: {} })).toThrow(outage);
  });

  test('reports an error of its function at the field', () => {
    const toPost = define(({ copy }) => [
      copy(
        'x',
        withContext(toUser, (ctx) => ctx.view),
      ),
    ]);
    expect(toPost.safe({ x: user }).error.issues).toMatchObject([
      { path: ['x'], cause: expect.any(TypeError) },
    ]);
  });

  test('is a pair if its step is one, and a patch enters it', () => {
    const price = createPair()(({ copy, forward, reverse }) => [
      copy('unit'),
      forward.copy('n', (n, ctx) => n * ctx.rate),
      reverse.copy('n', (n, ctx) => n / ctx.rate),
    ]);
    const order = createPair()(({ copy }) => [
      copy(
        'price',
        withContext(price, (ctx) => ({ rate: ctx.rates.nok })),
      ),
    ]);
    const ctx = { rates: { nok: 10 } };
    expect(order({ price: { n: 1, unit: 'a' } }, ctx)).toEqual({ price: { n: 10, unit: 'a' } });
    expect(order.reverse({ price: { n: 10 } }, ctx)).toEqual({ price: { n: 1 } });
    const patch = patchOf(order)({ price: { n: 2 } }, ctx);
    expect(applyPatch({ price: { n: 10, unit: 'a' } }, patch)).toEqual({
      price: { n: 20, unit: 'a' },
    });
    expect(withContext(toUser, hide)).not.toHaveProperty('reverse');
  });

  test('around a check, still merges in a patch', () => {
    const convert = define(({ copy }) => [
      copy(
        'user',
        withContext(
          check(() => true, 'fails'),
          hide,
        ),
      ),
    ]);
    expect(applyPatch({ user }, patchOf(convert)({ user: { name: 'a' } }))).toEqual({
      user: { ...user, name: 'a' },
    });
  });

  test('is seen through by explain, a validator and a two-way union', () => {
    const renamed = createPair()(({ field }) => [field('name', 'full_name')]);
    const toPost = define(({ copy }) => [copy('author', withContext(renamed, hide))]);
    expect(explain(toPost, { format: 'text' })).toMatch(
      /author\.name.*author\.full_name.*withContext/,
    );
    const checked = validated(toPost, {
      input: z.object({ author: z.object({ full_name: z.string() }) }),
    });
    expect(checked.safe({ author: {} }).error.issues[0].path).toEqual(['author', 'name']);
    const union = createUnion()(['type', 'kind'], [['u', 'user', withContext(renamed, hide)]]);
    expect(union({ type: 'u', full_name: 'a' })).toEqual({ kind: 'user', name: 'a' });
  });

  describe('under preserveReferences', () => {
    test('never reuses a target that was made in another context', () => {
      const toPost = define(
        ({ copy }) => [
          copy('self', toUser),
          copy(['a', 'b'], withContext(toUser, hide)),
          copy('again', toUser),
        ],
        {
          preserveReferences: true,
        },
      );
      const post = toPost({ self: user, a: user, b: user, again: user }, { detailed: true });
      expect(post).toStrictEqual({
        self: user,
        a: { name: 'root' },
        b: { name: 'root' },
        again: user,
      });
      expect(post.a).toBe(post.b);
      expect(post.self).toBe(post.again);
    });

    test('tells apart the contexts that one step makes', () => {
      const ctx = { detailed: false };
      const step = withContext(toUser, () => Object.assign(ctx, { detailed: !ctx.detailed }));
      const toPost = define(({ copy }) => [copy('all', each(step))], { preserveReferences: true });
      expect(toPost({ all: [user, user] }).all).toStrictEqual([user, { name: 'root' }]);
    });

    test('closes a cycle', () => {
      const toNode = define(
        ({ include, copy }) => [
          include(toUser),
          copy(
            'next',
            optional(
              withContext(
                lazy(() => toNode),
                hide,
              ),
            ),
          ),
        ],
        {
          preserveReferences: true,
        },
      );
      const node = { ...user };
      node.next = node;
      const { email, next } = toNode(node, { detailed: true });
      expect([email, next.email]).toEqual([user.email, undefined]);
      expect(next.next).toBe(next);
    });
  });

  test('refuses what is no function, or an async one for the context', () => {
    expect(() => withContext(toUser, async () => ({}))).toThrow('not a promise');
    expect(() => withContext(undefined, hide)).toThrow('wrap it in lazy');
    expect(() => withContext(toUser, { detailed: false })).toThrow(
      'expected a function as the second argument of withContext',
    );
  });
});
