import {
  ConverterError,
  check,
  codec,
  createAsyncPair,
  createConverter,
  createPair,
  each,
  lazy,
  nullAsUndefined,
  optional,
  schema,
  sequence,
  updateOf,
  validated,
  withContext,
} from 'mapwright';
import { isoDate } from 'mapwright/codecs';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { deepFreeze, listIssues, listWirePaths, money } from './support.js';

const prefs = createPair()(({ copy }) => [copy('theme'), copy.snake('pageSize')]);
const customer = createPair()(({ copy, field }) => [
  field('name', 'full_name'),
  field('addrCity', 'address.city'),
  field('addrZip', 'address.zip'),
  field('limitCents', 'limit', money),
  copy('note', nullAsUndefined()),
  copy('since', isoDate),
  copy('prefs', prefs),
  copy('tags', 'extra'),
]);
const input = z.strictObject({
  full_name: z.string().trim().min(1),
  address: z.object({ city: z.string(), zip: z.string() }),
  limit: z.string(),
  note: z.string().nullable(),
  since: z.string(),
  prefs: z.object({ theme: z.string().default('light'), page_size: z.number() }),
  tags: z.array(z.string()),
  extra: z.record(z.string(), z.unknown()),
});
const row = deepFreeze({
  id: 7,
  name: ' Ada ',
  addrCity: 'Oslo',
  addrZip: '0150',
  limitCents: 1250,
  note: 'x',
  since: new Date('2020-01-02T00:00:00Z'),
  prefs: { pageSize: 10, legacy: true },
  tags: ['a', 'b'],
  extra: { a: { b: 1, c: 2 }, d: 3 },
});
const update = updateOf(customer, { input });
const change = (body) => update(row, deepFreeze(body));

describe('the changes', () => {
  test('are the top-level keys that changed, each complete', () => {
    expect(change({ address: { city: 'Bergen' }, prefs: { page_size: 20 } })).toStrictEqual({
      addrCity: 'Bergen',
      prefs: { pageSize: 20, legacy: true },
    });
  });

  test('have no hidden keys', () => {
    const changes = change({ prefs: { page_size: 20 } });
    expect(Reflect.ownKeys(changes)).toEqual(['prefs']);
    expect(Reflect.ownKeys(changes.prefs)).toEqual(['pageSize', 'legacy']);
  });

  test('hold undefined for a key that loses its value', () => {
    expect(change({ note: null })).toStrictEqual({ note: undefined });
  });

  test('merge objects, replace lists, and keep null', () => {
    expect(change({ extra: { a: { b: null } }, tags: ['b'] })).toStrictEqual({
      extra: { a: { b: null, c: 2 }, d: 3 },
      tags: ['b'],
    });
  });

  test('take the validated value', () => {
    expect(change({ full_name: ' Grace ' })).toStrictEqual({ name: 'Grace' });
  });

  test.each([
    ['an empty body', {}],
    ['the whole stored value', JSON.parse(JSON.stringify(customer.reverse(row)))],
    ['a value that the schema would trim', { full_name: ' Ada ' }],
    ['another way to write the same amount', { limit: '12.5' }],
    ['undefined, as JSON would leave it out', { note: undefined, prefs: undefined }],
    ['empty parts', { prefs: {}, address: {}, extra: { a: {} } }],
  ])('are empty for %s', (_name, body) => {
    expect(change(body)).toStrictEqual({});
  });

  test('leave out a value that validates to the stored one', () => {
    expect(update({ ...row, name: 'Ada' }, { full_name: ' Ada' })).toStrictEqual({});
  });

  test('keep the detail that the wire loses', () => {
    const exact = { ...row, limitCents: 1250.4 };
    expect(update(exact, { limit: '12.50', note: 'y' })).toStrictEqual({ note: 'y' });
  });

  test('leave out a key that the schema strips', () => {
    const withoutLimit = updateOf(customer, { input: z.object({ note: z.string() }) });
    expect(withoutLimit(row, { limit: '0.00', note: 'y' })).toStrictEqual({ note: 'y' });
  });

  test('clear a key that the schema turns into undefined', () => {
    const note = z.string().transform((text) => text || undefined);
    const blankable = updateOf(customer, { input: z.object({ note }) });
    expect(blankable(row, { note: '' })).toStrictEqual({ note: undefined });
  });
});

