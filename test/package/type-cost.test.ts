import { expect, test } from 'vitest';
import suites from '../../bench/suites/types.js';

test('200 fields take at most 100,000 instantiations, and the count grows linearly', async () => {
  const { contenders } = suites[0];
  const [small, medium, large] = await Promise.all(
    [50, 100, 200].map((size) => contenders[`${size} fields`]()),
  );
  expect(small).toBeGreaterThan(0);
  expect(large).toBeLessThanOrEqual(100_000);
  expect(large - medium).toBeLessThanOrEqual(2.1 * (medium - small));
});

test.each(['converter', 'pair'])(
  'a %s of the sample project keeps to its target',
  { timeout: 180_000 },
  async (style) => {
    const { contenders, targets } = suites[1];
    const instantiations = await contenders[style]();
    expect(instantiations).toBeGreaterThan(0);
    expect(instantiations).toBeLessThanOrEqual(targets[style].atMost);
  },
);

test('a rest of 30 keys costs about what listing them does', async () => {
  const { contenders, targets } = suites[3];
  const listed = await contenders.listed();
  expect(listed).toBeGreaterThan(0);
  expect(await contenders.rest()).toBeLessThanOrEqual(listed * targets.rest.atMost);
});
