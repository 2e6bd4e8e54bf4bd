import { createAsyncConverter, createConverter, each } from 'mapwright';
import { expect, it } from 'vitest';
import { fail, pathsOf, thrownBy } from '../support/faults.js';

it.each([2_000, 70_000])('converts %i fields, and locates an issue in the last', (count) => {
  const keys = Array.from({ length: count }, (_, index) => `k${index}`);
  const from = Object.fromEntries(keys.map((key) => [key, key]));
  const convert = createConverter()(({ copy, field }) => [
    ...keys.map((key) => copy(key)),
    field('last', 'bad', (bad) => bad && fail()),
  ]);
  expect(JSON.stringify(convert(from)) === JSON.stringify(from)).toBe(true);
  expect(pathsOf(thrownBy(() => convert({ ...from, bad: true })))).toEqual([['last']]);
});

it.each([
  ['synchronous', createConverter, (n) => n + 1],
  ['async', createAsyncConverter, async (n) => n + 1],
])('converts a long list in a %s converter', async (_, create, step) => {
  const { list } = await create()(({ field }) => [field('list', 'list', each(step))])({
    list: Array(100_000).fill(1),
  });
  expect([list.length, list.at(-1)]).toEqual([100_000, 2]);
});
