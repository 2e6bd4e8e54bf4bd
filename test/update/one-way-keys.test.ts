import { type } from 'arktype';
import {
  check,
  createAsyncPair,
  createPair,
  each,
  nullable,
  optional,
  record,
  sequence,
  updateOf,
} from 'mapwright';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { listIssues, listWirePaths } from './support.js';

const hash = (password) => `#${password}`;
const ASKS = 'is needed for this change, and cannot be read back: give its real value in the body';

const defineUser = (hide, create = createPair) =>
  create()(({ copy, forward, reverse }) => [
    copy('name'),
    forward.field('hash', 'password', hash),
    hide(reverse),
    reverse.field('etag', 'version'),
  ]);
const skipping = defineUser(({ skip }) => skip('password'));
const masking = defineUser(({ field }) => field('password', () => '***'));
const stored = { name: 'Ada', hash: '#old-secret', version: 3 };

const schemas = {
  Zod: z
    .strictObject({ name: z.string().trim(), password: z.string().min(8) })
    .refine(({ name, password }) => name !== 'root' && !password.includes(name)),
  Valibot: v.pipe(
    v.strictObject({
      name: v.pipe(v.string(), v.trim()),
      password: v.pipe(v.string(), v.minLength(8)),
    }),
    v.check(({ name }) => name !== 'root'),
  ),
  ArkType: type({ '+': 'reject', name: 'string.trim', password: 'string >= 8' }).narrow(
    ({ name }) => name !== 'root',
  ),
};

describe.each(Object.entries(schemas))(
  'a strict %s schema that requires a password',
  (_name, input) => {
    describe.each([
      ['skips', skipping],
      ['masks', masking],
    ])('which reverse %s', (_how, user) => {
      const update = updateOf(user, { input });

      test('still transforms and refines a body without one', () => {
        expect(update(stored, { name: ' Eve ' })).toStrictEqual({ name: 'Eve' });
        expect(listWirePaths(update.safe(stored, { name: 'root' }))).toEqual(['']);
        expect(listWirePaths(update.safe(stored, { name: 1 }))).toEqual(['name']);
      });

      test('checks one that is given', () => {
        expect(update(stored, { password: 'new-secret' })).toStrictEqual({ hash: '#new-secret' });
        expect(listWirePaths(update.safe(stored, { password: 'short' }))).toEqual(['password']);
      });

      test('takes back what was shown, and an etag that is out of date', () => {
        expect(update(stored, user.reverse(stored))).toStrictEqual({});
        expect(update(stored, { etag: 1, name: 'Eve' })).toStrictEqual({ name: 'Eve' });
      });

      test('refuses an unknown key, and only that', () => {
        const [issue, ...others] = listIssues(update.safe(stored, { admin: true }));
        expect(issue.join()).toContain('admin');
        expect([issue.join().includes('etag'), others]).toEqual([false, []]);
      });
    });
  },
);