describe('the body', () => {
  test('is validated with the stored values, as a whole', () => {
    const range = createPair()(({ copy }) => [copy('from', 'to')]);
    const ordered = z.object({ from: z.number(), to: z.number() }).refine((r) => r.from <= r.to);
    const move = updateOf(range, { input: ordered });
    expect(move({ from: 1, to: 5 }, { from: 5 })).toEqual({ from: 5 });
    expect(move.safe({ from: 1, to: 5 }, { from: 6 }).ok).toBe(false);
  });

  test('has its issues in both namings', () => {
    const result = update.safe(row, { address: { city: 1 }, prefs: { page_size: 'a' } });
    expect(listIssues(result).map((issue) => issue.slice(0, 2))).toEqual([
      ['addrCity', 'address.city'],
      ['prefs.pageSize', 'prefs.page_size'],
    ]);
  });

  test.each([null, undefined, 'text', 7, [], new Map(), Promise.resolve({})])(
    'must be an object, and not %o',
    (body) => {
      expect(() => update(row, body)).toThrow(/expected an object as the body/);
    },
  );

  test('may be a DTO, whose unset fields are absent', () => {
    class Address {
      city = 'Bergen';
      zip = undefined;
    }
    class Body {
      note = undefined;
      address = new Address();
    }
    expect(update(row, new Body())).toStrictEqual({ addrCity: 'Bergen' });
  });

  test('reaches no prototype', () => {
    const hostile = '{"__proto__":{"polluted":1},"constructor":{"prototype":{"polluted":1}}}';
    const changes = updateOf(customer)(
      row,
      JSON.parse(`{"__proto__":{"note":"y"},"extra":${hostile}}`),
    );
    expect(Object.keys(changes)).toEqual(['extra']);
    expect(Object.getPrototypeOf(changes.extra)).toBe(Object.prototype);
    expect(Object.keys(changes.extra)).toEqual(['a', 'd', '__proto__', 'constructor']);
    expect({}).not.toHaveProperty('polluted');
  });

  test.each([
    ['objects', (depth) => `${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`],
    ['lists', (depth) => `{"a":${'['.repeat(depth)}${']'.repeat(depth)}}`],
  ])('is limited in its depth of %s', (_name, nest) => {
    expect(update.safe(row, { extra: JSON.parse(nest(500)) }).ok).toBe(true);
    expect(() => update(row, { extra: JSON.parse(nest(50_000)) })).toThrow(/more than 512 levels/);
  });
});

