import { createRequire } from 'node:module';

const payloads = createRequire(import.meta.url)('@octokit/webhooks-examples').flatMap((event) => event.examples);

/** Leaves out the underscore of keys such as `_links`. */
const comparable = (value) => JSON.stringify(value).replace(/"_+(?=\w+":)/g, '"');

/** @type {import('../harness/benchmark.js').Suite} */
export default [
  {
    title: 'Camel-casing the keys of GitHub webhook payloads',
    note: 'Outputs are compared without leading underscores in keys, which camelcase-keys drops and Mapwright keeps.',
    input: (index) => payloads[index % payloads.length],
    inputCount: payloads.length,
    contenders: {
      'camelcase-keys': async () => {
        const { default: camelcaseKeys } = await import('camelcase-keys');
        return { run: (payload) => camelcaseKeys(payload, { deep: true }), output: comparable };
      },
      Mapwright: async () => {
        const { changeKeys } = await import('mapwright');
        return { run: changeKeys('camel'), output: comparable };
      },
    },
    targets: { Mapwright: { against: 'camelcase-keys', atMost: 1 / 3 } },
  },
];