describe('a write-only key', () => {
  test('counts as changed whenever the body has it', () => {
    expect(updateOf(skipping)(stored, { password: 'old-secret' })).toEqual({ hash: '#old-secret' });
  });

  test.each([
    ['a long text', z.string().min(40)],
    ['digits', z.string().regex(/^\d{6}$/)],
    ['a constant', z.literal(true)],
    ['a pattern of its own', z.string().startsWith('sk_')],
    ['an object', z.object({ number: z.string() })],
  ])('may be missing where Zod wants %s', (_name, password) => {
    const input = z
      .object({ name: z.string().trim(), password })
      .refine((user) => user.name !== 'root');
    const update = updateOf(skipping, { input });
    expect(update(stored, { name: ' Eve ' })).toStrictEqual({ name: 'Eve' });
    expect(listWirePaths(update.safe(stored, { name: 'root' }))).toEqual(['']);
  });

  test('is asked for where no stand-in passes, and never waved through', () => {
    const input = v.object({ name: v.string(), password: v.pipe(v.string(), v.startsWith('sk_')) });
    const [[, path, message]] = listIssues(
      updateOf(skipping, { input }).safe(stored, { name: 'Eve' }),
    );
    expect([path, message]).toEqual(['password', expect.stringContaining('undefined')]);
  });

  test('may be missing in a union of schemas', () => {
    const member = (name) => z.object({ name, password: z.string() });
    const update = updateOf(skipping, { input: z.union([member(z.string()), member(z.number())]) });
    expect(update(stored, { name: 7 })).toEqual({ name: 7 });
  });

  test('must be confirmed if the schema says so', () => {
    const user = defineUser(({ skip }) => skip('password', 'again'));
    const input = z
      .object({ name: z.string(), password: z.string(), again: z.string() })
      .refine(({ password, again }) => password === again, { path: ['again'] });
    const update = updateOf(user, { input });
    expect(update(stored, { name: 'Eve' })).toEqual({ name: 'Eve' });
    expect(update(stored, { password: 'a', again: 'a' })).toEqual({ hash: '#a' });
    expect(listWirePaths(update.safe(stored, { password: 'a' }))).toEqual(['again']);
  });

  test('works in an async pair', async () => {
    const user = defineUser(({ skip }) => skip('password'), createAsyncPair);
    const update = updateOf(user, { input: schemas.Zod });
    expect(await update(stored, { name: ' Eve ' })).toEqual({ name: 'Eve' });
    expect(listWirePaths(await update.safe(stored, { name: 'root' }))).toEqual(['']);
  });

  test('shows no stand-in to a hook', () => {
    const pre = vi.fn();
    const hooked = createPair()(({ include, forward }) => [include(skipping), forward.pre(pre)]);
    updateOf(hooked, { input: schemas.Zod })(stored, { name: 'Eve' });
    expect(pre.mock.calls[0][0]).toStrictEqual({ name: 'Eve', etag: 3 });
  });

  test.each([
    ['skipped', ({ skip }) => skip('password')],
    ['a placeholder', ({ field }) => field('password', () => '')],
    ['a placeholder with no sources', ({ field }) => field('password', [], () => '')],
    ['hidden by when', ({ when, field }) => when(() => false, [field('password', 'hash')])],
  ])('that is %s is asked for by a rule that needs it', (_name, hide) => {
    const salted = createPair()(({ copy, forward, reverse }) => [
      copy('name'),
      forward.field('hash', ['name', 'password'], (name, password) => hash(name + password)),
      hide(reverse),
    ]);
    const update = updateOf(salted, {
      input: z.object({ name: z.string(), password: z.string() }),
    });
    expect(listIssues(update.safe(stored, { name: 'Eve' }))).toEqual([['hash', 'password', ASKS]]);
    expect(update(stored, { name: 'Eve', password: '1' })).toEqual({ name: 'Eve', hash: '#Eve1' });
  });

  test('is cleared with its parent, and not by a sibling', () => {
    const pair = createPair()(({ field, forward, reverse }) => [
      field('user', 'login?.user'),
      forward.field('hash', 'login?.password', optional(hash)),
      reverse.skip('login.password'),
    ]);
    expect(updateOf(pair)({ user: 'a', hash: '#1' }, { login: null })).toStrictEqual({
      user: undefined,
      hash: undefined,
    });
    expect(updateOf(pair)({ hash: '#1' }, { login: { user: 'b' } })).toStrictEqual({ user: 'b' });
  });
});