describe('rules', () => {
  const join = vi.fn((first, last) => `${first} ${last}`);
  const pre = vi.fn();
  const person = createPair()(({ copy, forward, reverse }) => [
    copy('age'),
    forward.pre((wire, ctx) => pre(wire, ctx)),
    forward.field('name', ['first', 'last'], join),
    forward.field('seenAt', [], () => 'now'),
    reverse.field('first', (domain) => domain.name.split(' ')[0]),
    reverse.field('last', (domain) => domain.name.split(' ')[1]),
  ]);
  const names = z.object({ age: z.number(), first: z.string(), last: z.string().toUpperCase() });
  const rename = updateOf(person, { input: names });
  const stored = { name: 'Ada King', age: 36, seenAt: 'then' };

  test('with several sources run if one changed, and get the others from reverse', () => {
    expect(rename(stored, { first: 'Eve' })).toStrictEqual({ name: 'Eve King' });
  });

  test('do not run for another change', () => {
    join.mockClear();
    expect(rename(stored, { age: 37, first: 'Ada' })).toStrictEqual({ age: 37 });
    expect(join).not.toHaveBeenCalled();
  });

  test('pre sees the merged document and the context, even if nothing changes', () => {
    rename(stored, { age: 37 }, { user: 1 });
    expect(pre).toHaveBeenLastCalledWith({ age: 37, first: 'Ada', last: 'King' }, { user: 1 });
    rename(stored, {});
    expect(pre).toHaveBeenLastCalledWith({ age: 36, first: 'Ada', last: 'King' }, undefined);
  });

  test('do not run once pre has failed', () => {
    join.mockClear();
    pre.mockImplementationOnce(() => {
      throw new ConverterError('is locked', 'VALIDATION');
    });
    expect(() => rename(stored, { first: 'Eve' })).toThrow('is locked');
    expect(join).not.toHaveBeenCalled();
  });

  test('get the context, with the option and withContext applied', () => {
    const scaled = codec(
      (value, ctx) => value * ctx.scale,
      (value, ctx) => value / ctx.scale,
    );
    const size = createPair()(({ copy }) => [copy(['w', 'h'], scaled)]);
    const context = { scale: 10 };
    const box = createPair()(
      ({ copy }) => [
        copy('outer', size),
        copy(
          'inner',
          withContext(size, ({ scale }) => ({ scale: scale * 10 })),
        ),
      ],
      { forward: { context }, reverse: { context } },
    );
    const held = { outer: { w: 10, h: 10 }, inner: { w: 100, h: 100, kept: 1 } };
    const body = { outer: { w: 2 }, inner: { w: 2 } };
    expect(updateOf(box)(held, body)).toEqual({
      outer: { w: 20, h: 10 },
      inner: { w: 200, h: 100, kept: 1 },
    });
    expect(updateOf(box)(held, body, { scale: 2 }).outer).toEqual({ w: 4, h: 10 });
  });

  test('take a default for what they clear, and for nothing else', () => {
    const inner = createPair()(({ copy }) => [copy(['a', 'b', 'c'], nullAsUndefined())]);
    const filled = createPair()(
      ({ copy }) => [copy(['n', 'm'], nullAsUndefined()), copy('inner', inner)],
      { forward: { defaults: { n: 0, m: 0, inner: { a: 0, b: 0 } } } },
    );
    const reset = updateOf(filled);
    expect(reset({ n: 1, inner: { a: 1, c: 1 } }, { n: null, inner: { a: null } })).toStrictEqual({
      n: 0,
      inner: { a: 0, c: 1 },
    });
    expect(reset({ n: 0, inner: {} }, { n: null })).toStrictEqual({});
  });

  test('cannot clear a required field', () => {
    const required = createPair()(({ field }) => [field('name', 'label')], {
      forward: { requiredFields: ['name'] },
    });
    expect(listIssues(updateOf(required).safe({ name: 'a' }, { label: null }))).toEqual([
      ['name', 'label', 'is required'],
    ]);
  });

  test('that were included, or come from rest, run too', () => {
    const wider = createPair()(({ include, copy }) => [include(prefs), copy.rest({ lang: 0 })]);
    expect(updateOf(wider)({ pageSize: 1, lang: 'en' }, { page_size: 2, lang: 'no' })).toEqual({
      pageSize: 2,
      lang: 'no',
    });
  });
});

describe('failures', () => {
  const positive = check((qty) => qty > 0, 'must be positive');

  test.each(['warn', 'ignore'])('are issues under %s, at any depth', (errorHandling) => {
    const logger = { warn: vi.fn(), error: vi.fn() };
    const options = { forward: { errorHandling, logger }, reverse: { errorHandling, logger } };
    const line = createPair()(({ copy }) => [copy('qty', positive)], options);
    const order = createPair()(
      ({ copy }) => [copy('qty', positive), copy('main', line), copy('lines', each(line))],
      options,
    );
    const stored = { qty: 1, main: { qty: 1 }, lines: [] };
    const body = { qty: 0, main: { qty: 0 }, lines: [{ qty: 1 }, { qty: 0 }] };
    expect(listWirePaths(updateOf(order).safe(stored, body))).toEqual([
      'qty',
      'main.qty',
      'lines.1.qty',
    ]);
    expect(() => updateOf(order)(stored, body)).toThrow('qty: must be positive (and 2 more)');
    expect(() => updateOf(order)({ ...stored, qty: 0 }, {})).toThrow(
      'the stored value cannot be read',
    );
    expect(logger.warn).not.toHaveBeenCalled();
  });

  test('of the stored value keep the wire path as the source path', () => {
    const pair = createPair()(({ field }) => [field('count', 'qty', positive)]);
    const { error } = updateOf(pair).safe({ count: 0 }, {});
    expect(error.issues).toMatchObject([
      { type: 'INVALID_SOURCE', path: ['count'], sourcePath: ['qty'] },
    ]);
  });

  test('name a parent that the body has cleared', () => {
    expect(listIssues(updateOf(customer).safe(row, { address: null }))).toEqual([
      ['addrCity', 'address.city', 'the parent address is missing'],
      ['addrZip', 'address.zip', 'the parent address is missing'],
    ]);
  });

  test('that rethrow accepts pass through, from a rule and from the validator', () => {
    const outage = new RangeError('down');
    const fail = () => {
      throw outage;
    };
    const inner = createPair()(({ copy }) => [
      copy(
        'a',
        codec(fail, (a) => a),
      ),
    ]);
    const pair = createPair()(({ copy }) => [copy('inner', inner)], {
      forward: { rethrow: (error) => error === outage },
    });
    const stored = { inner: { a: 1 } };
    expect(() => updateOf(pair).safe(stored, { inner: { a: 2 } })).toThrow(outage);
    expect(() => updateOf(pair, { input: z.any().refine(fail) }).safe(stored, {})).toThrow(outage);
  });

  test('include a stored value that was not found', () => {
    expect(() => update(undefined, {})).toThrow('expected an object as the stored value');
  });
});

