import { expect, test } from 'vitest';
import { createArrivals } from '../../src/cli/batch/arrivals.js';

const file = (written: string, touched = written, isEmpty = false) => ({
  name: 'a.csv',
  path: 'in/a.csv',
  outputName: 'a.json',
  stamp: { written, touched, isEmpty },
});
const a = file('1');

test('each change starts the wait again, and an empty file waits longer', () => {
  const arrivals = createArrivals(100);
  const dueAfter = (input: typeof a, now: number) => arrivals.see([input], now).map(arrivals.dueAt);
  expect(dueAfter(file('0', '0', true), 0)).toEqual([1000]);
  expect(dueAfter(a, 10)).toEqual([110]);
  expect(dueAfter(a, 50)).toEqual([110]);
  expect(dueAfter(file('2'), 90)).toEqual([190]);
});

test('a file is done with until it changes, and our own failed move is no change', () => {
  const arrivals = createArrivals(100);
  const touched = file('1', 'linked');
  arrivals.see([a], 0);
  arrivals.record(a, 'done', touched.stamp, 100);
  expect(arrivals.see([touched], 200)).toEqual([]);
  expect(arrivals.see([file('2')], 300)).toHaveLength(1);
});

test('a file that was moved away is new if it comes back', () => {
  const arrivals = createArrivals(100);
  arrivals.see([a], 0);
  arrivals.record(a, 'done', undefined, 100);
  expect(arrivals.see([a], 200)).toEqual([a]);
});

test('a blocked file is tried at growing intervals, up to five minutes', () => {
  const arrivals = createArrivals(100);
  const waits = Array.from({ length: 11 }, () => {
    arrivals.see([a], 0);
    arrivals.record(a, 'blocked', a.stamp, 0);
    return arrivals.dueAt(a) / 1000;
  });
  expect(waits).toEqual([1, 2, 4, 8, 16, 32, 64, 128, 256, 300, 300]);
});
