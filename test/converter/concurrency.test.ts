import DataLoader from 'dataloader';
import { createAsyncConverter, each, record } from 'mapwright';
import { describe, expect, it } from 'vitest';
import { pathsOf, rejectionOf, thrownBy, tick } from '../support/faults.js';

/**
 * A step that takes `value` turns of the event loop, fails on a negative one, and counts overlap.
 */
function slowStep() {
  const seen = { pending: 0, most: 0, calls: 0 };
  const step = async (value) => {
    seen.calls++;
    seen.most = Math.max(seen.most, ++seen.pending);
    for (let turn = 0; turn < Math.abs(value); turn++) await tick();
    seen.pending--;
    if (value < 0) throw new Error('is negative');
    return value;
  };
  return { step, seen };
}

const containers = {
  each: (step, options) => [each(step, options), (values) => values],
  record: (step, options) => [record(step, options), (values) => ({ ...values })],
  fields: (step, options) => [
    createAsyncConverter()(({ field }) => [...'abcd'].map((key) => field(key, key, step)), options),
    ([a, b, c, d]) => ({ a, b, c, d }),
  ],
};

describe.each(Object.keys(containers))('the concurrency of %s', (kind) => {
  it.each([
    [undefined, 1],
    [2, 2],
    [Infinity, 4],
  ])('at %s overlaps %i, and keeps the order', async (concurrency, most) => {
    const { step, seen } = slowStep();
    const [convert, shape] = containers[kind](step, { concurrency });
    expect(Object.values(await convert(shape([4, 3, 2, 1])))).toEqual([4, 3, 2, 1]);
    expect(seen.most).toBe(most);
  });

  it('reports issues in order, and leaves no stray rejection', async () => {
    const [convert, shape] = containers[kind](slowStep().step, { concurrency: Infinity });
    const source = shape([-3, 1, -1, -6]);
    const keys = Object.keys(source);
    expect(pathsOf(await rejectionOf(convert(source))).join()).toBe(keys[0]);
    expect(pathsOf((await convert.safe(source)).error).join()).toBe(
      [keys[0], keys[2], keys[3]].join(),
    );
  });

  it('starts nothing after a failure', async () => {
    const { step, seen } = slowStep();
    const [convert, shape] = containers[kind](step, { concurrency: 2 });
    await rejectionOf(convert(shape([3, -1, 1, 1])));
    expect(seen.calls).toBe(2);
  });

  it.each([0, 1.5, '2', Number.NaN])('refuses %s', (concurrency) => {
    expect(thrownBy(() => containers[kind](String, { concurrency })).message).toContain(
      'concurrency',
    );
  });
});

it('ignores a second argument that is no object', () => {
  expect([String, Number].map(each).map((convert) => convert(['1']))).toEqual([['1'], [1]]);
});

it('runs the test of a when before its fields', async () => {
  const rules = ({ when, copy, field }) => [
    when(async (from) => from.a > 0, [copy('a')], [field('b', 'a')]),
  ];
  const convert = createAsyncConverter()(rules, { concurrency: Infinity });
  expect([await convert({ a: 1 }), await convert({ a: 0 })]).toEqual([{ a: 1 }, { b: 0 }]);
});

it('makes one DataLoader batch of 100 rows with two lookups', async () => {
  async function countBatches(options) {
    let batches = 0;
    const names = new DataLoader(async (ids) => {
      batches++;
      return ids.map((id) => `user ${id}`);
    });
    const findName = (id) => names.load(id);
    const rules = ({ field }) => [
      field('author', 'author', findName),
      field('editor', 'editor', findName),
    ];
    const rows = Array.from({ length: 100 }, (_, id) => ({ author: id, editor: id + 100 }));
    const posts = await each(createAsyncConverter()(rules, options), options)(rows);
    expect(posts[99]).toEqual({ author: 'user 99', editor: 'user 199' });
    return batches;
  }
  expect([await countBatches({}), await countBatches({ concurrency: Infinity })]).toEqual([200, 1]);
});