describe('an async pair', () => {
  const later = codec(
    async (text) => {
      if (text === 'bad') throw new ConverterError('is bad', 'VALIDATION');
      return text.toUpperCase();
    },
    async (text) => text.toLowerCase(),
  );
  const inner = createAsyncPair()(({ copy }) => [copy(['a', 'b'], later)]);
  const isFree = z.string().refine(async (text) => text !== 'taken', 'is taken');
  const pair = createAsyncPair()(({ copy }) => [
    copy('name', later),
    copy('inner', inner),
    copy(
      'code',
      codec(schema(isFree), (code) => code),
    ),
  ]);
  const revise = updateOf(pair, { input: z.looseObject({ name: isFree }) });
  const stored = { name: 'A', inner: { a: 'A', b: 'B', kept: 1 }, code: 'c' };

  test('awaits both directions and the validators', async () => {
    expect(await revise(stored, { name: 'n', inner: { b: 'c' }, code: 'd' })).toEqual({
      name: 'N',
      inner: { a: 'A', b: 'C', kept: 1 },
      code: 'd',
    });
    expect(listWirePaths(await revise.safe(stored, { name: 'taken' }))).toEqual(['name']);
  });

  test('collects every issue', async () => {
    const result = await revise.safe(stored, { name: 'bad', inner: { a: 'bad' }, code: 'taken' });
    expect(listWirePaths(result)).toEqual(['name', 'inner.a', 'code']);
  });

  test('always gives a promise', async () => {
    await expect(revise(stored, null)).rejects.toThrow('expected an object');
    await expect(revise.safe(stored, null)).resolves.toMatchObject({ ok: false });
  });

  test('is needed for an async validator', () => {
    const sync = updateOf(prefs, { input: z.object({ theme: isFree }) });
    expect(() => sync({ theme: 'a' }, {})).toThrow('use createAsyncConverter');
  });

  test('is not needed for a promise that is a value', () => {
    const promised = Promise.resolve(1);
    const lazyRelation = createPair()(({ copy }) => [
      copy(
        'team',
        codec(
          () => promised,
          () => 0,
        ),
      ),
    ]);
    expect(updateOf(lazyRelation)({ team: null }, { team: 1 }).team).toBe(promised);
  });
});

