// The work of every pipeline benchmark: filter, map, filter, map.
import { filter, map, pipe, sequence, sum } from 'mapwright';

export const recordAt = (index) => ({
  id: index,
  paid: index % 4 !== 0,
  cents: (index * 37) % 10_000,
  qty: index % 5,
});
export const recordsOf = (length) => Array.from({ length }, (_, index) => recordAt(index));

export const isPaid = (record) => record.paid;
export const toTotal = (record) => ({ id: record.id, total: record.cents * record.qty });
export const isLarge = (order) => order.total > 2000;
export const toAmount = (order) => order.total / 100;

export function sumOf(amounts) {
  let total = 0;
  for (const amount of amounts) total += amount;
  return total;
}

export async function sumOfAsync(amounts) {
  let total = 0;
  for await (const amount of amounts) total += amount;
  return total;
}

export async function* cursorOver(records) {
  for (let index = 0; index < records.length; index++) yield records[index];
}

/** Five pipelines of the same steps over other shapes, so that no library's shared code has seen only ours. */
const OTHERS = [
  [(n) => ({ a: n }), (x) => x.a % 2, (x) => [x.a], (x) => x[0] > 5, (x) => x[0]],
  [(n) => ({ b: `${n}` }), (x) => x.b !== '1', (x) => x.b, (x) => x.length < 4, (x) => x.length],
  [(n) => [n, n], (x) => x[0] > 1, (x) => ({ c: x[1] }), (x) => x.c < 900, (x) => x.c / 3],
  [(n) => n, (x) => x % 3, (x) => x / 7, (x) => x > 1, (x) => -x],
  [(n) => ({ d: { e: n } }), (x) => !!x.d, (x) => x.d, (x) => x.e !== 4, (x) => x.e],
];

/** `build` makes a library's pipeline from four callbacks. Gives ours, after the others have run. */
export async function afterOthers(build, length = 2000) {
  for (const [itemAt, ...callbacks] of OTHERS) {
    const items = Array.from({ length }, (_, index) => itemAt(index));
    const run = build(...callbacks);
    for (let round = 0; round < 20_000 / length; round++) await run(items);
  }
  return build(isPaid, toTotal, isLarge, toAmount);
}

export const fused = (first, convert, second, finish, ...closing) =>
  sequence(filter(first), map(convert), filter(second), map(finish), ...closing);

export const reduced = (...callbacks) => fused(...callbacks, sum());

export const piped = (first, convert, second, finish) => (records) =>
  pipe(records, filter(first), map(convert), filter(second), map(finish), sum());
