// The records of the job benchmarks, and the other work that runs before each is timed.
import * as m from 'mapwright';

export const MILLION = 1_000_000;

const REGIONS = Array.from({ length: 50 }, (_, index) => `region ${index}`);

export const orderAt = (index) => ({
  id: index,
  region: REGIONS[(index * 7) % REGIONS.length],
  net: ((index * 37) % 10_000) / 100,
  at: (index * 7919) % 1_000_003,
});

export const overOrders = (length) => ({
  input: () => Array.from({ length }, (_, index) => orderAt(index)),
  inputCount: 1,
  itemsPerCall: length,
  ringSize: 1,
  warmMs: 600,
});

export async function* cursorOver(records) {
  for (let index = 0; index < records.length; index++) yield records[index];
}

/** Runs the same operators over other shapes and keys, so that no shared code has seen only ours. */
async function runOthers() {
  for (const [key, valueAt] of Object.entries({
    a: (index) => index,
    b: (index) => `${index % 50}`,
    c: (index) => index / 3,
    d: (index) => new Date(index),
    e: (index) => index % 2 === 0,
  })) {
    const items = Array.from({ length: 2000 }, (_, index) => ({
      [key]: valueAt(index),
      [`${key}n`]: index,
    }));
    const convert = m.createConverter()(({ field }) => [field(`${key}n`, key)]);
    const totals = m.summarize({ n: m.count(), most: m.maxBy(key), total: m.sum(`${key}n`) });
    for (let round = 0; round < 10; round++) {
      totals(items);
      m.groupBy(key, round % 2 ? m.sum(`${key}n`) : m.maxBy(key))(items);
      m.pipe(items, m.map(convert, { onError() {} }), m.count());
      await m.pipe(
        cursorOver(items),
        m.chunk(7, { maxWait: 1000 }),
        m.forEach(() => {}),
      );
    }
  }
}

/** Makes a contender of ours, which is built after the others have run. */
export const afterOthers = (build) => async () => {
  await runOthers();
  return build();
};