describe('except', () => {
  const stamp = codec(
    (text) => new Date(text),
    (date) => date.toISOString(),
  );
  const post = createPair()(({ copy, field, forward, reverse }) => [
    copy('title'),
    field('createdAt', 'created_at', stamp),
    forward.field('slug', 'title', (title) => title.toLowerCase()),
    forward.field('id', () => 'random'),
    reverse.field('uid', 'id'),
  ]);
  const stored = { id: 'a', title: 'Hi', slug: 'hi', createdAt: new Date(0) };
  const except = ['id', 'createdAt', 'slug'];
  const whole = { title: z.string(), uid: z.string(), created_at: z.string() };
  const schemas = {
    'no schema': {},
    'a schema with those keys': { input: z.strictObject(whole) },
    'a schema that strips them': { input: z.object({ title: z.string() }) },
    'a strict schema without them': { input: z.strictObject({ title: z.string() }) },
  };

  describe.each(Object.entries(schemas))('with %s', (_name, options) => {
    const revise = updateOf(post, { ...options, except });

    test('takes a body that repeats the values', () => {
      expect(revise(stored, { ...post.reverse(stored), title: 'Bye' })).toEqual({ title: 'Bye' });
    });

    test('refuses one that tries, at each path', () => {
      expect(listIssues(revise.safe(stored, { uid: 'b', created_at: '2020-01-01' }))).toEqual([
        ['id', 'uid', 'cannot be changed'],
        ['createdAt', 'created_at', 'cannot be changed'],
      ]);
    });
  });

  test('takes another way to write the same value', () => {
    const revise = updateOf(post, { input: z.object(whole), except });
    expect(revise(stored, { created_at: '1970-01-01T01:00:00+01:00' })).toStrictEqual({});
  });

  test('guards a nested object, whatever its rules are', () => {
    const owner = createPair()(({ copy, forward }) => [copy('name'), forward.field('n', () => 1)]);
    const revise = updateOf(
      createPair()(({ copy }) => [copy('owner', owner)]),
      { except: ['owner'] },
    );
    const owned = { owner: { name: 'a', n: 1 } };
    expect(revise(owned, { owner: { name: 'a' } })).toStrictEqual({});
    expect(() => revise(owned, { owner: { name: 'b' } })).toThrow('owner: cannot be changed');
  });
});

describe('updateOf refuses', () => {
  const withRule = (makeRule) =>
    createPair()(({ copy, forward }) => [copy('a'), makeRule(forward)]);
  const labelled = withRule(({ field }) => field('label', (wire) => wire.a));
  const nest = (step) => createPair()(({ field }) => [field('outer', 'wire', step)]);

  test('a function rule, with the fix', () => {
    expect(() => updateOf(labelled)).toThrow(
      'updateOf cannot tell what the rule for label reads: list its sources, or [] for none, or name label in except',
    );
    expect(updateOf(labelled, { except: ['label'] })({ a: 1 }, { a: 2 })).toEqual({ a: 2 });
  });

  test.each([
    ['a nested pair', labelled, {}],
    ['a helper', optional(labelled), {}],
    ['lazy', lazy(() => labelled), {}],
    ['a matched list', each(labelled), { match: { wire: 'a' } }],
  ])('such a rule in %s', (_name, step, options) => {
    expect(() => updateOf(nest(step), options)).toThrow('the rule for outer.label reads');
  });

  test('such a rule behind a lazy that was not ready, at first use', () => {
    const revise = updateOf(nest(lazy(() => late)));
    const late = labelled;
    expect(() => revise({ outer: { a: 1 } }, { wire: { a: 2 } })).toThrow('cannot tell');
  });

  test('no such rule in a value that is given whole', () => {
    expect(updateOf(nest(each(labelled)))({ outer: [] }, { wire: [{ a: 1 }] })).toEqual({
      outer: [{ a: 1, label: 1 }],
    });
    const whole = updateOf(nest(sequence(check(Boolean, 'is missing'), labelled)));
    expect(whole({ outer: { a: 1 } }, { wire: { a: 2 } })).toEqual({ outer: { a: 2, label: 2 } });
  });

  test.each([
    ['obj', ({ obj }) => obj(() => ({}))],
    ['when', ({ when, field }) => when(() => true, [field('b', 'a')])],
    ['post', ({ post }) => post(() => {})],
    ['add', ({ add }) => add(() => [])],
  ])('%s, even with except', (kind, makeRule) => {
    const advice = 'keep it in a definition that includes this one';
    expect(() => updateOf(withRule(makeRule), { except: ['b'] })).toThrow(
      `the ${kind} rule: ${advice}`,
    );
    expect(() => updateOf(nest(withRule(makeRule)))).toThrow(`the ${kind} rule in outer`);
  });

  test.each([
    [() => updateOf(createConverter()(() => [])), 'needs the way back too'],
    [() => updateOf(validated(prefs, { input })), 'needs the way back too'],
    [() => updateOf(money), 'needs rules to work from'],
    [() => updateOf(undefined), 'circular import'],
    [() => updateOf(prefs, { schema: input }), 'has no option schema'],
    [() => updateOf(prefs, { input: undefined }), 'a Standard Schema'],
    [() => updateOf(prefs, { except: 'id' }), 'a list of keys as except'],
    [() => updateOf(withRule(({ field }) => field('a', 'b'))), 'two rules for a'],
  ])('%s', (make, message) => {
    expect(make).toThrow(message);
  });
});