describe('in nested values', () => {
  const user = z.strictObject({ name: z.string().trim(), password: z.string().min(8) });
  const nest = (step) => createPair()(({ copy }) => [copy('title'), copy('held', step)]);
  const shapes = [
    ['an object', nullable, user.nullable(), (value) => value],
    ['a dictionary', record, z.record(z.string(), user), (value) => ({ key: value })],
    ['a matched list', each, z.array(user), (value) => [value]],
  ];

  test.each(shapes)('both kinds of key work in %s', (name, wrap, held, place) => {
    const match = name.includes('list') ? { held: 'name' } : {};
    const input = z.strictObject({ title: z.string(), held });
    const update = updateOf(nest(wrap(skipping)), { input, match });
    const row = { title: 'a', held: place(stored) };
    expect(update(row, { title: 'b' })).toStrictEqual({ title: 'b' });
    expect(update(row, { held: place({ name: 'Ada', etag: 3, password: 'new-secret' }) })).toEqual({
      held: place({ ...stored, hash: '#new-secret' }),
    });
  });

  test('a new object must bring what the schema requires', () => {
    const input = z.object({ held: user.nullable() });
    const result = updateOf(nest(nullable(skipping)), { input }).safe(
      { held: null },
      { held: { name: 'Eve' } },
    );
    expect(listWirePaths(result)).toEqual(['held.password']);
  });

  test('a list that is repeated without its read-only keys has not changed', () => {
    const line = createPair()(({ copy, reverse }) => [copy('qty'), reverse.copy('total')]);
    const input = z.object({ held: z.array(z.strictObject({ qty: z.number() })) });
    const update = updateOf(nest(each(line)), { input });
    const row = { held: [{ id: 1, qty: 2, total: 4 }] };
    expect(update(row, { held: [{ qty: 2 }] })).toStrictEqual({});
    expect(update(row, { held: [{ qty: 3, total: 4 }] })).toStrictEqual({ held: [{ qty: 3 }] });
  });

  test('a placeholder that comes back in a new list is no password', () => {
    const body = { held: [{ name: 'Eve', password: '***' }] };
    expect(listIssues(updateOf(nest(each(masking))).safe({ held: [stored] }, body))).toEqual([
      ['held', 'held.0.password', ASKS],
    ]);
  });

  test.each([skipping, masking])('a step that takes its value whole asks for the key', (pair) => {
    const update = updateOf(nest(sequence(check(Boolean, 'is missing'), pair)));
    expect(listWirePaths(update.safe({ held: stored }, { held: { name: 'Eve' } }))).toEqual([
      'held.password',
    ]);
  });
});

describe('a read-only key', () => {
  const plain = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } });

  test('is shown to a schema that requires it', () => {
    const input = plain((value) =>
      value.etag === 3 ? { value } : { issues: [{ message: 'is required', path: ['etag'] }] },
    );
    expect(updateOf(skipping, { input })(stored, { name: 'Eve' })).toEqual({ name: 'Eve' });
  });

  test.each([
    ['Zod', z.object({ etag: z.number().optional() })],
    ['ArkType', type({ 'etag?': 'number' })],
  ])('reaches a hook through %s', (_name, input) => {
    const pre = vi.fn();
    const hooked = createPair()(({ include, forward }) => [include(skipping), forward.pre(pre)]);
    expect(updateOf(hooked, { input })(stored, { etag: 1 })).toStrictEqual({});
    expect(pre.mock.calls[0][0].etag).toBe(1);
  });

  test('may come from an obj rule of reverse', () => {
    const linked = createPair()(({ copy, reverse }) => [
      copy('name'),
      reverse.obj(() => ({ self: '/1' })),
    ]);
    const update = updateOf(linked, { input: z.strictObject({ name: z.string() }) });
    expect(update(stored, { name: 'Eve', self: '/1' })).toEqual({ name: 'Eve' });
  });
});

