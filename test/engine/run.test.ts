// The state of a call travels between our own steps, and only between them.
import * as m from 'mapwright';
import { isoDate, setOf } from 'mapwright/codecs';
import { createHandler } from 'mapwright/http';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { fail, pathsOf, rejectionOf, thrownBy, tick } from '../support/faults.js';

const outage = new Error('the database is down');
const rethrow = (error) => error === outage;
const find = () => {
  throw outage;
};
const ignore = { errorHandling: 'ignore' };
const around = (step, options) =>
  m.createConverter()(({ field }) => [field('out', 'in', step)], options);
const aroundAsync = (step, options) =>
  m.createAsyncConverter()(({ field }) => [field('out', 'in', step)], options);
const positive = m.check((count) => count > 0, 'must be positive');
const wait = async (turns) => {
  for (let turn = 0; turn < turns; turn++) await tick();
};

describe('a stray fourth argument', () => {
  const strays = [
    { seen: true },
    { graph: true, collection: { failed: true }, trail: 1, rethrow: () => true, awaits: true },
    'text',
    null,
  ];
  const toQty = around(positive);
  const steps = {
    converter: [toQty, { in: 1 }, { in: 0 }],
    hooks: [
      m.createConverter()(({ field, post }) => [field('a', 'a', positive), post(() => {})]),
      { a: 1 },
      {},
    ],
    async: [aroundAsync(async (count) => positive(count)), { in: 1 }, { in: 0 }],
    lenient: [around(positive, ignore), { in: 1 }, { in: 0 }],
    each: [m.each(toQty), [{ in: 1 }], [{ in: 0 }, { in: 0 }]],
    record: [m.record(toQty), { a: { in: 1 } }, { a: { in: 0 } }],
    lazy: [m.lazy(() => toQty), { in: 1 }, { in: 0 }],
    union: [m.createUnion()('type', { a: toQty, b: fail }), { type: 'a', in: 1 }, { type: 'b' }],
    merge: [m.merge(toQty), { in: 1 }, { in: 0 }],
    sequence: [m.sequence(m.map(toQty), m.toArray()), [{ in: 1 }], [{ in: 0 }]],
    validated: [m.validated(toQty, { input: z.object({ in: z.number() }) }), { in: 1 }, {}],
    schema: [m.schema(z.number()), 1, 'one'],
    setOf: [setOf(), [1], [1, 1, 1]],
  };

  it.each(Object.keys(steps))('is ignored by %s', async (name) => {
    const [step, ...inputs] = steps[name];
    const outcomeOf = (...args) =>
      (async () => step(...args))().catch((error) => [error.constructor, error.issues]);
    for (const input of inputs) {
      for (const stray of strays) {
        expect(await outcomeOf(input, undefined, undefined, stray)).toEqual(await outcomeOf(input));
      }
    }
  });
});

describe('overlapping calls', () => {
  const throwLater = async (value) => {
    await tick();
    throw value;
  };
  const inner = aroundAsync(throwLater, { rethrow: (error) => typeof error === 'string' });

  it.each([
    ['as a step', inner],
    ['behind a function', async (value) => inner(await value)],
  ])('each get the text that a converter %s rethrew', async (_name, step) => {
    const parent = aroundAsync(step, ignore);
    const texts = Array.from({ length: 100 }, (_, index) => `outage ${index}`);
    const calls = texts.map((text) => parent({ in: { in: text } }).catch((error) => error));
    expect(await Promise.all(calls)).toEqual(texts);
  });

  it('do not rethrow what another call rethrew while they waited for something else', async () => {
    const slow = m.createAsyncConverter()(({ field }) => [
      field('a', () => wait(3)),
      field('b', find),
    ]);
    const pending = rejectionOf(slow({}));
    await expect(aroundAsync(throwLater, { rethrow })({ in: outage })).rejects.toBe(outage);
    expect(pathsOf(await pending)).toEqual([['b']]);
  });
});

