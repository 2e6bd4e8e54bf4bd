import { createConverter } from 'mapwright';
import { loadZod } from '../fixtures/peers.js';
import { apiUser, apiUserSchema, toUserByHand, userRules } from '../fixtures/user.js';

const targets = { Mapwright: { against: 'Zod', atMost: 1 } };

function recordWithFreshKeys(index) {
  const keys = Array.from({ length: 10 }, (_, position) => `key${index}_${position}`);
  return { keys, record: Object.fromEntries(keys.map((key) => [key, `value of ${key}`])) };
}

/** @type {import('../harness/benchmark.js').Suite} */
export default [
  {
    title: 'Define ten fields and call once: the same definition each time',
    note: 'Both libraries generate code, and V8 reuses what it compiled for the same source.',
    input: apiUser,
    inputCount: 100,
    warmMs: 1000,
    contenders: {
      Zod: async () => {
        const { z } = await loadZod();
        return (input) => apiUserSchema(z).transform(toUserByHand).parse(input);
      },
      Mapwright: () => (input) => createConverter()(userRules)(input),
    },
    targets,
  },
  {
    title: 'Define ten fields and call once: new keys each time',
    note: 'Nothing compiled earlier can be reused, as when a program starts.',
    input: recordWithFreshKeys,
    inputCount: Infinity,
    warmMs: 1000,
    contenders: {
      Zod: async () => {
        const { z } = await loadZod();
        return ({ keys, record }) =>
          z.object(Object.fromEntries(keys.map((key) => [key, z.string()]))).parse(record);
      },
      Mapwright: () => (input) =>
        createConverter()(({ field }) => input.keys.map((key) => field(key, key)))(input.record),
    },
    targets,
  },
];
