import { createConverter } from 'mapwright';
import { apiOrder, defineToOrder, toOrderByHand } from '../fixtures/order.js';

const positions = (length) => Array.from({ length }, (_, position) => position);

function fields(count, define) {
  const record = (index) =>
    Object.fromEntries(positions(count).map((at) => [`source_${at}`, `${index}:${at}`]));
  return () => ({
    run: define(positions(count)),
    input: (index) => JSON.parse(JSON.stringify(record(index))),
    group: String(count),
  });
}

const renameWithRules = (all) =>
  createConverter()(({ field }) => all.map((at) => field(`to${at}`, `source_${at}`)));

/** The object literal that a person would write, without a hundred lines of it in this file. */
const renameByHand = (all) =>
  new Function('from', `return { ${all.map((at) => `to${at}: from.source_${at}`)} };`);

function lines(count, define) {
  return () => ({ run: define(), input: (index) => apiOrder(index, count), group: String(count) });
}

/** @type {import('../harness/benchmark.js').Suite} */
export default [
  {
    title: 'Ten times the fields',
    inputCount: 100,
    contenders: {
      'Mapwright, 10 fields': fields(10, renameWithRules),
      'Mapwright, 100 fields': fields(100, renameWithRules),
      'hand-written, 10 fields': fields(10, renameByHand),
      'hand-written, 100 fields': fields(100, renameByHand),
    },
    targets: { 'Mapwright, 100 fields': { against: 'Mapwright, 10 fields', atMost: 12 } },
  },
  {
    title: 'Ten times the lines',
    inputCount: 100,
    ringSize: 16,
    contenders: {
      'Mapwright, 10 lines': lines(10, defineToOrder),
      'Mapwright, 100 lines': lines(100, defineToOrder),
      'hand-written, 10 lines': lines(10, () => toOrderByHand),
      'hand-written, 100 lines': lines(100, () => toOrderByHand),
    },
    targets: { 'Mapwright, 100 lines': { against: 'Mapwright, 10 lines', atMost: 12 } },
  },
];