describe('an operator inside a converter with rethrow', () => {
  const lenient = around(find, ignore);
  const operators = {
    'a lenient map': () => m.map(find, ignore),
    'a lenient mapAsync': () => m.mapAsync(async () => find(await tick()), ignore),
    'a map of a lenient converter': () => m.map(lenient),
    'a mapAsync of a lenient converter': () => m.mapAsync(lenient),
    'a flatMap': () => m.flatMap(m.sequence(lenient, Array.of)),
    convertAll: () => m.convertAll(around(find)),
  };
  const afterWaiting = (step) =>
    m.createAsyncConverter()(({ field, pre }) => [pre(tick), field('out', 'in', step)], {
      rethrow,
    });

  describe.each(Object.keys(operators))('%s', (name) => {
    const parts = () =>
      name === 'convertAll' ? [operators[name]()] : [operators[name](), m.toArray()];

    it.each([
      ['as a step', () => m.sequence(...parts())],
      ['inside a function', () => (items) => m.pipe(items, ...parts())],
      ['behind a part that waits', () => m.sequence(async (items) => items, ...parts())],
    ])('does not swallow the error, %s', async (_place, createStep) => {
      const source = { in: [{ in: 1 }] };
      await expect(afterWaiting(createStep())(source)).rejects.toBe(outage);
      await expect(afterWaiting(createStep()).safe(source)).rejects.toBe(outage);
    });
  });

  it('rethrows in a synchronous converter, and still skips other errors', () => {
    const convert = around(
      (items) =>
        m.pipe(
          items,
          m.map((run) => run(), ignore),
          m.toArray(),
        ),
      { rethrow },
    );
    expect(() => convert({ in: [find] })).toThrow(outage);
    expect(convert({ in: [fail, () => 1] })).toEqual({ out: [1] });
  });

  it('leaves nothing behind for a later call', () => {
    expect(() => around(find, { rethrow })({})).toThrow(outage);
    expect([...m.map(find, ignore)([1])]).toEqual([]);
    expect(lenient({})).toEqual({});
  });
});

describe('an operator as a step', () => {
  const createTree = (step, options) => {
    const toNode = m.createAsyncConverter()(
      ({ field }) => [field('kids', 'kids', step(m.lazy(() => toNode)))],
      options,
    );
    return toNode;
  };
  const overKids = (child) => m.sequence(m.mapAsync(child), m.toArray());
  const loop = { kids: [] };
  loop.kids.push(loop);

  it('finds a cycle', async () => {
    expect((await rejectionOf(createTree(overKids)(loop))).message).toContain('cycle');
  });

  it('keeps references', async () => {
    const node = await createTree(overKids, { preserveReferences: true })(loop);
    expect(node.kids[0]).toBe(node);
    const shared = {};
    const { out } = around(m.mapValues(around(String)), { preserveReferences: true })({
      in: { a: shared, b: shared },
    });
    expect(out.a).toBe(out.b);
  });

  it('does not overlap under preserveReferences, where an item would see an unfinished target', async () => {
    const toName = aroundAsync(
      m.sequence(
        aroundAsync(async (name) => name),
        ({ out }) => out,
      ),
    );
    const names = m.sequence(m.mapAsync(toName, { concurrency: 4 }), m.toArray());
    const user = { in: 'root' };
    const { out } = await aroundAsync(names, { preserveReferences: true })({
      in: [{ in: user }, { in: user }],
    });
    expect(out).toEqual([{ out: 'root' }, { out: 'root' }]);
  });

  it('keeps its own way with errors under .safe', () => {
    const post = vi.fn();
    const convert = m.createConverter()((kit) => [
      kit.field('out', 'in', m.sequence(m.map(around(positive), ignore), m.toArray())),
      kit.post(post),
    ]);
    expect(convert.safe({ in: [{ in: 0 }, { in: 1 }] }).value).toEqual({ out: [{ out: 1 }] });
    expect(post).toHaveBeenCalledOnce();
  });

  it('does not let a validator answer with a promise that nothing awaits', async () => {
    const slow = m.schema(z.number().refine(async () => true));
    const convert = m.createAsyncConverter()(({ field }) => [
      field('a', 'a', slow),
      field('b', 'b', m.sequence(m.map(slow), m.toArray())),
    ]);
    expect((await rejectionOf(convert({ a: 1, b: [1] }))).type).toBe('INVALID_FIELD');
  });
});

