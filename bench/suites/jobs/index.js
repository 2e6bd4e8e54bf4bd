import * as m from 'mapwright';
import { peakOfExample } from './example-memory.js';
import { afterOthers, cursorOver, MILLION, overOrders } from './work.js';

const interpreted = (build) =>
  afterOthers(() => {
    m.configure({ codegen: false });
    return build();
  });

function totalsByHand(orders) {
  let count = 0;
  let net = 0;
  let latest;
  for (let index = 0; index < orders.length; index++) {
    const order = orders[index];
    count++;
    net += order.net;
    if (latest === undefined || order.at > latest.at) latest = order;
  }
  return { orders: count, net, latest };
}

const totals = (orders = m.count()) =>
  m.summarize({ orders, net: m.sum('net'), latest: m.maxBy('at') });

function groupsByHand(orders) {
  const nets = new Map();
  for (let index = 0; index < orders.length; index++) {
    const order = orders[index];
    nets.set(order.region, (nets.get(order.region) ?? 0) + order.net);
  }
  return nets;
}

const groups = () => m.groupBy('region', m.sum('net'));
const asEntries = (load) => async () => ({ run: await load(), output: (nets) => [...nets] });

const createToRow = (...rules) =>
  m.createConverter()(({ copy, field }) => [
    copy('id', ...rules),
    field('area', 'region'),
    field('cents', 'net', (net) => Math.round(net * 100)),
  ]);
const converted = (options) =>
  afterOthers(() => m.sequence(m.map(createToRow(), options), m.sum('cents')));
const toCheckedRow = () => createToRow(m.check((id) => id % 100 !== 0, 'is refused'));

async function batchByHand(orders) {
  let count = 0;
  let batch = [];
  for await (const order of cursorOver(orders)) {
    batch.push(order);
    if (batch.length < 500) continue;
    count += batch.length;
    batch = [];
  }
  return count + batch.length;
}

const overCursor = (build) =>
  afterOthers(() => {
    const run = build();
    return (orders) => run(cursorOver(orders));
  });

const doNothing = async () => {};

async function visitByHand(orders) {
  let count = 0;
  for await (const order of cursorOver(orders)) {
    await doNothing(order);
    count++;
  }
  return count;
}

const peakMemory = (title, nodeFlags) => ({
  title,
  unit: 'MB',
  contenders: {
    '100,000 orders': peakOfExample(MILLION / 10, nodeFlags),
    'ten times as many': peakOfExample(MILLION, nodeFlags),
  },
  targets: { 'ten times as many': { against: '100,000 orders', atMost: 1.1 } },
});

const likeHandWritten = { Mapwright: { against: 'hand-written loop', atMost: 1.3 } };

/** @type {import('../../harness/benchmark.js').Suite} */
export default [
  {
    title: 'summarize of count, sum and maxBy over a million records, for each record',
    ...overOrders(MILLION),
    contenders: {
      'hand-written loop': () => totalsByHand,
      Mapwright: afterOthers(totals),
      'with a filter before count': afterOthers(() =>
        totals(m.sequence(m.filter('region'), m.count())),
      ),
      'Mapwright, interpreter': interpreted(totals),
    },
    targets: likeHandWritten,
  },
  {
    title: 'groupBy with sum, into fifty groups',
    ...overOrders(MILLION),
    contenders: {
      'hand-written loop': asEntries(() => groupsByHand),
      Mapwright: asEntries(afterOthers(groups)),
      'Mapwright, interpreter': asEntries(interpreted(groups)),
    },
    targets: likeHandWritten,
  },
  {
    title: 'map of a converter of three fields, where nothing fails',
    ...overOrders(MILLION),
    contenders: {
      'without onError': converted(undefined),
      'with onError': converted({ onError() {} }),
      'with onError and rethrow': converted({ onError() {}, rethrow: () => false }),
    },
    targets: { 'with onError': { against: 'without onError', atMost: 1.2 } },
  },
  {
    title: 'The same, where one record in a hundred fails',
    ...overOrders(MILLION / 10),
    contenders: {
      '.safe in a loop': afterOthers(() => {
        const toRow = toCheckedRow();
        return (orders) =>
          orders.reduce((total, order) => total + (toRow.safe(order).value?.cents ?? 0), 0);
      }),
      'with onError': afterOthers(() =>
        m.sequence(m.map(toCheckedRow(), { onError() {} }), m.sum('cents')),
      ),
    },
  },
  {
    title: 'Batches of 500 from an async source',
    ...overOrders(MILLION),
    contenders: {
      'for await, with no timer': () => batchByHand,
      'chunk with maxWait': overCursor(() =>
        m.sequence(m.chunk(500, { maxWait: 1000 }), m.sum('length')),
      ),
    },
    targets: { 'chunk with maxWait': { against: 'for await, with no timer', atMost: 1.5 } },
  },
  {
    title: 'Awaiting a call that does nothing, for each record of an async source',
    ...overOrders(MILLION / 10),
    contenders: {
      'for await': () => visitByHand,
      forEach: overCursor(() => m.forEach(doNothing)),
    },
  },
  peakMemory('Peak memory of the partner-sync example, with its server and database', []),
  // Left alone, V8 lets garbage pile up for longer than the smaller run lasts.
  peakMemory('Peak memory of the same, with an old generation of 32 MB', [
    '--max-old-space-size=32',
  ]),
];
