import { configure, filter, map, pipe, sum } from 'mapwright';
import { sumOfNumbers } from './numbers.js';
import { lazyPeers } from './peers.js';
import {
  afterOthers,
  cursorOver,
  fused,
  isLarge,
  isPaid,
  piped,
  recordAt,
  recordsOf,
  reduced,
  sumOf,
  sumOfAsync,
  toAmount,
  toTotal,
} from './work.js';

const MILLION = 1_000_000;
const overAMillion = {
  input: () => recordsOf(MILLION),
  inputCount: 1,
  itemsPerCall: MILLION,
  warmMs: 600,
};

/** Sums what a pipeline gives, with `for…of`. */
const pulled = (load) => async () => afterOthers(summing(await load()));
const summing =
  (build) =>
  (...callbacks) => {
    const amountsOf = build(...callbacks);
    return (records) => sumOf(amountsOf(records));
  };
const peers = Object.fromEntries(
  Object.entries(lazyPeers).map(([name, load]) => [name, pulled(load)]),
);

const interpreted = (build) => {
  configure({ codegen: false });
  return build;
};

function byHand(records) {
  let total = 0;
  for (let index = 0; index < records.length; index++) {
    const record = records[index];
    if (!isPaid(record)) continue;
    const order = toTotal(record);
    if (isLarge(order)) total += toAmount(order);
  }
  return total;
}

async function byHandAsync(records) {
  let total = 0;
  for await (const record of cursorOver(records)) {
    if (!isPaid(record)) continue;
    const order = toTotal(record);
    if (isLarge(order)) total += toAmount(order);
  }
  return total;
}

const overCursor = (build, finish) => () =>
  afterOthers((...callbacks) => {
    const run = build(...callbacks);
    return (records) => finish(run(cursorOver(records)));
  });

const peakMemory = (length) => () => {
  function* records() {
    for (let index = 0; index < length; index++) yield recordAt(index);
  }
  if (!(sumOf(fused(isPaid, toTotal, isLarge, toAmount)(records())) > 0))
    throw new Error('The pipeline gave nothing.');
  return Math.round(process.resourceUsage().maxRSS / 1024);
};

/** @type {import('../../harness/benchmark.js').Suite} */
export default [
  {
    title: 'Filter, map, filter, map and sum a million records, for each record',
    ...overAMillion,
    contenders: {
      'hand-written loop': () => byHand,
      'Mapwright, sequence': () => afterOthers(reduced),
      'Mapwright, pipe': () => afterOthers(piped),
    },
    targets: {
      'Mapwright, sequence': { against: 'hand-written loop', atMost: 2 },
      'Mapwright, pipe': { against: 'hand-written loop', atMost: 2 },
    },
  },
  {
    title: 'The same, pulled with for…of',
    ...overAMillion,
    contenders: {
      Mapwright: pulled(() => fused),
      'Mapwright, interpreter': pulled(() => interpreted(fused)),
      ...peers,
    },
    targets: {
      Mapwright: Object.keys(peers).map((against) => ({ against, atMost: 1 / 2.5 })),
      'Mapwright, interpreter': { against: 'iter-ops', atMost: 1 },
    },
  },
  {
    title: 'The same over an async source',
    ...overAMillion,
    contenders: {
      'hand-written for await': () => byHandAsync,
      'Mapwright, with a reducer': overCursor(reduced, (total) => total),
      'Mapwright, pulled': overCursor(fused, sumOfAsync),
    },
    targets: {
      'Mapwright, with a reducer': { against: 'hand-written for await', atMost: 1.3 },
      'Mapwright, pulled': { against: 'hand-written for await', atMost: 2 },
    },
  },
  {
    title: 'pipe with inline callbacks over ten records',
    input: (index) => Array.from({ length: 10 }, (_, offset) => recordAt(index + offset)),
    contenders: {
      Remeda: async () => {
        const remeda = await import('remeda');
        await afterOthers(await lazyPeers.Remeda(), 10);
        return (records) =>
          remeda.pipe(
            records,
            remeda.filter((record) => record.paid),
            remeda.map((record) => record.cents * record.qty),
            remeda.filter((total) => total > 2000),
            remeda.map((total) => total / 100),
            remeda.sum(),
          );
      },
      Mapwright: async () => {
        await afterOthers(piped, 10);
        return (records) =>
          pipe(
            records,
            filter((record) => record.paid),
            map((record) => record.cents * record.qty),
            filter((total) => total > 2000),
            map((total) => total / 100),
            sum(),
          );
      },
    },
    targets: { Mapwright: { against: 'Remeda', atMost: 1 } },
  },
  sumOfNumbers,
  {
    title: 'Peak memory of the process, pulling from a generator',
    unit: 'MB',
    contenders: { 'one million': peakMemory(MILLION), 'ten million': peakMemory(10 * MILLION) },
    targets: { 'ten million': { against: 'one million', atMost: 1.2 } },
  },
];