describe('.safe with concurrency', () => {
  it.each([1, 2])('starts nothing after an error is rethrown %i deep', async (depth) => {
    let started = 0;
    const item = async (index) => {
      started++;
      if (index === 0) await wait(20);
      if (index === 1) find();
    };
    const items = Array.from({ length: 10_000 }, (_, index) => index);
    const inner = m.each(item, { concurrency: 4 });
    const step = depth === 1 ? inner : m.each(inner, { concurrency: 2 });
    const source = { in: depth === 1 ? items : [[0, 1], ...items.map(() => [2])] };
    await expect(aroundAsync(step, { rethrow }).safe(source)).rejects.toBe(outage);
    expect(started).toBeLessThan(10);
  });

  describe.each([
    ['a post', (kit) => [kit.post((from) => from.isBadLate && fail())], {}],
    ['requiredFields', (kit) => [kit.copy('id'), kit.post(() => {})], { requiredFields: ['id'] }],
    ['into', () => [], { into: (from) => (from.isBadLate ? fail() : {}) }],
  ])('where an item fails in %s', (_name, rules, options) => {
    const toItem = m.createAsyncConverter()(
      (kit) => [
        kit.pre((from) => wait(from.turns)),
        kit.field('qty', 'qty', positive),
        ...rules(kit),
      ],
      options,
    );
    const early = (turns) => ({ turns, qty: 0, id: 1 });
    const late = (turns) => ({ turns, qty: 1, isBadLate: true });

    it.each([
      ['first and slowly', [late(3), early(0)], 2],
      ['second and quickly', [early(3), late(0)], 1],
      ['twice', [late(3), late(0), early(1)], 2],
    ])('%s, gives the issues that it gives without', async (_order, items, count) => {
      const { error } = await m.each(toItem).safe(items);
      expect(error.issues).toHaveLength(count);
      expect((await m.each(toItem, { concurrency: 4 }).safe(items)).error.issues).toEqual(
        error.issues,
      );
      const fields = (kit) => items.map((_, at) => kit.field(`${at}`, `${at}`, toItem));
      const overlapping = m.createAsyncConverter()(fields, { concurrency: 4 });
      expect(pathsOf((await overlapping.safe({ ...items })).error)).toEqual(pathsOf(error));
    });
  });

  it('runs no post of a later item once an earlier one has an issue', async () => {
    const posted = [];
    const toItem = m.createAsyncConverter()(({ field, post, pre }) => [
      pre((from) => wait(from.turns)),
      field('qty', 'qty', positive),
      post((from) => posted.push(from.turns)),
    ]);
    await m.each(toItem, { concurrency: 3 }).safe([
      { turns: 5, qty: 1 },
      { turns: 0, qty: 0 },
      { turns: 2, qty: 1 },
    ]);
    expect(posted).toEqual([5]);
  });
});

describe('many issues deep in a tree', () => {
  const createTree = (leaves, options) => {
    const toNode = m.createConverter()(
      ({ field }) => [
        field('next', 'up', m.optional(m.lazy(() => toNode))),
        field('days', 'dates', m.optional(leaves)),
      ],
      options,
    );
    return toNode;
  };
  const bury = (dates, depth) => (depth === 0 ? { dates } : { up: bury(dates, depth - 1) });

  it('are each given their whole paths', () => {
    const { issues } = createTree(m.each(isoDate)).safe(bury(Array(2000).fill('soon'), 500)).error;
    expect(issues).toHaveLength(2000);
    expect(issues.at(-1)).toMatchObject({
      path: [...Array(500).fill('next'), 'days', 1999],
      sourcePath: [...Array(500).fill('up'), 'dates', 1999],
    });
  });

  describe('over HTTP', () => {
    async function post(convert, body) {
      const handle = createHandler({ converters: { convert }, limits: { issues: 50 } });
      const init = {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify(body),
      };
      const response = await handle(new Request('http://localhost/v1/convert/convert', init));
      return { status: response.status, ...(await response.json()) };
    }
    const body = bury(Array(100_000).fill(0), 30);

    it.each([
      ['one record', body],
      ['a list', [body]],
    ])('stop at limits.issues inside %s', async (_name, sent) => {
      const test = vi.fn(() => false);
      const { status, detail, issues } = await post(
        createTree(m.each(m.check(test, 'is bad'))),
        sent,
      );
      expect([status, issues.length, test.mock.calls.length]).toEqual([422, 50, 51]);
      expect(detail).toContain('(and at least 50 more)');
    });

    it("are cut to the limit where they are a validator's", async () => {
      const { detail, issues } = await post(createTree(m.schema(z.array(z.string()))), body);
      expect([issues.length, detail.endsWith('(and at least 50 more)')]).toEqual([50, true]);
    });
  });
});

it('gives the error of a lenient converter inside a function to the rethrow above', () => {
  const lenient = around(find, ignore);
  expect(() => around((value) => lenient(value), { rethrow })({ in: {} })).toThrow(outage);
  expect(thrownBy(() => around((value) => fail(lenient(value)))({ in: {} })).cause).not.toBe(
    outage,
  );
});

it('takes an error that a function returns for a value', () => {
  const errorOf = (text) => thrownBy(() => isoDate(text));
  expect([m.each(errorOf).safe(['soon']).ok, m.optional(errorOf).safe('soon').ok]).toEqual([
    true,
    true,
  ]);
});
