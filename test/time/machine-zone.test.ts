import { expect, test } from 'vitest';

test.runIf(process.env.TZ_OFFSET)(
  'this run of the time tests is in the zone that its project names',
  () => {
    expect(new Date('2024-01-15').getTimezoneOffset()).toBe(Number(process.env.TZ_OFFSET));
  },
);