describe.each([[['auth.a', 'auth.b']], [['auth']]])('where reverse skips %j', (skipped) => {
  const define = (rules) =>
    createPair()(({ forward, reverse }) => [...rules(forward), reverse.skip(...skipped)]);

  test("a schema's default overwrites no sibling", () => {
    const pair = define(({ field }) => [field('a', 'auth?.a'), field('b', 'auth?.b')]);
    const auth = z.object({ a: z.string(), b: z.string().default('') });
    const update = updateOf(pair, { input: z.object({ auth: auth.optional() }) });
    expect(update({ a: '1', b: 'kept' }, { auth: { a: '2' } })).toStrictEqual({ a: '2' });
  });

  test('a rule asks for the sibling that it needs', () => {
    const pair = define(({ field }) => [field('dsn', ['auth.a', 'auth.b'], (a, b) => `${a}:${b}`)]);
    const update = updateOf(pair);
    expect(listWirePaths(update.safe({ dsn: 'a:b' }, { auth: { a: 'c' } }))).toEqual(['auth.b']);
    expect(update({ dsn: 'a:b' }, { auth: { a: 'c', b: 'd' } })).toStrictEqual({ dsn: 'c:d' });
  });
});

describe('an into that takes the source', () => {
  const define = (into) =>
    createPair()(
      ({ copy, forward, reverse }) => [
        copy('name'),
        forward.skip('derived'),
        reverse.field('pin', () => '***'),
      ],
      { forward: { into } },
    );
  const hold = (pair) => createPair()(({ copy }) => [copy('held', pair)]);

  test('derives no key from a placeholder', () => {
    const update = updateOf(define(({ name, pin }) => ({ derived: name + pin })));
    const row = { name: 'a', derived: 'a1' };
    expect(listIssues(update.safe(row, { name: 'b' }))).toEqual([['', 'pin', ASKS]]);
    expect(update(row, { name: 'b', pin: '2' })).toStrictEqual({ name: 'b', derived: 'b2' });
  });

  test('derives no private state from one', () => {
    class Card {
      #pin;
      constructor(pin) {
        this.#pin = pin;
      }
      opensWith(pin) {
        return this.#pin === pin;
      }
    }
    const update = updateOf(hold(define(({ pin }) => new Card(pin))));
    const row = { held: Object.assign(new Card('1'), { name: 'a' }) };
    expect(listWirePaths(update.safe(row, { held: { name: 'b' } }))).toEqual(['held.pin']);
    expect(update(row, { held: { name: 'b', pin: '2' } }).held.opensWith('2')).toBe(true);
  });

  test('needs no placeholder that it does not read', () => {
    const update = updateOf(define(({ name }) => ({ derived: `${name}!` })));
    expect(update({ name: 'a', derived: 'a!' }, { name: 'b' })).toStrictEqual({
      name: 'b',
      derived: 'b!',
    });
  });
});

test('a stand-in that a transform moves into another field is never written', () => {
  const pair = createPair()(({ copy, forward, reverse }) => [
    copy('label'),
    forward.copy('email'),
    reverse.skip('email'),
  ]);
  const input = z
    .object({ label: z.string(), email: z.email() })
    .transform((given) => ({ ...given, label: given.label || given.email.slice(0, 3) }));
  const update = updateOf(pair, { input });
  const row = { label: 'a', email: 'real@example.com' };
  expect(listIssues(update.safe(row, { label: '' }))).toEqual([['', 'email', ASKS]]);
  expect(update(row, { label: 'b' })).toStrictEqual({ label: 'b' });
  expect(update({ ...row, label: '' }, {})).toStrictEqual({});
});

test('a placeholder is no secret in an item that matches no stored one', () => {
  const hook = createPair()(({ copy, forward, reverse }) => [
    copy('url'),
    forward.copy('token'),
    reverse.field('token', [], () => '***'),
  ]);
  const pair = createPair()(({ copy }) => [copy('hooks', each(hook))]);
  const result = updateOf(pair, { match: { hooks: 'url' } }).safe(
    { hooks: [{ url: 'a', token: 'secret' }] },
    { hooks: [{ url: 'b', token: '***' }] },
  );
  expect(listWirePaths(result)).toEqual(['hooks.0.token']);
});
