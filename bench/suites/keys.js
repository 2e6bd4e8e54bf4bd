import { createRequire } from 'node:module';

const hasDottedKey = (value) =>
  typeof value === 'object' &&
  value !== null &&
  Object.entries(value).some(([key, inner]) => key.includes('.') || hasDottedKey(inner));

const payloads = createRequire(import.meta.url)('@octokit/webhooks-examples')
  .flatMap((event) => event.examples)
  .filter((payload) => !hasDottedKey(payload));

/** @type {import('../harness/benchmark.js').Suite} */
export default [
  {
    title: 'Camel-casing the keys of GitHub webhook payloads',
    note: 'Payloads with a dot in a key are left out: camelcase-keys splits words there, and Mapwright does not.',
    input: (index) => payloads[index % payloads.length],
    inputCount: payloads.length,
    contenders: {
      'camelcase-keys': async () => {
        const { default: camelcaseKeys } = await import('camelcase-keys');
        return (payload) => camelcaseKeys(payload, { deep: true });
      },
      Mapwright: async () => (await import('mapwright')).changeKeys('camel'),
    },
    targets: { Mapwright: { against: 'camelcase-keys', atMost: 1 / 3 } },
  },
];
